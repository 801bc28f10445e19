// Finds the removed declaration that an unknown reference may have used: one with its name, which nothing else has.
import type { Application } from '../../application/application.js';
import type { JavaClass, JavaMethod } from '../../java/model.js';
import type { Reference } from '../../references/reference.js';
import { memoize, once } from '../../support/memoize.js';
import { createMemberSymbol } from '../../types/lookup.js';
import type { ResolvedReference, ResolvedSymbol } from '../../types/resolved-reference.js';
import { parseAccessorName } from '../members.js';
import { listComponentNames, type Change } from './removed-declarations.js';

/** An untyped value is often one of these, so the names of their members identify no class of the application. */
const COMMON_CLASSES = [
  ...['Object', 'String', 'Enum', 'Class', 'Throwable'].map((name) => `java.lang.${name}`),
  ...['List', 'Map', 'Map$Entry', 'Date', 'Locale'].map((name) => `java.util.${name}`),
  ...['javax', 'jakarta'].map((platform) => `${platform}.faces.model.SelectItem`),
];

/** Returns the names by which EL can read or call `method`. A setter alone makes no readable property. */
function getReadableNames(method: JavaMethod): string[] {
  const accessor = parseAccessorName(method);
  if (!method.isPublic || method.isStatic) return [];
  return accessor && accessor.prefix !== 'set' ? [method.name, accessor.property] : [method.name];
}

function hasMember({ methods }: JavaClass, name: string): boolean {
  return methods.some((method) => getReadableNames(method).includes(name));
}

/** Whether the value comes from a library or the platform, so that its class is not one of the application's. */
function isForeignValue(type: ResolvedReference['base']): boolean {
  if (type?.kind !== 'unknown') return false;
  const { kind, isLibraryObject, isReceiverClassMissing } = type.cause;
  return kind === 'foreign-name' || isLibraryObject === true || isReceiverClassMissing === true;
}

export function createPossibleUseFinder({
  base,
  head,
  edits,
}: Change): (reference: Reference) => ResolvedSymbol | undefined {
  /** The members that the changed Java files declared at the base, by their names in EL. */
  const getOldMembers = memoize(({ classes }: Application) => {
    const files = edits.getChangedJavaFiles(edits.before);
    const methods = files.flatMap((file) => classes.getDeclaredClasses(file)).flatMap((javaClass) => javaClass.methods);
    return new Map(methods.flatMap((method) => getReadableNames(method).map((name) => [name, method] as const)));
  });
  const getMemberTest = memoize(({ classes }: Application) =>
    memoize((name: string) => {
      const declares = (className: string): boolean => {
        const javaClass = classes.find(className);
        return javaClass !== undefined && hasMember(javaClass, name);
      };
      return [...COMMON_CLASSES, ...classes.listClassNames()].some(declares);
    }),
  );

  /** A class that is deleted as a whole has no instances left, so no value can be one of them. */
  function findRemovedMember({ name, access, instantiation: { application } }: Reference): ResolvedSymbol | undefined {
    const method = base.applications.map((before) => getOldMembers(before).get(name)).find(Boolean);
    const headOwner = method && application.classes.find(method.owner);
    if (!headOwner || hasMember(headOwner, name) || isForeignValue(access?.base)) return undefined;
    return getMemberTest(application)(name) ? undefined : createMemberSymbol(method);
  }

  function indexRemovedNames(kind: 'id' | 'widget'): Map<string | undefined, ResolvedSymbol> {
    const removed = new Map<string | undefined, ResolvedSymbol>();
    for (const path of edits.changed) {
      const template = base.references.findTemplate(path);
      const keptNames = listComponentNames(head.references.findTemplate(edits.getHeadPath(path) ?? path), kind);
      for (const name of listComponentNames(template, kind)) {
        if (name !== undefined && !keptNames.includes(name)) removed.set(name, { kind, owner: path, name });
      }
    }
    for (const path of removed.size > 0 ? head.references.paths : []) {
      for (const name of listComponentNames(head.references.findTemplate(path), kind)) removed.delete(name);
    }
    return removed;
  }
  const getRemovedNames = { id: once(() => indexRemovedNames('id')), widget: once(() => indexRemovedNames('widget')) };

  return (reference) => {
    const { kind, name, instantiation } = reference;
    if (kind === 'property' || kind === 'method') return findRemovedMember(reference);
    if (kind !== 'id' && kind !== 'widget') return undefined;
    return getRemovedNames[kind]().get(name.split(instantiation.application.components.separator).at(-1));
  };
}
