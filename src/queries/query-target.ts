// Resolves a name from the command line to a bean, a message key, a class, a member, a page, an id or a widget.
import { parseAccessorName } from '../changes/members.js';
import type { JavaClass, JavaField, JavaMethod } from '../java/model.js';
import { toCanonicalName, createClassType, getSimpleName } from '../java/types.js';
import type { Application } from '../application/application.js';
import type { Program } from '../program/create-program.js';
import { formatSuggestion, joinSentences } from '../rules/messages/message.js';
import { CheckError } from '../source/problem.js';
import { once } from '../support/memoize.js';
import { findNearestName } from '../support/nearest-name.js';
import { findPageTargets, findWidgetTargets, type PageTarget } from './page-targets.js';

export type QueriedMember = JavaMethod | JavaField;

export type QueryTarget =
  | { readonly kind: 'bean'; readonly name: string }
  | { readonly kind: 'key'; readonly name: string; readonly bundle: string }
  | { readonly kind: 'class'; readonly owner: JavaClass; readonly members: readonly QueriedMember[] }
  | MemberTarget
  | PageTarget;

export interface MemberTarget {
  readonly kind: 'member';
  readonly owner: JavaClass;
  readonly members: readonly QueriedMember[];
  readonly isEnumConstant: boolean;
}

/** What one name resolves to in each application. */
export type QueryTargets = ReadonlyMap<Application, readonly QueryTarget[]>;

export function hasTarget(targets: QueryTargets): boolean {
  return targets.values().some(({ length }) => length > 0);
}

/** Returns the names by which an expression can refer to `member`. */
export function getElNames(member: QueriedMember): string[] {
  const property = 'parameters' in member ? parseAccessorName(member)?.property : undefined;
  return property === undefined ? [member.name] : [member.name, property];
}

/** Matches the qualified name or, for a source class, a suffix of it. */
function findClassesByName(name: string, { classes }: Application): JavaClass[] {
  const exactMatch = classes.find(name);
  if (exactMatch) return [exactMatch];
  const matches = classes.listClassNames().filter((className) => toCanonicalName(className).endsWith(`.${name}`));
  if (matches.length > 1) {
    throw new CheckError(
      `'${name}' may be ${matches.map(toCanonicalName).sort().join(' or ')}. Specify the qualified name.`,
    );
  }
  return matches.flatMap((className) => classes.find(className) ?? []);
}

function findOwnerClasses(name: string, application: Application): JavaClass[] {
  const beanClasses = application.names
    .lookupName(name, true)
    .flatMap(({ type }) => (type?.kind === 'class' && application.classes.find(type.name)) || []);
  return beanClasses.length > 0 ? beanClasses : findClassesByName(name, application);
}

/** Returns the property, the overloads or the field `name` of `owner`. Empty if it has none. */
export function findMemberTargets(name: string, owner: JavaClass, { classes }: Application): MemberTarget[] {
  const { properties, methods, fields } = classes.getMembers(createClassType(owner.name));
  const { getter, setter } = properties.get(name) ?? {};
  const matches = [getter, setter, ...(methods.get(name) ?? [])].flatMap((boundMethod) => boundMethod?.method ?? []);
  const field = fields.get(name);
  const members = field && matches.length === 0 ? [field] : matches;
  return members.length > 0
    ? [{ kind: 'member', owner, members, isEnumConstant: owner.enumConstants.includes(name) }]
    : [];
}

/** Returns every split of `name` at a dot, since bean names and message keys may contain dots too. */
function splitAtEachDot(name: string): [head: string, tail: string][] {
  return [...name.matchAll(/\./g)].map(({ index }) => [name.slice(0, index), name.slice(index + 1)]);
}

function findTargetsInApplication(name: string, application: Application): QueryTarget[] {
  const beans: QueryTarget[] = application.names.lookupName(name, true).length > 0 ? [{ kind: 'bean', name }] : [];
  if (beans.length > 0) return beans;
  const classes = findClassesByName(name, application).map((owner): QueryTarget => ({
    kind: 'class',
    owner,
    members: [...owner.methods, ...owner.fields].filter(({ isPublic }) => isPublic),
  }));
  if (classes.length > 0) return classes;
  return splitAtEachDot(name).flatMap(([head, tail]): QueryTarget[] => {
    const keys = application.names
      .lookupName(head, true)
      .flatMap(({ bundle }) => (bundle !== undefined && application.getBundle(bundle).keys.has(tail) ? [bundle] : []));
    if (keys.length > 0) return keys.map((bundle) => ({ kind: 'key', name: tail, bundle }));
    return (tail.includes('.') ? [] : findOwnerClasses(head, application)).flatMap((owner) =>
      findMemberTargets(tail, owner, application),
    );
  });
}

