// Decides whether Java code may run, and for which pages. Old applications keep many beans whose pages were deleted long ago.
import type { JavaMethod } from '../../java/model.js';
import { getDirectSupertypes } from '../../java/supertypes.js';
import type { Location, SourceFile } from '../../source/source-file.js';
import { getOrInsert } from '../../support/collections.js';
import { memoize, once } from '../../support/memoize.js';
import type { ResolvedSymbol } from '../../types/resolved-reference.js';
import type { ApplicationChecker } from '../instantiation/context.js';

/** Returns a test of whether a page uses the method at a location, directly or through its Java callers. */
export function createLivenessTest({
  instantiations,
  typeContext,
}: ApplicationChecker): (location: Location) => boolean {
  const { classes } = typeContext.application;
  const { code } = classes;
  const getPageUses = once(() => {
    const symbols = new Set<ResolvedSymbol>();
    for (const { expressions } of instantiations) {
      for (const { references } of expressions) {
        for (const reference of references) {
          if (reference.kind === 'variable') continue;
          for (const symbol of reference.symbols) symbols.add(symbol);
        }
      }
    }
    const members = [...symbols].flatMap((symbol) => symbol.members ?? []);
    return Map.groupBy(members, ({ owner }) => owner);
  });

  /** The container may call an annotated method, such as an initializer or an override, of any class that is in use. */
  const isEntryPoint = ({ owner, name, annotations }: JavaMethod): boolean => {
    const ownerClass = classes.find(owner);
    const supertypes = (ownerClass ? getDirectSupertypes(ownerClass) : []).flatMap((type) =>
      classes.getAncestorNames(type),
    );
    const hasUse = (className: string): boolean | undefined =>
      getPageUses()
        .get(className)
        ?.some((member) => member.name === name);
    return [owner, ...supertypes].some(hasUse) || (annotations.length > 0 && getPageUses().has(owner));
  };
  const isLive = memoize((method: JavaMethod) => {
    // The set grows during iteration, which gives a breadth-first search over the callers.
    const visited = new Set([method]);
    for (const callee of visited) {
      if (isEntryPoint(callee)) return true;
      for (const call of code.findCallers(callee).resolvedCalls) visited.add(code.findEnclosingMethod(call) ?? callee);
    }
    return false;
  });
  return (location) => {
    const method = code.findEnclosingMethod(location);
    return method
      ? isLive(method)
      : classes.getDeclaredClasses(location.file).some(({ name }) => getPageUses().has(name));
  };
}

/** Returns a function that lists the paths of the pages that use a member of a class in a Java file. */
export function createCallerFinder({
  instantiations,
  typeContext,
}: ApplicationChecker): (javaFile: SourceFile) => ReadonlySet<string> {
  const getPathsByClass = once(() => {
    const pathsByClass = new Map<string, Set<string>>();
    for (const { file, expressions } of instantiations) {
      for (const reference of expressions.flatMap(({ references }) => references)) {
        if (reference.kind === 'variable') continue;
        for (const { owner } of reference.symbols.flatMap(({ members = [] }) => members))
          getOrInsert(pathsByClass, owner, () => new Set()).add(file.path);
      }
    }
    return pathsByClass;
  });
  return memoize((javaFile: SourceFile) => {
    const declaredClasses = typeContext.application.classes.getDeclaredClasses(javaFile);
    return new Set(declaredClasses.flatMap(({ name }) => [...(getPathsByClass().get(name) ?? [])]));
  });
}
