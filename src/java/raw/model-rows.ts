import type { CodeReader } from '../code/code-reader.js';
import type { BoundMethod, DeclaredClasses } from '../declarations.js';
import type { ClassType, JavaType } from '../model.js';
import { getTypeKey } from '../types.js';
import { toSpecificType, isLibrarySubtype, getSlotType } from './slots.js';

/** Infers the row type of a raw DataModel subclass from its method signatures, or from what `getRowData()` returns. */
export function inferDataModelRowType(
  model: ClassType,
  classes: DeclaredClasses,
  reader: CodeReader,
): JavaType | undefined {
  if (classes.find(model.name)?.origin !== 'source' || !isLibrarySubtype(model, 'dataModels', classes))
    return undefined;
  const { methods } = classes.getMembers(model);
  const findSourceMethods = (name: string): BoundMethod[] =>
    methods.get(name)?.filter(({ method }) => method.body) ?? [];
  const rowDataGetter = findSourceMethods('getRowData').find(({ parameters }) => parameters.length === 0);

  const inferReturnedType = (): JavaType | undefined => {
    const declaration = rowDataGetter && reader.findMethodDeclaration(rowDataGetter.method);
    const values = declaration && !declaration.isInMalformedMember ? reader.findReturnedExpressions(declaration) : [];
    const types = values
      .filter(({ kind }) => kind !== 'null')
      .map((value) => toSpecificType(reader.withReceiver(model).inferType(value)));
    return new Set(types.map((type) => type && getTypeKey(type))).size === 1 ? types[0] : undefined;
  };
  // The rows of a lazy model are those that it loads, unless it overrides `getRowData()`.
  if (rowDataGetter) return toSpecificType(rowDataGetter.returnType) ?? inferReturnedType();
  const loadedTypes = [...findSourceMethods('load'), ...findSourceMethods('getWrappedData')].map(({ returnType }) =>
    getSlotType(returnType, 'element', classes),
  );
  return [...loadedTypes, ...findSourceMethods('getRowData').map(({ returnType }) => toSpecificType(returnType))].find(
    Boolean,
  );
}
