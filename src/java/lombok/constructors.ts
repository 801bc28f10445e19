import type { Annotation, JavaConstructor } from '../model.js';
import { MODIFIER } from '../source/declaration-stubs.js';
import type { FieldSyntax } from '../source/source-members.js';
import { getOnXAnnotations, findLombokAnnotation } from './annotations.js';

/** Returns the declared and Lombok-generated constructors of `owner`, or the default constructor if there are none. */
export function collectConstructors(
  owner: { readonly annotations: readonly Annotation[] },
  declaredConstructors: readonly JavaConstructor[],
  fields: readonly FieldSyntax[],
): JavaConstructor[] {
  const uninitializedFields = fields.filter(
    ({ modifiers, initializer }) => !(modifiers & MODIFIER.static) && !initializer,
  );
  const hasRequiredFields = uninitializedFields.some(
    (field) => field.modifiers & MODIFIER.final || findLombokAnnotation(field, 'NonNull'),
  );
  const generateConstructor = (name: string, hasParameters: boolean): JavaConstructor[] => {
    const annotation = findLombokAnnotation(owner, name);
    const annotations =
      annotation && getOnXAnnotations('onConstructor', annotation).map(({ simpleName }) => simpleName);
    return annotations ? [{ hasParameters, annotations }] : [];
  };
  const explicitConstructors = [
    ...declaredConstructors,
    ...generateConstructor('NoArgsConstructor', false),
    ...generateConstructor('RequiredArgsConstructor', hasRequiredFields),
    ...generateConstructor('AllArgsConstructor', uninitializedFields.length > 0),
  ];
  if (explicitConstructors.length > 0) return explicitConstructors;
  const hasAllArgsConstructor =
    findLombokAnnotation(owner, 'Value', 'Builder') !== undefined && uninitializedFields.length > 0;
  return [
    {
      hasParameters: hasAllArgsConstructor || (findLombokAnnotation(owner, 'Data') !== undefined && hasRequiredFields),
      annotations: [],
    },
  ];
}
