// Finds the tag files and functions of the checkout's Facelets tag libraries that pages use.
import { posix } from 'node:path';
import { findElements, findElementText, findTokens, scanNamespaces, type Sources } from './sources.js';
import { createFilePatches, createTextPatches, type Declaration, getSingle, type Target } from './target.js';

/** Returns the declarations by `namespace name`. Removing a tag file deletes its source; renaming it edits `tag-name`. */
function findDeclarations({ descriptors, paths }: Sources): Map<string, { declaration: Declaration }[]> {
  const entries = descriptors
    .filter(({ text }) => text.includes('<facelet-taglib'))
    .flatMap((library) => {
      const namespace = findElementText(library, 'namespace')?.text;
      const { path } = library.file;
      const functions = findElements(library, 'function').flatMap((element): Declaration | [] => {
        const name = findElementText(element, 'function-name');
        return name ? { kind: 'function', name: name.text, path, ...createTextPatches([element], [name]) } : [];
      });
      const tagFiles = findElements(library, 'tag').flatMap((element): Declaration | [] => {
        const [name, source] = [findElementText(element, 'tag-name'), findElementText(element, 'source')];
        if (!name || !source) return [];
        const baseDirectory = source.text.startsWith('/')
          ? path.replace(/(?:WEB|META)-INF\/.*/, '')
          : posix.dirname(path);
        const sourcePath = posix.join(baseDirectory, source.text);
        if (!paths.includes(sourcePath)) return [];
        const [{ remove }, { rename }] = [createFilePatches([sourcePath]), createTextPatches([], [name])];
        return { kind: 'tag-file', name: name.text, path: sourcePath, remove, rename };
      });
      return [...functions, ...tagFiles].map((declaration) => ({ namespace, declaration }));
    });
  return Map.groupBy(entries, ({ namespace, declaration }) => `${declaration.kind} ${namespace} ${declaration.name}`);
}

export function findTagLibraryTargets(sources: Sources): Target[] {
  const declarations = findDeclarations(sources);
  const tagUses = sources.tags.map((tag) => ({ key: `tag-file ${tag.namespace} ${tag.name}`, use: tag }));
  const functionUses = sources.scan.pages.flatMap(({ file, expressions }) => {
    const namespaces = scanNamespaces(file);
    return expressions
      .flatMap(({ start, end }) =>
        findTokens({ file, start, end, text: file.text.slice(start, end) }, /[\w-]+:\w+(?=\s*\()/),
      )
      .map((use) => {
        const [prefix = '', name] = use.text.split(':');
        return { key: `function ${namespaces.get(prefix)} ${name}`, use };
      });
  });
  return [...tagUses, ...functionUses].flatMap(({ key, use }) => {
    const declaration = getSingle(declarations.get(key))?.declaration;
    return declaration ? { ...declaration, use } : [];
  });
}
