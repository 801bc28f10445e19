// Describes the receiver: the object on which a member was looked up.
import type { Application } from '../../application/application.js';
import type { BoundMethod, TypeMembers } from '../../java/class-index.js';
import { toCanonicalName, createClassType, getSimpleName } from '../../java/types.js';
import { toUpperFirst } from '../../support/letter-case.js';
import { memoizeWeak, once } from '../../support/memoize.js';
import { NO_OTHER_SUBTYPE } from '../../types/assumption.js';
import type { Receiver } from '../../types/type-check-error.js';
import { formatElType } from '../../types/el-type.js';
import type { Diagnosis } from '../rule.js';
import { assumeFailure } from '../evidence.js';

export interface ReceiverDescription {
  /** The type's display name, capitalized for the start of a sentence. */
  readonly type: string;
  readonly members: TypeMembers | undefined;
  /** The defaults for a diagnosis of one of its members. */
  readonly defaults: Pick<Diagnosis, 'owner' | 'evidence' | 'declaration'>;
}

export function describeReceiver(
  { classes }: Application,
  { type: elType, isExtensible }: Receiver,
): ReceiverDescription {
  const javaType = elType.kind === 'java' && elType.type.kind === 'class' ? elType.type : undefined;
  const type = elType.kind === 'class' || elType.kind === 'constants' ? createClassType(elType.className) : javaType;
  const members = type && classes.getMembers(type);
  return {
    type: elType.kind === 'java' ? formatElType(elType) : toUpperFirst(formatElType(elType)),
    members,
    defaults: {
      owner: type && toCanonicalName(type.name),
      evidence: assumeFailure(isExtensible && NO_OTHER_SUBTYPE),
      declaration: type && {
        location: members?.class?.declaration,
        message: `${getSimpleName(type.name)} is declared here.`,
      },
    },
  };
}

export function getMethodDeclaration({ method }: BoundMethod): Diagnosis['declaration'] {
  return { location: method.declaration, message: `${getSimpleName(method.owner)}.${method.name}() is declared here.` };
}

export function getPublicMethods(members: TypeMembers | undefined, name: string): BoundMethod[] {
  return members?.methods.get(name)?.filter(({ method }) => method.isPublic) ?? [];
}

/** Memoized by class, because listing the members binds the type variables of all of them. */
export const getMemberNames = memoizeWeak((members: TypeMembers) => ({
  properties: once(() => [...members.properties.values()].flatMap(({ name, getter }) => (getter ? [name] : []))),
  methods: once(() => [...members.methods.keys()].filter((name) => getPublicMethods(members, name).length > 0)),
}));
