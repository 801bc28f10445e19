import type { JavaClass } from '../java/model.js';
import { createWordMatcher } from '../source/words.js';
import { memoizeWeak } from '../support/memoize.js';
import type { Project } from './project.js';

const IRRELEVANT_XML_PATH =
  /(?:^|\/)(?:pom|beans|persistence|log(?:4j2?|back)[^/]*)\.xml$|(?:^|\/)(?:\.\w+|nbproject)\//;

const getOtherDescriptors = memoizeWeak(({ layout, descriptors, readFile }: Project) => {
  const analyzedPaths = new Set(
    ['faces-config', 'spring'].flatMap((kind) => descriptors.getByKind(kind)).map(({ file }) => file.path),
  );
  return layout.paths
    .filter((path) => path.endsWith('.xml') && !IRRELEVANT_XML_PATH.test(path) && !analyzedPaths.has(path))
    .map(readFile);
});

/**
 * Whether an XML file that is not analyzed for beans, such as ejb-jar.xml, names the class and so may declare it as a
 * bean.
 */
export function isNamedInOtherDescriptor({ simpleName }: JavaClass, project: Project): boolean {
  const hasClassReference = createWordMatcher([simpleName]);
  return getOtherDescriptors(project).some((file) => hasClassReference(file));
}