/** Resolves `VARIABLE.key` and `BASENAME.key` for any bundle that a page reads, such as one of `f:loadBundle`. */
function findKeysOfPageBundles(name: string, application: Application, { views }: Program): QueryTarget[] {
  const splits = new Map(splitAtEachDot(name));
  const targets = new Map<string, QueryTarget>();
  for (const { expressions } of views.instantiations.filter((candidate) => candidate.application === application)) {
    for (const { name: variable, type } of expressions.flatMap(({ references }) => references)) {
      if (type.kind !== 'bundle') continue;
      const { baseName, keys } = type.bundle;
      const key = splits.get(variable) ?? splits.get(baseName);
      if (key !== undefined && keys.has(key)) targets.set(baseName, { kind: 'key', name: key, bundle: baseName });
    }
  }
  return [...targets.values()];
}

function createNotFoundError(name: string, applications: readonly Application[]): CheckError {
  const [head = name, tail = ''] = splitAtEachDot(name).at(-1) ?? [];
  for (const application of applications) {
    const [owner] = findOwnerClasses(head, application);
    if (!owner) continue;
    const { properties, methods, fields } = application.classes.getMembers(createClassType(owner.name));
    const suggestion = findNearestName(tail, [...properties.keys(), ...methods.keys(), ...fields.keys()]);
    return new CheckError(
      joinSentences(`${toCanonicalName(owner.name)} has no member '${tail}'.`, formatSuggestion(suggestion)),
    );
  }
  const knownNames = applications.flatMap(({ names, classes }) => [
    ...names.declaredNames,
    ...classes.listClassNames().flatMap((className) => [toCanonicalName(className), getSimpleName(className)]),
  ]);
  const headSuggestion = findNearestName(head, knownNames);
  const suggestion = findNearestName(name, knownNames) ?? (headSuggestion && `${headSuggestion}.${tail}`);
  return new CheckError(
    joinSentences(`There is no class, member, bean or message key '${name}'.`, formatSuggestion(suggestion)),
  );
}

/** Converts an IDE's reference format, `com.acme.Order#add(Item)`, to a dotted name. */
export function toDottedName(nameArgument: string): string {
  return nameArgument.replace(/\(.*\)$/s, '').replace(/#|::/, '.');
}

/** Resolves `nameArgument` in each application. Returns undefined if it resolves in none. */
export function lookUpQueryTargets(nameArgument: string, program: Program): QueryTargets | undefined {
  const name = toDottedName(nameArgument);
  const finders: ((application: Application) => readonly QueryTarget[])[] = [
    once(() => findPageTargets(nameArgument, program)),
    (application) => findTargetsInApplication(name, application),
    (application) => findKeysOfPageBundles(name, application, program),
    (application) => findWidgetTargets(nameArgument, application, program),
  ];
  for (const findTargets of finders) {
    const targets = new Map(program.applications.map((application) => [application, findTargets(application)]));
    if (hasTarget(targets)) return targets;
  }
  return undefined;
}

/** Like `lookUpQueryTargets`, but throws a CheckError with a suggestion if `nameArgument` does not resolve. */
export function findQueryTargets(nameArgument: string, program: Program): QueryTargets {
  const targets = lookUpQueryTargets(nameArgument, program);
  if (targets) return targets;
  if (/\/|\.(?:xhtml|jsp[xf]?)$/.test(nameArgument)) throw new CheckError(`There is no page ${nameArgument}.`);
  throw createNotFoundError(toDottedName(nameArgument), program.applications);
}

export function formatQueryTarget(target: QueryTarget): string {
  switch (target.kind) {
    case 'bean':
      return `the name '${target.name}'`;
    case 'key':
      return `the key '${target.name}' of ${target.bundle}`;
    case 'file':
      return target.file.path;
    case 'id':
    case 'widget':
      return `the ${target.kind} '${target.name}'`;
    case 'class':
      return toCanonicalName(target.owner.name);
    case 'member': {
      const names = new Set(target.members.map((member) => member.name + ('parameters' in member ? '()' : '')));
      return `${toCanonicalName(target.owner.name)}.${[...names].join(' and ')}`;
    }
  }
}
