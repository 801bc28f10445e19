import type { Application } from '../application/application.js';

/** One application, in the base and in the head. */
export interface ApplicationVersions {
  readonly before: Application;
  readonly after: Application;
}

/** Pairs applications by name. A moved application is paired if it is the only unmatched one on each side. */
export function pairApplications(
  baseApplications: readonly Application[],
  headApplications: readonly Application[],
): ApplicationVersions[] {
  const findSameName = (candidates: readonly Application[], { layout }: Application): Application | undefined =>
    candidates.find((candidate) => candidate.layout.name === layout.name);
  const unmatched = baseApplications.filter((baseApplication) => !findSameName(headApplications, baseApplication));
  const isOneMoved = unmatched.length === 1 && baseApplications.length === headApplications.length;
  return headApplications.flatMap((after) => {
    const before = findSameName(baseApplications, after) ?? (isOneMoved ? unmatched[0] : undefined);
    return before ? [{ before, after }] : [];
  });
}
