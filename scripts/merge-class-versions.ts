import { parseSupertypeNames } from '../src/java/class-file/record-to-class.js';
import { ACCESS_FLAGS, type ClassRecord, type MemberRecord } from '../src/java/class-file/class-record.js';
import { SignatureReader } from '../src/java/class-file/signature.js';
import { appendToGroup } from '../src/support/collections.js';
import type { JavaType } from '../src/java/model.js';
import { OBJECT, boxType } from '../src/java/types.js';

type IsSubtype = (subtype: string, supertype: string) => boolean;

const OBJECT_SIGNATURE = 'Ljava/lang/Object;';

function getErasedName(type: JavaType): string {
  if (type.kind === 'array') return `${getErasedName(type.element)}[]`;
  return type.kind === 'class' || type.kind === 'primitive' ? type.name : OBJECT.name;
}

function getMethodKey({ name, signature }: MemberRecord): string {
  return `${name}(${new SignatureReader(signature).readMethodSignature().parameters.map(getErasedName).join()})`;
}

function getReturnTypeName({ signature }: MemberRecord): string {
  return getErasedName(boxType(new SignatureReader(signature).readMethodSignature().returnType));
}

/**
 * Returns the version whose return type is a subtype of all the others. If there is none, the return type becomes
 * Object.
 */
function mergeMethod(versions: readonly MemberRecord[], isSubtype: IsSubtype): MemberRecord[] {
  const results = versions.map(getReturnTypeName).filter((name) => name !== 'java.lang.Void');
  const mostSpecific = versions.find((version) =>
    results.every((other) => isSubtype(getReturnTypeName(version), other)),
  );
  if (mostSpecific) return [mostSpecific];
  return versions.slice(0, 1).map((newest) => ({
    ...newest,
    signature: newest.signature.replace(/\).*/, `)${OBJECT_SIGNATURE}`),
  }));
}

function groupMembers(members: readonly MemberRecord[], getKey: (member: MemberRecord) => string): MemberRecord[][] {
  const groups = new Map<string, MemberRecord[]>();
  for (const member of members) appendToGroup(groups, getKey(member), member);
  return [...groups.keys()].sort().map((key) => groups.get(key) ?? []);
}

/** Returns a class with the union of the members and supertypes of all its versions. `older` is sorted newest first. */
export function mergeClassVersions(
  newest: ClassRecord,
  older: readonly ClassRecord[],
  isSubtype: IsSubtype,
): ClassRecord {
  const versions = [newest, ...older];
  const currentSupertypes = parseSupertypeNames(newest);
  // A former superclass is listed as an interface: only its members and its name matter.
  const formerSupertypes = [...new Set(older.flatMap(parseSupertypeNames))].filter(
    (name) => name !== OBJECT.name && !currentSupertypes.includes(name),
  );
  const getAllMembers = (kind: 'methods' | 'fields'): MemberRecord[] => versions.flatMap((version) => version[kind]);
  return {
    ...newest,
    flags: versions.every(({ flags }) => flags & ACCESS_FLAGS.final)
      ? newest.flags
      : newest.flags & ~ACCESS_FLAGS.final,
    signature: newest.signature + formerSupertypes.map((name) => `L${name.replaceAll('.', '/')};`).join(''),
    methods: groupMembers(getAllMembers('methods'), getMethodKey).flatMap((group) => mergeMethod(group, isSubtype)),
    fields: groupMembers(getAllMembers('fields'), ({ name }) => name).flatMap((group) => group.slice(0, 1)),
  };
}
