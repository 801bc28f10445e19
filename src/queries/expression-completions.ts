// Lists the names that are valid where the placeholder is in an expression.
import type { Application } from '../application/application.js';
import { parseAccessorName } from '../changes/members.js';
import type { TypeMembers } from '../java/class-index.js';
import { formatSimpleType } from '../java/types.js';
import type { Reference } from '../references/reference.js';
import { describeReceiver, getPublicMethods } from '../rules/messages/receivers.js';
import { formatElType, getUnionMembers, type NonUnionElType } from '../types/el-type.js';
import { formatSignature } from '../types/lookup.js';

export interface Completion {
  readonly kind:
    'variable' | 'bean' | 'property' | 'method' | 'constant' | 'key' | 'tag' | 'attribute' | 'value' | 'id';
  readonly name: string;
  /** The type, the signature or the library. */
  readonly detail?: string | undefined;
}

export function createCompletions(
  kind: Completion['kind'],
  names: Iterable<string> = [],
  detail?: string,
): Completion[] {
  return [...names].map((name) => ({ kind, name, detail }));
}

/** Returns the next segment of each application-wide name that starts with `prefix`. */
function listApplicationNames({ names }: Application, prefix: string, isJsp: boolean): Completion[] {
  return names.declaredNames.flatMap((qualifiedName): Completion | [] => {
    const [declaration] = qualifiedName.startsWith(prefix) ? names.lookupName(qualifiedName, isJsp) : [];
    if (!declaration) return [];
    const [name = '', nextSegment] = qualifiedName.slice(prefix.length).split('.');
    const detail = declaration.bundle ?? (declaration.type && formatSimpleType(declaration.type));
    return { kind: 'bean', name, detail: nextSegment === undefined ? detail : undefined };
  });
}

/** Omits the methods of `Object`, and the accessors, whose property is listed instead. */
function listMethods(members: TypeMembers, isStatic: boolean): Completion[] {
  return [...members.methods.keys()]
    .flatMap((name) => getPublicMethods(members, name))
    .filter(({ method }) => method.isStatic === isStatic && method.owner !== 'java.lang.Object')
    .filter(({ method }) => isStatic || !members.properties.get(parseAccessorName(method)?.property ?? '')?.getter)
    .map(({ method, returnType }) => ({
      kind: 'method',
      name: method.name,
      detail: `${formatSimpleType(returnType)} ${formatSignature(method)}`,
    }));
}

function listJavaMembers(application: Application, type: NonUnionElType): Completion[] {
  const { members } = describeReceiver(application, { type, isExtensible: false });
  if (!members) return [];
  if (type.kind === 'java') {
    const properties = [...members.properties.values()].flatMap(({ name, getter }): Completion | [] =>
      getter && name !== 'class' ? { kind: 'property', name, detail: formatSimpleType(getter.returnType) } : [],
    );
    return [...properties, ...listMethods(members, false)];
  }
  const constants = [...members.fields.values()]
    .filter(({ isPublic, isStatic }) => isPublic && isStatic)
    .map((field): Completion => ({ kind: 'constant', name: field.name, detail: formatSimpleType(field.type) }));
  return type.kind === 'class' ? [...constants, ...listMethods(members, true)] : constants;
}

function listMembers(application: Application, type: NonUnionElType, isJsp: boolean): Completion[] {
  switch (type.kind) {
    case 'bundle':
      return createCompletions('key', type.bundle.keys.keys(), type.bundle.baseName);
    case 'name-prefix':
      return listApplicationNames(application, `${type.prefix}.`, isJsp);
    case 'attributes':
      return createCompletions('property', type.composite.declaredAttributes.keys());
    case 'composite':
      return [
        { kind: 'property', name: 'attrs' },
        ...getUnionMembers(type.composite.component).flatMap((component) => listJavaMembers(application, component)),
      ];
    default:
      return listJavaMembers(application, type);
  }
}

/** `reference` is the placeholder's, in one environment of its file. */
export function listExpressionCompletions({ instantiation, access, error }: Reference): Completion[] {
  const { application, template } = instantiation;
  const isJsp = template?.page.technology === 'jsp';
  if (access?.base) return getUnionMembers(access.base).flatMap((type) => listMembers(application, type, isJsp));
  switch (error?.kind) {
    case 'enum-constant':
      return createCompletions('constant', error.enumClass.enumConstants, error.enumClass.simpleName);
    case 'missing-function':
      return createCompletions('method', error.library?.functions.keys(), error.library?.namespace);
    case 'unresolved-name': {
      const variables = error.scope.collectNames().map((name): Completion => {
        const type = error.scope.read(name)?.type;
        return { kind: 'variable', name, detail: type && formatElType(type) };
      });
      return [...variables, ...listApplicationNames(application, '', isJsp)];
    }
    default:
      return [];
  }
}
