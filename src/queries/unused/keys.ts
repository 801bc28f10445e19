// Finds the message keys that nothing uses.
import type { Bundle } from '../../application/application.js';
import type { Program } from '../../program/create-program.js';
import { findAffixes, splitTokens, type Affix } from '../../source/textual-references.js';
import type { SourceFile } from '../../source/source-file.js';
import { memoize } from '../../support/memoize.js';
import { getUnionMembers } from '../../types/el-type.js';
import { createEntry, formatFileLine, type UnusedKey } from './entry.js';
import { createKeyPattern, type KeyPattern } from './key-patterns.js';
import { canComputeNames, getSearchedFiles } from './searched-files.js';
import type { ComputedAccess, TokenIndexes, References } from './uses.js';

/** The keys with which an application overrides the messages of Faces, Bean Validation, Spring or another library. */
const LIBRARY_KEY =
  /^(?:(?:javax?|jakarta|org|com|net|primefaces|omnifaces|richfaces|oracle)\.|[A-Z][a-z]\w+\.[A-Z]\w+\.|(?:typeMismatch|NotNull|NotEmpty|NotBlank|Size|Pattern)\b)/;
/** Faces and similar helpers derive these keys from the key of a message. */
const DERIVED_SUFFIX = /[._](?:detail|summary)$/i;

/** Only a pattern with no literal part other than separators matches this. */
const ARBITRARY_KEY = '\0.\0_\0-\0';

interface ComputedKey extends KeyPattern {
  readonly access: ComputedAccess;
  readonly bundle: Bundle;
}

function collectComputedKeys(accesses: readonly ComputedAccess[]): ComputedKey[] {
  return accesses.flatMap((access) =>
    (access.reference.base ? getUnionMembers(access.reference.base) : []).flatMap((type) =>
      type.kind === 'bundle' ? { ...createKeyPattern(access), access, bundle: type.bundle } : [],
    ),
  );
}

function compilePatterns(computedKeys: readonly ComputedKey[]): RegExp {
  return new RegExp(`^(?:${[...new Set(computedKeys.map(({ source }) => source))].join('|')})$`);
}

/**
 * Returns a test of whether an offset is in a literal that a key pattern accounts for. It is not if another caller of
 * the fragment, or another branch, indexes something that is not a known bundle.
 */
function createLiteralTest(
  computedKeys: readonly ComputedKey[],
  accesses: readonly ComputedAccess[],
): (file: SourceFile, offset: number) => boolean {
  const untypedExpressions = new Set(
    accesses
      .filter(({ reference: { base } }) => !base || getUnionMembers(base).some(({ kind }) => kind !== 'bundle'))
      .map(({ inference }) => inference.expression),
  );
  const keysByPath = Map.groupBy(
    computedKeys.filter(({ access }) => !untypedExpressions.has(access.inference.expression)),
    ({ access }) => access.inference.expression.file.path,
  );
  return ({ path }, offset) =>
    (keysByPath.get(path) ?? []).some(({ literalSpans }) =>
      literalSpans.some(({ start, end }) => start <= offset && offset < end),
    );
}

/** Returns a test of whether a computed string in some file may be `key`. It skips the offsets that `isAnalysed` accepts. */
function createAffixTest(
  keys: readonly string[],
  program: Program,
  isAnalysed: (file: SourceFile, offset: number) => boolean,
): (key: string) => boolean {
  const matchedKeys = new Set<string>();
  const findByPrefix = memoize((prefix: string) => keys.filter((key) => key.startsWith(prefix)));
  const findBySuffix = memoize((suffix: string) => keys.filter((key) => key.endsWith(suffix)));
  const findKeys = ({ prefix, suffix }: Affix): string[] =>
    prefix === '' ? findBySuffix(suffix) : prefix.length > 1 ? findByPrefix(prefix) : [];
  const isRelevant = (affix: Affix): boolean => findKeys(affix).some((key) => !matchedKeys.has(key));
  for (const file of keys.length > 0 ? getSearchedFiles(program) : []) {
    if (file.path.endsWith('.properties') || !canComputeNames(file)) continue;
    const affixes = findAffixes(file, isRelevant).filter(({ offset }) => !isAnalysed(file, offset));
    for (const key of affixes.flatMap(findKeys)) matchedKeys.add(key);
  }
  return (key) => matchedKeys.has(key);
}

/** Code derives keys from the names of classes, fields and enum constants, in another case or with other separators. */
function normalizeName(name: string): string {
  return name.replace(/[._-]/g, '').toLowerCase();
}

export function findUnusedKeys(
  program: Program,
  { symbols, bundles, computedAccesses }: References,
  tokens: TokenIndexes,
): { keys: UnusedKey[]; omissions: string[] } {
  const computedKeys = collectComputedKeys(computedAccesses);
  // Several bundles may share a file, as a class and the file that it wraps do.
  const getFilePattern = memoize((file: SourceFile) =>
    compilePatterns(computedKeys.filter(({ bundle }) => bundle.files.includes(file))),
  );
  const resolvedKeys = new Set([...symbols].flatMap(({ kind, name }) => (kind === 'key' ? name : [])));
  const identifiers = new Set(tokens.code.keys().map(normalizeName));
  const isQualifiedIdentifier = (key: string): boolean =>
    /^(?:[a-z]+\.)*[A-Z]\w*[._][\w.]+$/.test(key) &&
    key.split(/[.]|_(?<=[a-z]_)/).every((part) => tokens.code.has(part));
  const isUsed = (key: string): boolean =>
    resolvedKeys.has(key) || tokens.text.has(key) || identifiers.has(normalizeName(key)) || isQualifiedIdentifier(key);
  const candidates = new Map<string, UnusedKey>();
  for (const { baseName, keys } of bundles) {
    for (const [key, location] of keys) {
      // A key with other characters than those of a token cannot be searched for.
      if (!location?.file.inTree || splitTokens(key)[0] !== key) continue;
      if (LIBRARY_KEY.test(key) || isUsed(key) || isUsed(key.replace(DERIVED_SUFFIX, ''))) continue;
      const pattern = getFilePattern(location.file);
      if (pattern.test(key) || pattern.test(key.replace(DERIVED_SUFFIX, ''))) continue;
      candidates.set(`${location.file.path} ${key}`, { ...createEntry(key, location), bundle: baseName });
    }
  }
  const canBeComputed = createAffixTest(
    [...candidates.values()].map(({ name }) => name),
    program,
    createLiteralTest(computedKeys, computedAccesses),
  );
  const openKeys = computedKeys.filter((computedKey) => compilePatterns([computedKey]).test(ARBITRARY_KEY));
  const omissions = [...Map.groupBy(openKeys, ({ bundle }) => bundle.baseName)].flatMap(([baseName, [first]]) =>
    first
      ? `The keys of ${baseName} are not listed, because ${formatFileLine(first.access.inference.expression)} computes a key.`
      : [],
  );
  return { keys: [...candidates.values()].filter(({ name }) => !canBeComputed(name)), omissions };
}
