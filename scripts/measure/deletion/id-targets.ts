// Finds the component ids, widgets and converter ids that are declared once in the application, and that pages use.
import { chooseWiringMutations } from '../recall/wiring.js';
import { createFileToken, findElements, findElementText, findTokens, type Sources } from './sources.js';
import { createSpan, createTextPatches, getSingle, type Target } from './target.js';

function findComponentTargets(kind: 'id' | 'widget', { scan, tags, javaFiles }: Sources): Target[] {
  const attributeName = kind === 'id' ? 'id' : 'widgetVar';
  const attributes = Map.groupBy(
    tags.flatMap(({ literals }) => literals.get(attributeName) ?? []),
    ({ text }) => text,
  );
  // Java, an HTML element or a parameter of a fragment may supply the same name.
  const otherNames = new Set(
    [
      ...javaFiles.flatMap((javaFile) => findTokens(javaFile, /\.set(?:Id|WidgetVar)\(\s*"([\w-]+)"/, 1)),
      ...scan.pages.flatMap(({ file, text }) =>
        findTokens(createFileToken(file, text), /(?::id|<\w+\s(?:[^<>]*\s)?id|:param\s[^<>]*value)="([\w-]+)"/, 1),
      ),
    ].map(({ text }) => text),
  );
  return chooseWiringMutations(kind, Infinity, scan.pages, '').flatMap(({ expression: { file, start, end } }) => {
    const name = file.text.slice(start, end);
    const attribute = getSingle(attributes.get(name));
    if (!attribute || otherNames.has(name)) return [];
    const value = createSpan(attribute.file, attribute.end - 1 - name.length, name.length);
    return {
      kind,
      name,
      path: attribute.file.path,
      ...createTextPatches([attribute], [value]),
      use: { file, start, end },
    };
  });
}

function findConverterTargets({ javaFiles, descriptors, tags }: Sources): Target[] {
  const declarations = [
    ...javaFiles
      .flatMap((javaFile) => findTokens(javaFile, /@FacesConverter\s*\([^)]*\)/))
      .map((span) => ({ span, id: findTokens(span, /"([^"]+)"/, 1)[0] })),
    ...descriptors
      .filter(({ text }) => text.includes('<faces-config'))
      .flatMap((descriptor) => findElements(descriptor, 'converter'))
      .map((span) => ({ span, id: findElementText(span, 'converter-id') })),
  ];
  const declarationsById = Map.groupBy(declarations, ({ id }) => id?.text);
  return tags.flatMap(({ literals }) => {
    const use = literals.get('converter') ?? literals.get('converterId');
    // The runtime also declares the standard ids.
    if (!use || /^(?:javax|jakarta)\.faces\./.test(use.text)) return [];
    const { span, id } = getSingle(declarationsById.get(use.text)) ?? {};
    if (!span || !id) return [];
    return { kind: 'converter', name: id.text, path: span.file.path, ...createTextPatches([span], [id]), use };
  });
}

export function findIdTargets(sources: Sources): Target[] {
  return [
    ...findComponentTargets('id', sources),
    ...findComponentTargets('widget', sources),
    ...findConverterTargets(sources),
  ];
}
