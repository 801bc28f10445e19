// Collects what the program uses: the symbols that the reference index resolves, and the names that are possible uses.
import type { Bundle } from '../../application/application.js';
import type { ElParseResult } from '../../el/expression.js';
import type { Program } from '../../program/create-program.js';
import { extractLiveText, splitTokens } from '../../source/textual-references.js';
import { readProperties } from '../../source/properties.js';
import type { Location, SourceFile, Span } from '../../source/source-file.js';
import { getUnionMembers } from '../../types/el-type.js';
import type { ResolvedReference, ResolvedSymbol } from '../../types/resolved-reference.js';
import { listEnumeratedKeyAccesses } from '../../views/messages/passed-keys.js';
import type { InferenceResult } from '../../views/results.js';
import { getSearchedFiles } from './searched-files.js';

/** An access such as `bean[name]`, whose name is not known until run time. */
export interface ComputedAccess {
  readonly reference: ResolvedReference;
  readonly inference: InferenceResult;
}

export interface References {
  readonly symbols: ReadonlySet<ResolvedSymbol>;
  /** The names that resolve to no symbol, and the other text of the expressions, such as their string literals. */
  readonly unresolvedTexts: ReadonlySet<string>;
  readonly computedAccesses: readonly ComputedAccess[];
  readonly bundles: ReadonlySet<Bundle>;
}

/** Maps each token to the only file that contains it, or to `null` if several do. */
export type TokenIndex = ReadonlyMap<string, SourceFile | null>;

export interface TokenIndexes {
  /** The tokens of Java's string literals, of pages outside resolved names, and of all other files. */
  readonly text: TokenIndex;
  /** The identifiers of Java code. */
  readonly code: TokenIndex;
}

function removeNames(source: string, references: readonly ResolvedReference[]): string {
  return references
    .filter(({ name, start }) => start >= 0 && !name.startsWith('['))
    .reduce((text, { start, end }) => text.slice(0, start) + ' '.repeat(end - start) + text.slice(end), source);
}

export function collectReferences({ views, applications }: Program): References {
  const [symbols, unresolvedTexts, bundles] = [new Set<ResolvedSymbol>(), new Set<string>(), new Set<Bundle>()];
  const computedAccesses: ComputedAccess[] = [];
  const enumeratedAccesses = new Set(views.checkers.flatMap(listEnumeratedKeyAccesses));
  const visitedSources = new Set<ElParseResult>();
  for (const { expressions, literalReferences } of views.instantiations) {
    for (const reference of literalReferences)
      if (reference.kind === 'key') for (const symbol of reference.symbols) symbols.add(symbol);
    for (const inference of expressions) {
      const { parsed } = inference.expression;
      if (!visitedSources.has(parsed)) unresolvedTexts.add(removeNames(parsed.source, inference.references));
      visitedSources.add(parsed);
      for (const reference of inference.references) {
        const { name, base, type } = reference;
        for (const symbol of reference.symbols) symbols.add(symbol);
        if (type.kind === 'bundle') bundles.add(type.bundle);
        if (enumeratedAccesses.has(reference)) continue;
        if (name.startsWith('[')) computedAccesses.push({ reference, inference });
        else if (reference.symbols.length === 0 || (base && getUnionMembers(base).length > 1))
          unresolvedTexts.add(name);
      }
    }
  }
  for (const application of applications) {
    const { names } = application;
    for (const { bundle } of names.declaredNames.flatMap((name) => names.lookupName(name, false)))
      if (bundle !== undefined) bundles.add(application.getBundle(bundle));
  }
  return { symbols, unresolvedTexts, computedAccesses, bundles };
}

/** Adds each token of `text`, and its parts between dots and hyphens. */
function addTokens(index: Map<string, SourceFile | null>, text: string, file: SourceFile | null): void {
  const addToken = (token: string): void => {
    const firstFile = index.get(token);
    if (firstFile !== null && firstFile !== file) index.set(token, firstFile ? null : file);
  };
  for (const token of new Set(splitTokens(text))) {
    addToken(token);
    if (!/[.-]/.test(token)) continue;
    // As in `msg.cart.title`, a variable may precede a key.
    addToken(token.slice(token.indexOf('.') + 1));
    addToken(token.replace(/\.+$/, ''));
    token.split(/[.-]/).forEach(addToken);
  }
}

/** `declarations` are the names whose own occurrence is not a use. */
export function indexTokens(program: Program, references: References, declarations: readonly Location[]): TokenIndexes {
  const [text, code] = [new Map<string, SourceFile | null>(), new Map<string, SourceFile | null>()];
  const declarationsByFile = Map.groupBy(declarations, ({ file }) => file);
  const bundleFiles = new Set([...references.bundles].flatMap(({ files }) => files));
  addTokens(text, [...references.unresolvedTexts].join(' '), null);
  for (const file of getSearchedFiles(program)) {
    if (bundleFiles.has(file) && !file.path.endsWith('.java')) {
      // A message is prose, except for its placeholders and for a value that is itself a name.
      const values = readProperties(file).entries.map(({ key, value }) => (value === key ? '' : value));
      addTokens(text, (values.join('\n').match(/\{[^{}]*\}|^[a-z][\w-]*[._][\w.-]+$/gm) ?? []).join(' '), file);
      continue;
    }
    const inferredSpans: Span[] = program.references.getInferences(file.path).map(({ expression }) => expression);
    const liveText = extractLiveText(file, [...new Set(inferredSpans), ...(declarationsByFile.get(file) ?? [])]);
    addTokens(text, liveText.text, file);
    addTokens(
      code,
      liveText.code.replace(/^import (?!static).*|\bextends\s+\w+\s*(?=\{|implements)|[.-]/gm, ' '),
      file,
    );
  }
  return { text, code };
}
