import type { JavaType } from '../../java/model.js';
import type { BundleLoader } from '../bundles/create-bundles.js';
import type { Project } from '../../frameworks/project.js';
import type { LazyNameDeclaration } from '../../frameworks/name-declarations.js';

/** A superclass that is not on the classpath counts as a bundle if its name matches. */
const BUNDLE_LOADER_NAME = /(?:Bundle|BundleMap|MessageMap|ResourceLoader)$/;

/** Returns the base name of the bundle whose keys `bean` serves, if it is a ResourceBundle or a Map that wraps one. */
export function findBeanBundle(
  bean: LazyNameDeclaration,
  type: JavaType | undefined,
  { classes, config }: Project,
  getBundle: BundleLoader,
): string | undefined {
  if (bean.kind === 'bean' && config.bundles.has(bean.name)) return bean.name;
  if (type?.kind !== 'class') return undefined;
  if (config.bundles.has(type.name)) return type.name;
  const beanClass = classes.find(type.name);
  const isBundle = classes.asSupertype(type, 'java.util.ResourceBundle') !== undefined;
  const missingSuperclass =
    classes.getMembers(type).unresolvedDependencies.find(({ kind }) => kind === 'missing-class')?.subject ?? '';
  const isLoader = BUNDLE_LOADER_NAME.test(missingSuperclass);
  if (beanClass && !isBundle && !isLoader && !classes.asSupertype(type, 'java.util.Map')) return undefined;

  const configuredBaseName = bean.getBaseName?.();
  if (configuredBaseName !== undefined && getBundle(configuredBaseName).files.length > 0) return configuredBaseName;

  // A subclass that only selects the locale delegates loading to its superclass.
  const superclass = beanClass?.superclass && classes.find(beanClass.superclass.name);
  const hasBundleReference = [beanClass, superclass].some(
    (javaClass) => javaClass?.origin === 'source' && classes.canContainName(javaClass, 'Bundle'),
  );
  return (hasBundleReference || isBundle || isLoader) && getBundle(type.name).files.length > 0 ? type.name : undefined;
}
