// Finds the bundles and message keys that pages use. Each patch changes all locales.
import { posix } from 'node:path';
import { createFileToken, findElements, findElementText, findTokens, type Sources, type Token } from './sources.js';
import { createFilePatches, createTextPatches, getSingle, type Target } from './target.js';

/** A property with its continuation lines. */
const PROPERTY = /^[ \t]*[^\s#!=:](?:\\\r?\n|\\.|[^\\\r\n])*/m;
const PROPERTY_KEY = /^\s*([^\s=:]+)/;

/** Returns the base name of each bundle variable that stands for one bundle in the whole application. */
function findBundleVariables({ descriptors, tags }: Sources): Map<string, Token[]> {
  const bindings = [
    ...descriptors
      .flatMap((descriptor) => findElements(descriptor, 'resource-bundle'))
      .map((element) => ({
        variable: findElementText(element, 'var'),
        baseName: findElementText(element, 'base-name'),
      })),
    ...tags
      .filter(({ name }) => name === 'loadBundle')
      .map(({ literals }) => ({ variable: literals.get('var'), baseName: literals.get('basename') })),
  ];
  return new Map(
    [...Map.groupBy(bindings, ({ variable }) => variable?.text ?? '')]
      .filter(([, group]) => new Set(group.map(({ baseName }) => baseName?.text)).size === 1)
      .map(([variable, group]) => [variable, group.flatMap(({ baseName }) => baseName ?? [])]),
  );
}

/** Returns the files of all locales of `baseName`; none if a class or a second directory also supplies the bundle. */
function findBundlePaths(baseName: string, paths: readonly string[]): string[] {
  const pattern = new RegExp(
    `(?:^|/)${RegExp.escape(baseName.replaceAll('.', '/').replace(/^\//, ''))}(?:_[a-z]{2,3}(?:_\\w+)?)?\\.(?:properties|java)$`,
  );
  const matches = paths.filter((path) => pattern.test(path));
  const isAmbiguous = new Set(matches.map((path) => posix.dirname(path))).size > 1;
  return isAmbiguous || matches.some((path) => path.endsWith('.java')) ? [] : matches;
}

export function findBundleTargets(sources: Sources): Target[] {
  return [...findBundleVariables(sources)].flatMap(([variable, baseNames]) => {
    const baseName = baseNames[0]?.text ?? '';
    const paths = findBundlePaths(baseName, sources.paths);
    const [path] = paths;
    if (path === undefined || !/^\w+$/.test(variable)) return [];
    const entries = paths
      .flatMap((localePath) => sources.readFile(localePath) ?? [])
      .flatMap((file) => findTokens(createFileToken(file), PROPERTY))
      .flatMap((property) => {
        const key = getSingle(findTokens(property, PROPERTY_KEY, 1));
        return key ? { property, key } : [];
      });
    const entriesByKey = Map.groupBy(entries, ({ key }) => key.text);
    const usePattern = new RegExp(`(?<![\\w.'"])${variable}(?:\\.\\w+(?![\\w(])|\\[\\s*(['"])[^'"]+\\1\\s*\\])`);
    const keyTargets = sources.scan.pages
      .flatMap(({ expressions }) => expressions)
      .flatMap(({ file, start, end }) =>
        findTokens({ file, start, end, text: file.text.slice(start, end) }, usePattern),
      )
      .flatMap((use): Target | [] => {
        const name = use.text.slice(variable.length).replace(/^(?:\.|\[\s*['"])|['"]\s*\]$/g, '');
        const keyEntries = entriesByKey.get(name);
        if (!keyEntries) return [];
        const patches = createTextPatches(
          keyEntries.map(({ property }) => property),
          keyEntries.map(({ key }) => key),
        );
        return { kind: 'message-key', name, path, ...patches, use };
      });
    if (keyTargets.length === 0) return [];
    const fileName = baseName.split(/[./]/).at(-1) ?? '';
    const patches = createFilePatches(paths, new RegExp(`(?<=^|/)${RegExp.escape(fileName)}(?=[^/]*$)`));
    const bundleUses = [...keyTargets.map(({ use }) => use), ...baseNames];
    return [
      ...keyTargets,
      ...bundleUses.map((use): Target => ({ kind: 'bundle', name: baseName, path, ...patches, use })),
    ];
  });
}
