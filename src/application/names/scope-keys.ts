import type { LazyNameDeclaration } from '../../frameworks/name-declarations.js';
import type { Project } from '../../frameworks/project.js';
import type { CodeReader } from '../../java/class-index.js';
import {
  type JavaNode,
  toLocation,
  getParameterIndex,
  getQualifiedName,
  getConcatenationOperands,
} from '../../java/code/code.js';
import type { JavaMethod, JavaType } from '../../java/model.js';
import { boxType, getSimpleName, getTypeKey } from '../../java/types.js';
import { type ScopeWrite, findScopeWrites } from './scope-writes.js';

/** An application method that writes a value to a scope under the key in its parameter `keyIndex`. */
interface ScopeWriteHelper {
  readonly method: JavaMethod;
  readonly keyIndex: number;
}

const MAX_HELPER_DEPTH = 2;

/** Returns the enclosing method if `key` is one of its parameters, directly or as in `"#{" + name + "}"`. */
function findEnclosingHelper({ key }: ScopeWrite, code: CodeReader): ScopeWriteHelper[] {
  const [firstTerm, secondTerm, ...remainingTerms] = getConcatenationOperands(key);
  const isExpression = remainingTerms.length === 1 && /^#\{(?:\w+Scope\.)?$/.test(code.evaluateString(firstTerm) ?? '');
  const { variable } = (isExpression ? secondTerm : key) ?? key;
  const method = variable?.kind === 'parameter' && variable.uses[0] && code.findEnclosingMethod(variable.uses[0]);
  return method ? [{ method, keyIndex: getParameterIndex(variable) }] : [];
}

function createAlternation(names: Iterable<string>): RegExp {
  return new RegExp([...new Set(names)].join('|').replaceAll('$', '\\$'));
}

function findHelperWrites(helpers: readonly ScopeWriteHelper[], code: CodeReader): ScopeWrite[] {
  const helpersByName = Map.groupBy(helpers, ({ method }) => method.name);
  // A method name as common as `put` is searched for only in files that also name the helper's class.
  const isDistinctive = ({ method: { name } }: ScopeWriteHelper): boolean =>
    /[A-Z]/.test(name) && name !== 'setAttribute';
  return [...Map.groupBy(helpers, isDistinctive)]
    .flatMap(([isGlobalSearch, group]) => {
      const files = isGlobalSearch
        ? undefined
        : code.findFilesMatching(createAlternation(group.map(({ method }) => getSimpleName(method.owner))));
      return code.findCalls(createAlternation(group.map(({ method }) => method.name)), files);
    })
    .flatMap((call) => {
      const callees = code.resolveCallees(call);
      const isPossibleCallee = ({ method }: ScopeWriteHelper): boolean =>
        callees.length === 0 ||
        callees.some((callee) => callee === method || code.findImplementations(callee).includes(method));
      const helper = helpersByName.get(call.name)?.find(isPossibleCallee);
      const [key, value] = helper ? call.operands.slice(helper.keyIndex) : [];
      return key ? { key, value } : [];
    });
}

/** Returns the text of `key` if it is a string constant or an enum constant's name, otherwise an empty string. */
function getKeyText(key: JavaNode, code: CodeReader): string {
  const enumConstant =
    key.kind === 'call' && /^(?:name|toString)$/.test(key.name) && key.target && getQualifiedName(key.target);
  return (enumConstant ? /\b[A-Z]\w*\.(\w+)$/.exec(enumConstant)?.[1] : code.evaluateString(key)) ?? '';
}

/** Returns the name in `key`, which is either a name or an expression such as `#{name}`. */
function parseKeyName(key: string): string | undefined {
  const [, literalName, expressionName] =
    /^([\p{L}_$][\p{L}\p{N}_$.]*)$|^#\{\s*(?:\w+Scope\.)?([\p{L}_$][\p{L}\p{N}_$]*)\s*\}$/u.exec(key) ?? [];
  return literalName ?? expressionName;
}

/** Returns the constant keys that Java code writes to a scope, directly or through helper methods. */
export function findScopeKeys({ classes: { code } }: Project): LazyNameDeclaration[] {
  let currentWrites = findScopeWrites(code);
  const writes = [...currentWrites];
  for (let depth = 0; depth < MAX_HELPER_DEPTH; depth++) {
    currentWrites = findHelperWrites(
      currentWrites.flatMap((write) => findEnclosingHelper(write, code)),
      code,
    );
    writes.push(...currentWrites);
  }
  return writes.flatMap(({ key, value }): LazyNameDeclaration[] => {
    const name = parseKeyName(getKeyText(key, code));
    if (name === undefined || value?.kind === 'null') return [];
    const inferValueType = (): JavaType | undefined => {
      const declaredType = code.inferType(value);
      // A variable mapper stores the expression, but a page sees its value, whose type is unknown.
      return declaredType && !getTypeKey(declaredType).endsWith('.el.ValueExpression')
        ? boxType(declaredType)
        : undefined;
    };
    return [
      {
        name,
        kind: 'scope-key',
        getType: inferValueType,
        origin: 'a key that Java stores in a scope',
        location: toLocation(key),
      },
    ];
  });
}
