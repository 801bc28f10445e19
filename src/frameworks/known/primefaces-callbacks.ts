// The parameters of the methods that PrimeFaces components call, as the tag handlers of releases 5.0 to 16 declare them.
import { createMethodUse, VALUE_OR_METHOD, type AttributeUse } from '../tag.js';

const OBJECT = 'java.lang.Object';
const LOCALE = 'java.util.Locale';
const VALUE_PAIR = [OBJECT, OBJECT];
const VALUE_PAIR_AND_SORT_META = [OBJECT, OBJECT, 'org.primefaces.model.SortMeta'];

/**
 * The contract applies from `firstVersion` on. A lazy model sorts and filters by itself, so it need not call the method.
 * The method may declare the actual class of an argument.
 */
function createCallbackUse(parameterTypes: readonly string[], firstVersion = '5'): AttributeUse {
  return {
    ...createMethodUse([parameterTypes], true),
    findOverride: (context) =>
      (context.isLazy || context.isVersionInRange('primefaces', { from: firstVersion }) === false) && VALUE_OR_METHOD,
  };
}

/** Version 14 added a third parameter, which the tag declares from `firstTernaryVersion` on. */
function createSortFunctionUse(firstTernaryVersion: string): AttributeUse {
  const binaryUse = createMethodUse([VALUE_PAIR], true);
  const ternaryUse = createMethodUse([VALUE_PAIR_AND_SORT_META], true);
  return {
    ...createMethodUse([VALUE_PAIR, VALUE_PAIR_AND_SORT_META], true),
    findOverride(context) {
      if (context.isLazy) return VALUE_OR_METHOD;
      if (context.isVersionInRange('primefaces', { to: '13.999' })) return binaryUse;
      return context.isVersionInRange('primefaces', { from: firstTernaryVersion }) && ternaryUse;
    },
  };
}

export const COLUMN_CALLBACKS = {
  sortFunction: createSortFunctionUse('14'),
  filterFunction: createCallbackUse([OBJECT, OBJECT, LOCALE]),
  exportFunction: createCallbackUse(['org.primefaces.component.api.UIColumn'], '6.2'),
};

export const DYNAMIC_COLUMN_CALLBACKS = {
  ...COLUMN_CALLBACKS,
  sortFunction: createSortFunctionUse('15'),
  filterFunction: createCallbackUse([OBJECT, OBJECT, LOCALE], '6.2'),
};

export const TABLE_CALLBACKS = { globalFilterFunction: createCallbackUse([OBJECT, OBJECT, LOCALE], '8') };

export const TREE_CALLBACKS = {
  onDrop: createCallbackUse(['org.primefaces.component.tree.TreeDragDropInfo'], '6.2'),
  filterFunction: createCallbackUse(['org.primefaces.model.TreeNode', OBJECT, LOCALE], '12'),
};
