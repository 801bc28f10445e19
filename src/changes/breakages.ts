import { isIdentifier } from '../el/tokens.js';
import { getPrimaryMessage } from '../rules/findings/candidate.js';
import { formatCount, formatSuggestion, joinSentences } from '../rules/messages/message.js';
import type { Finding } from '../rules/result.js';
import { findVariableCause } from './causes/bean.js';
import type { ChangeCause, DetectedRename } from './causes/cause.js';
import { findComponentCause, DECLARING_ATTRIBUTE_BY_RULE } from './causes/component.js';
import { findMessageKeyCause } from './causes/key.js';
import { findMemberCause } from './causes/member.js';
import { findSymbolCause } from './causes/symbol.js';
import type { Breakage } from './comparison.js';
import type { TreeDiff } from './tree-diff.js';
import { toSpan } from './region.js';
import type { NewFinding } from './resolutions/compare-resolutions.js';
import type { ApplicationVersions } from './versions.js';

export interface ExplainedFindings {
  /** The input findings, each with its cause if that is known. */
  readonly findings: readonly Finding[];
  /** Errors first, then by the number of findings. */
  readonly breakages: readonly Breakage[];
  readonly renames?: readonly DetectedRename[];
}

export interface ChangeContext {
  readonly versions: readonly ApplicationVersions[];
  readonly edits: TreeDiff;
  readonly newFindings: readonly NewFinding[];
}

function findCause(versions: ApplicationVersions, finding: Finding, edits: TreeDiff): ChangeCause | undefined {
  switch (finding.rule) {
    case 'unknown-variable':
      return findVariableCause(finding, versions, edits);
    case 'unknown-message-key':
      return findMessageKeyCause(finding, versions, edits);
    case 'unknown-component':
    case 'unknown-widget':
      return findComponentCause(finding, versions, edits);
    case 'duplicate-id':
    case 'misplaced-form':
    case 'missing-include':
      return undefined;
    default:
      return findMemberCause(finding, versions, edits);
  }
}

/** Returns the replacement text, if the finding's region is exactly the old name and `newName` is valid there. */
function createFix(finding: Finding, { newName, isCertain }: ChangeCause, { after }: TreeDiff): string | undefined {
  const file = after.getFile(finding.file);
  if (!file || !isCertain || newName === undefined) return undefined;
  const { start, end } = toSpan(file, finding);
  const sourceText = file.slice({ start, end });
  const isPlainText = /^[\p{L}\p{N} _./?=-]+$/u.test(newName);
  if (sourceText === `'${finding.name}'` && isPlainText) return `'${newName}'`;
  if (sourceText !== finding.name) return undefined;
  if (DECLARING_ATTRIBUTE_BY_RULE.has(finding.rule)) return newName;
  const isQuoted = ['"', "'"].includes(file.slice({ start: start - 1, end: start }));
  return isIdentifier(newName) || (isQuoted && isPlainText) ? newName : undefined;
}

/** These rules' details guess why a name is unknown, so the known cause replaces them. */
function hasSpeculativeDetails({ rule }: Finding): boolean {
  return rule.startsWith('unknown-') || rule === 'missing-resource' || rule === 'missing-include';
}

function addCause(finding: Finding, cause: ChangeCause, edits: TreeDiff): Finding {
  const { change, newName, region, keepsMessage } = cause;
  const statement = hasSpeculativeDetails(finding) && !keepsMessage ? getPrimaryMessage(finding).text : finding.message;
  return {
    ...finding,
    message: joinSentences(statement, `${change} in this change.`, formatSuggestion(newName)),
    suggestion: newName,
    fix: createFix(finding, cause, edits),
    related: [{ ...region, kind: 'cause', message: `${change}.` }, ...finding.related],
  };
}

function createBreakage({ change, region, isDeleted }: ChangeCause, findings: readonly Finding[]): Breakage {
  const [{ name, rule, expression } = { name: '', rule: '', expression: '' }] = findings;
  const uses = formatCount(findings.length, expression === '' ? 'tag' : 'expression');
  const pages = formatCount(new Set(findings.map(({ file }) => file)).size, 'page');
  const verb = (rule === 'read-only-property' ? 'write' : 'use') + (findings.length === 1 ? 's' : '');
  return {
    ...region,
    message: `${change}; ${uses} in ${pages} still ${verb} '${name}'.`,
    severity: findings.some(({ severity }) => severity === 'error') ? 'error' : 'warning',
    isDeleted,
    findings,
  };
}

/** Traces new findings to the edits that caused them. */
export function explainFindings(
  findings: readonly Finding[],
  { versions, edits, newFindings }: ChangeContext,
): ExplainedFindings {
  const pathsByVersions = new Map(versions.map((pair) => [pair, new Set(pair.after.layout.paths)]));
  const getOwningVersions = ({ file }: Finding): ApplicationVersions[] =>
    versions.filter((pair) => pathsByVersions.get(pair)?.has(file));
  const removals = new Map(newFindings.map((newFinding) => [newFinding.finding, newFinding]));

  const renames: DetectedRename[] = [];
  const traced = findings.map((finding) => {
    const { removedSymbol, isPossibleUse } = removals.get(finding) ?? {};
    const found = (finding.severity === 'note' ? [] : getOwningVersions(finding))
      .map(
        (pair) =>
          (removedSymbol && findSymbolCause(finding, removedSymbol, pair, edits)) ?? findCause(pair, finding, edits),
      )
      .find(Boolean);
    const cause = found && isPossibleUse ? { ...found, isCertain: false } : found;
    const { name: oldName } = finding;
    if (cause?.isCertain && cause.rename) renames.push(cause.rename);
    else if (removedSymbol && oldName && cause?.isCertain && cause.newName)
      renames.push({ symbol: removedSymbol, oldName, newName: cause.newName });
    return { cause, finding: cause ? addCause(finding, cause, edits) : finding };
  });
  const byCause = Map.groupBy(
    traced,
    ({ cause, finding }) => cause && JSON.stringify([cause.region, cause.change, finding.name]),
  );
  const breakages = [...byCause.values()].flatMap((group) => {
    const [cause, broken] = [group[0]?.cause, group.map(({ finding }) => finding)];
    return cause ? [createBreakage(cause, broken)] : [];
  });
  breakages.sort((a, b) => a.severity.localeCompare(b.severity) || b.findings.length - a.findings.length);
  return { findings: traced.map(({ finding }) => finding), breakages, renames };
}
