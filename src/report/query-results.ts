// Formats the results of `usages` and `explain` for a terminal.
import stringWidth from 'fast-string-width';
import type { ExplainedExpression, ExplainedInference, ExplainedReference } from '../queries/explanation.js';
import type { Usage, Usages } from '../queries/usages.js';
import { joinParagraphs, TextFormatter, type TextOptions } from './text.js';
import { formatNumber, toSingleLine, formatCount } from './wording.js';

const MAX_CALLERS = 3;
const MAX_INFERENCE_RESULTS = 10;

export function renderUsages({ subjects, usages, unverified }: Usages, options: TextOptions): string {
  const formatter = new TextFormatter(options);
  const { bold, dim } = formatter.colours;
  const formatUsage = (usage: Usage): string => `${formatter.formatLocation(usage)}: ${toSingleLine(usage.expression)}`;
  const unverifiedLines = unverified.map(
    (usage) => `  ${formatUsage(usage)}  ${dim(toSingleLine(`because of ${usage.reason}`))}`,
  );
  const fileCount = new Set(usages.map(({ file }) => file)).size;
  const countText =
    usages.length === 0 ? 'No usages' : `${formatCount(usages.length, 'usage')} in ${formatCount(fileCount, 'file')}`;
  const unverifiedText = unverified.length === 0 ? '' : `, and ${formatNumber(unverified.length)} unverified`;
  return joinParagraphs([
    usages.map(formatUsage),
    formatter.formatSection('Unverified, with the same name', unverifiedLines),
    [
      bold(
        `${toSingleLine(subjects.join(', ')).replace(/^the /, 'The ')}: ${countText.toLowerCase()}${unverifiedText}.`,
      ),
    ],
  ]);
}

function formatResolution({ status, declarations, reason }: ExplainedReference, formatter: TextFormatter): string[] {
  const { dim, red, yellow } = formatter.colours;
  const reasonText = toSingleLine(`because of ${reason}`);
  switch (status) {
    case 'not-found':
      return [red('not found')];
    case 'skipped':
      return [dim('not checked')];
    case 'unverified':
      return [yellow(`unverified ${reasonText}`)];
    case 'resolved': {
      const declarationLines = declarations.map(
        ({ description, at }) => toSingleLine(description) + (at ? `  ${dim(formatter.formatLocation(at))}` : ''),
      );
      return [...declarationLines, ...(reason === undefined ? [] : [yellow(`its type is unknown ${reasonText}`)])];
    }
  }
}

function formatReferenceLabel({ kind, name }: ExplainedReference): string {
  if (kind === 'variable' || name.startsWith('[')) return toSingleLine(name);
  return toSingleLine({ property: `.${name}`, method: `.${name}()`, function: `${name}()` }[kind]);
}

function formatReferenceTable({ steps }: ExplainedInference, indent: string, formatter: TextFormatter): string[] {
  const padColumn = (texts: readonly string[]): string[] => {
    const width = Math.max(...texts.map((text) => stringWidth(text)));
    return texts.map((text) => text + ' '.repeat(width - stringWidth(text) + 2));
  };
  const [labels, types] = [
    padColumn(steps.map(formatReferenceLabel)),
    padColumn(steps.map(({ type }) => toSingleLine(type))),
  ];
  return steps.flatMap((reference, index) => {
    const cells = `${labels[index]}${types[index]}`;
    const [firstLine = '', ...otherLines] = formatResolution(reference, formatter);
    return [cells + firstLine, ...otherLines.map((line) => ' '.repeat(stringWidth(cells)) + line)].map((line) =>
      (indent + line).trimEnd(),
    );
  });
}

function formatInferenceResult(
  inferenceResult: ExplainedInference,
  isOneOfSeveral: boolean,
  formatter: TextFormatter,
): string[] {
  const { callers } = inferenceResult;
  if (callers.length === 0 && !isOneOfSeveral) return formatReferenceTable(inferenceResult, '  ', formatter);
  const callerLocations = callers.slice(0, MAX_CALLERS).map((caller) => formatter.formatLocation(caller));
  const title = callers.length === 0 ? 'With no caller' : `Reached from ${callerLocations.join(', ')}`;
  return [
    `  ${title}${callers.length > MAX_CALLERS ? ' and others' : ''}:`,
    ...formatReferenceTable(inferenceResult, '    ', formatter),
  ];
}

function formatExplanation(explained: ExplainedExpression, formatter: TextFormatter): string[][] {
  const { bold, dim } = formatter.colours;
  const { expression, outcome, filter, reason, remedy, readings, findings } = explained;
  const nonEmptyResults = readings.filter(({ steps }) => steps.length > 0);
  const references = nonEmptyResults.flatMap((inferenceResult) => inferenceResult.steps);
  const remedies = new Set([
    remedy,
    ...references.map((reference) => reference.status === 'unverified' && reference.remedy),
  ]);
  const isReasonShown = references.some((reference) => reference.reason === reason);
  const lines = [
    `${bold(formatter.formatLocation(explained))}: ${toSingleLine(expression)}  ${bold(outcome)}${filter ? ` by ${toSingleLine(filter)}` : ''}`,
    ...nonEmptyResults
      .slice(0, MAX_INFERENCE_RESULTS)
      .flatMap((inferenceResult) => formatInferenceResult(inferenceResult, nonEmptyResults.length > 1, formatter)),
    ...(nonEmptyResults.length > MAX_INFERENCE_RESULTS
      ? [`  And in ${formatCount(nonEmptyResults.length - MAX_INFERENCE_RESULTS, 'more context')}: see --format json.`]
      : []),
    ...(reason === undefined || isReasonShown ? [] : [`  It is unverified because of ${toSingleLine(reason)}.`]),
    ...[...remedies].flatMap((remedyText) =>
      remedyText && outcome === 'unverified' ? [dim(`  ${toSingleLine(remedyText)}`)] : [],
    ),
  ];
  return [lines, ...findings.map((finding) => formatter.formatFinding(finding))];
}

export function renderExplanation(expressions: readonly ExplainedExpression[], options: TextOptions): string {
  const formatter = new TextFormatter(options);
  return joinParagraphs(expressions.flatMap((explained) => formatExplanation(explained, formatter)));
}
