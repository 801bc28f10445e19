import type { Region, Result } from '../../../src/rules/result.js';
import type { SourceFile, Span } from '../../../src/source/source-file.js';
import type { Tree } from '../../../src/source/tree.js';
import { getErrorsAndWarnings, checkTree, getFindingKey } from '../findings.js';
import { collapseWhitespace } from '../tables.js';
import { chooseMutations, KINDS, type MutationKind, type Mutation } from './mutations.js';
import { createOverlay } from './overlay.js';
import { type Misspelling, misspellReferences, type ReferenceKind } from './references.js';
import { ApplicationScan } from './survey.js';

export type AnyMutationKind = MutationKind | ReferenceKind;

export interface MutationAttempt {
  readonly kind: AnyMutationKind;
  readonly isTypo: boolean;
  readonly isOutside: boolean;
  readonly isError: boolean;
  /** The page and line, and what was changed. */
  readonly description: string;
  /** Why it was missed. Undefined if it was found. */
  readonly miss: string | undefined;
}

type MutationResult = Pick<MutationAttempt, 'isError' | 'miss'>;

export interface Recall {
  readonly application: string;
  readonly attempts: readonly MutationAttempt[];
}

/** The application before mutation. */
interface UnmutatedApplication {
  readonly tree: Tree;
  readonly result: Result;
  readonly findingKeys: ReadonlySet<string>;
}

const createOverlapTest =
  (file: SourceFile, { start, end }: Span) =>
  (region: Region): boolean =>
    region.file === file.path &&
    file.getOffset(region) < end &&
    start < file.getOffset({ line: region.endLine, column: region.endColumn });

/** Returns the outcome of the expression at `targetSpan`, or the reason why it is unverified. */
function getOutcome(result: Result, file: SourceFile, targetSpan: Span): string {
  const overlapsTarget = createOverlapTest(file, targetSpan);
  const matchingExpression =
    result.unverified.find(overlapsTarget) ??
    result.failed.find(overlapsTarget) ??
    result.verified.find(overlapsTarget);
  return matchingExpression?.reason ?? matchingExpression?.outcome ?? 'not read';
}

/** Applies all mutations of `batch` in one check. A missed mutation records the outcome of its expression. */
async function checkMutations(
  batch: readonly Mutation[],
  original: UnmutatedApplication,
): Promise<Map<Mutation, MutationResult>> {
  const mutant = createOverlay(
    original.tree,
    batch.flatMap(({ edits }) => edits),
  );
  const result = await checkTree(mutant.tree);
  const newFindings = getErrorsAndWarnings(result).filter(
    (finding) => !original.findingKeys.has(getFindingKey(finding)),
  );
  const mutationResults = new Map<Mutation, MutationResult>();
  for (const mutation of batch) {
    const before = mutation.expression.file;
    const file = mutant.tree.getFile(before.path) ?? before;
    const targetSpan = mutant.mapSpan(before, mutation.targetSpan);
    const hits = newFindings.filter(createOverlapTest(file, targetSpan));
    mutationResults.set(mutation, {
      isError: hits.some(({ severity }) => severity === 'error'),
      miss: hits.length > 0 ? undefined : getOutcome(result, file, targetSpan),
    });
  }
  return mutationResults;
}

/**
 * Whether another mutation may have masked this one. Bean and setter mutations cannot be masked, nor can an expression
 * that was already unverified for the same reason.
 */
function canBeMasked(
  { kind, expression, targetSpan }: Mutation,
  { miss: outcome }: MutationResult,
  { result }: UnmutatedApplication,
): boolean {
  if (outcome === undefined || kind === 'bean' || kind === 'setter') return false;
  return outcome === 'verified' || outcome === 'failed' || outcome !== getOutcome(result, expression.file, targetSpan);
}

/**
 * One mutation may mask another: a misspelt collection masks its loop's body. Misses that may have been masked are
 * therefore retried without the others, until a run detects no more.
 */
async function checkUntilStable(
  mutations: readonly Mutation[],
  original: UnmutatedApplication,
): Promise<Map<Mutation, MutationResult>> {
  if (mutations.length === 0) return new Map();
  const mutationResults = await checkMutations(mutations, original);
  const possiblyMasked = [...mutationResults]
    .filter((entry) => canBeMasked(...entry, original))
    .map(([mutation]) => mutation);
  if (possiblyMasked.length === mutations.length) return mutationResults;
  return new Map([...mutationResults, ...(await checkUntilStable(possiblyMasked, original))]);
}

function createAttempt(
  { kind, expression, edits, isOutside }: Mutation,
  mutationResult: MutationResult,
): MutationAttempt {
  const { file, start, end } = expression;
  const changes = edits.map((edit) => `${edit.file.text.slice(edit.start, edit.end)} -> ${edit.text}`);
  const location = `${file.path}:${file.getPosition(start).line}`;
  const description = `${location}\t${collapseWhitespace(`${file.text.slice(start, end)} ${changes.join(', ')}`)}`;
  return { kind, isTypo: edits.some(({ isTypo }) => isTypo), isOutside, description, ...mutationResult };
}

/** Each misspelling is on a separate tag and their findings do not overlap, so one check covers all kinds. */
async function checkReferenceMutations(
  misspellings: readonly Misspelling[],
  original: UnmutatedApplication,
): Promise<MutationAttempt[]> {
  if (misspellings.length === 0) return [];
  const edits = misspellings.flatMap(({ file, spans, text }) => spans.map((span) => ({ file, ...span, text })));
  const mutant = createOverlay(original.tree, edits);
  const newFindings = getErrorsAndWarnings(await checkTree(mutant.tree)).filter(
    (finding) => !original.findingKeys.has(getFindingKey(finding)),
  );
  return misspellings.map(({ kind, file, tag, spans: [span], text, isTypo }) => {
    const targetSpan = mutant.mapSpan(file, kind === 'end-tag' ? { ...span, start: tag } : span);
    const hits = newFindings.filter(createOverlapTest(mutant.tree.getFile(file.path) ?? file, targetSpan));
    return {
      kind,
      isTypo,
      isOutside: false,
      isError: hits.some(({ severity }) => severity === 'error'),
      description: `${file.path}:${file.getPosition(span.start).line}\t${file.slice(span)} -> ${text}`,
      miss: hits.length > 0 ? undefined : isTypo ? 'a typo' : 'another name',
    };
  });
}

export async function measureRecall(
  application: string,
  tree: Tree,
  result: Result,
  { seed, kinds }: { seed: string; kinds: readonly AnyMutationKind[] },
): Promise<Recall> {
  const mutations = kinds.some((kind) => kind in KINDS) ? chooseMutations(new ApplicationScan(tree), seed) : [];
  const original = { tree, result, findingKeys: new Set(getErrorsAndWarnings(result).map(getFindingKey)) };
  const attempts: MutationAttempt[] = [];
  // One kind at a time, so that no kind masks another or is credited with another's finding.
  for (const kind of kinds) {
    const group = mutations.filter((mutation) => mutation.kind === kind);
    for (const entry of await checkUntilStable(group, original)) attempts.push(createAttempt(...entry));
  }
  const misspellings = misspellReferences(tree, seed).filter(({ kind }) => kinds.includes(kind));
  return { application, attempts: [...attempts, ...(await checkReferenceMutations(misspellings, original))] };
}
