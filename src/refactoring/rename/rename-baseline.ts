// A baseline entry has its finding's file, name and expression, so an edit that changes one must change the entry too.
import { BaselineMatcher, type Baseline, type BaselineEntry } from '../../changes/baseline.js';
import { getIdentityKey, type FindingIdentity } from '../../changes/identity.js';
import { toSpan } from '../../changes/region.js';
import { getExpressionText, toFileSpan, type Expression } from '../../el/expression.js';
import type { Program } from '../../program/create-program.js';
import type { Finding } from '../../rules/result.js';
import { withReplacements } from '../../source/decode.js';
import { containsSpan, SourceFile } from '../../source/source-file.js';
import type { TextEdit } from './edit-set.js';
import type { FileMove } from './rename-plan.js';

/** Returns the decoded text of `expression` with `edits` applied. Their offsets are those of the undecoded file. */
function editExpression(expression: Expression, edits: readonly TextEdit[]): string {
  const text = getExpressionText(expression);
  const offsets = Array.from(
    { length: expression.parsed.source.length + 1 },
    (_, index) => toFileSpan(expression, { start: index, end: index + 1 }).start,
  );
  const replacements = edits
    .map(({ start, end, text: newText }) => ({ start: offsets.indexOf(start), end: offsets.indexOf(end), newText }))
    .filter(({ start, end }) => start >= 0 && end >= 0)
    .map(({ start, end, newText }) => ({ start: start + 2, end: end + 2, text: newText }));
  const edited = withReplacements(new SourceFile('', text), replacements);
  return edited.slice({ start: 0, end: edited.length });
}

/** Returns the name and the expression of `entry` that `edits` change. `finding` is the one that it suppresses. */
function editIdentity(
  { identity }: BaselineEntry,
  finding: Finding | undefined,
  edits: readonly TextEdit[],
  program: Program,
): Partial<FindingIdentity> {
  const file = edits[0]?.file;
  if (!file) return {};
  const span = finding && toSpan(file, finding);
  const name = edits
    .filter((edit) => span && containsSpan(span, edit))
    .reduce((text, edit) => text?.replace(file.slice(edit), () => edit.text), identity.name);
  // An entry has no finding while a missing name earlier in its expression hides it.
  const isQuoted = (candidate: Expression): boolean =>
    edits.some((edit) => containsSpan(candidate, edit)) &&
    (!span || containsSpan(candidate, span)) &&
    getIdentityKey({ ...identity, expression: getExpressionText(candidate) }) === getIdentityKey(identity);
  const expression = program.references
    .getInferences(file.path)
    .find((inference) => isQuoted(inference.expression))?.expression;
  return {
    ...(name !== identity.name && { name }),
    ...(expression && { expression: editExpression(expression, edits) }),
  };
}

/** Returns `baseline` as it must be after `edits` and `moves`. An unchanged entry is returned as the same object. */
export function renameInBaseline(
  baseline: Baseline,
  { edits, moves }: { readonly edits: readonly TextEdit[]; readonly moves: readonly FileMove[] },
  program: Program,
): Baseline {
  const editsByPath = Map.groupBy(edits, ({ file }) => file.path);
  const matcher = new BaselineMatcher(baseline, program.tree);
  const findingsByEntry = new Map(program.result.findings.map((finding) => [matcher.takeEntry(finding), finding]));
  return baseline.map((entry): BaselineEntry => {
    const finding = findingsByEntry.get(entry);
    const move = moves.find(({ from }) => from === entry.identity.file);
    const fileEdits = editsByPath.get(finding?.file ?? entry.identity.file) ?? [];
    const fields = { ...editIdentity(entry, finding, fileEdits, program), ...(move && { file: move.to }) };
    return Object.keys(fields).length > 0 ? { ...entry, identity: { ...entry.identity, ...fields } } : entry;
  });
}
