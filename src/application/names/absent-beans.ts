// Finds beans that are declared but do not exist at run time.
import { getArtifactKey } from '../../build/build.js';
import type { LazyNameDeclaration, Deployment, UnresolvedNameSource } from '../../frameworks/name-declarations.js';
import type { Project, BeanSearchProject } from '../../frameworks/project.js';
import type { AbsentBean } from '../application.js';
import { canBeApplicationPart } from '../dependencies/known-libraries.js';

export function createDeployment(
  project: Project,
  searchContext: BeanSearchProject,
  unresolvedSources: readonly UnresolvedNameSource[],
): Deployment {
  const relatedDependencyKeys = new Set(
    project.layout.dependencies.filter((dependency) => canBeApplicationPart(dependency, project)).map(getArtifactKey),
  );
  const isApplicationPart = ({ subject }: UnresolvedNameSource): boolean =>
    relatedDependencyKeys.has(subject) || project.layout.incompleteBuildFiles.includes(subject);
  return {
    project,
    searchContext,
    unresolvedSources,
    hasUnavailableParts: unresolvedSources.some(isApplicationPart),
  };
}

/**
 * Whether `deployment` has a descriptor, a resolver or code that could not be analysed, and so may declare any class as
 * a bean.
 */
export function canDeclareAnyBean({ unresolvedSources }: Deployment): boolean {
  return unresolvedSources.some(({ kind }) => kind !== 'unavailable-jar' && kind !== 'incomplete-build');
}

/** Returns the names whose declarations are all defective, each with the defect to report. */
export function findDefectiveBeans(
  declarationsByName: ReadonlyMap<string, readonly LazyNameDeclaration[]>,
  deployment: Deployment,
): Map<string, AbsentBean> {
  const absentBeans = new Map<string, AbsentBean>();
  for (const [name, declarations] of canDeclareAnyBean(deployment) ? [] : declarationsByName) {
    if (!declarations.every(({ findDefect }) => findDefect)) continue;
    const beans = declarations.flatMap(({ findDefect, location }) => {
      const detectedDefect = findDefect?.(deployment);
      return detectedDefect ? { ...detectedDefect, location, isCertain: true } : [];
    });
    const reportedBean = beans.find(({ isLowPriority }) => !isLowPriority) ?? beans[0];
    if (reportedBean && beans.length === declarations.length) absentBeans.set(name, reportedBean);
  }
  return absentBeans;
}
