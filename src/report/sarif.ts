import { gzipSync } from 'node:zlib';
import { SarifBuilder, SarifResultBuilder, SarifRuleBuilder, SarifRunBuilder } from 'node-sarif-builder';
import type { Invocation, ReportingDescriptor, Result } from 'sarif';
import { compareSeverities } from '../config/rule-ids.js';
import { RULES } from '../rules/all.generated.js';
import type { Finding } from '../rules/result.js';
import { formatJson } from './json.js';
import type { Report } from './report.js';
import { createTextMessage, type SarifResultOptions, createSarifResults } from './sarif-results.js';
import { getRuleUrl, TOOL, type ToolSource } from './tool.js';

export interface SarifOptions extends SarifResultOptions {
  /**
   * Distinguishes this analysis from others of the same commit. Without it, upload-sarif's `category` input applies.
   */
  readonly category?: string | undefined;
  /** Where each rule's `helpUri` points. */
  readonly toolSource?: ToolSource | undefined;
}

type SarifInput = Pick<Report, 'findings' | 'internalErrors'>;

// GitHub rejects a file that exceeds either limit.
const MAX_RESULTS = 25_000;
const MAX_GZIPPED_BYTES = 10_000_000;

/** Returns the tag by which GitHub links an alert to its CWE entry. */
function formatCweTag(cweId: number): string {
  return `external/cwe/cwe-${String(cweId).padStart(3, '0')}`;
}

function createRuleDescriptor(
  { id, severity, summary, help, security }: (typeof RULES)[number],
  toolSource: ToolSource | undefined,
): ReportingDescriptor {
  const level = severity === 'off' ? 'note' : severity;
  return {
    id,
    name: id.replace(/(?:^|-)(\w)/g, (_match, initial: string) => initial.toUpperCase()),
    shortDescription: { text: summary },
    fullDescription: { text: summary },
    help: { text: help, markdown: help },
    helpUri: getRuleUrl(id, toolSource),
    defaultConfiguration: { level, ...(severity === 'off' && { enabled: false }) },
    properties: {
      tags: security ? ['security', 'jsf', ...security.cweIds.map(formatCweTag)] : ['correctness', 'jsf'],
      ...(security && { 'security-severity': security.severityScore.toFixed(1) }),
      precision: level === 'error' ? 'very-high' : 'high',
      'problem.severity': level === 'note' ? 'recommendation' : level,
    },
  };
}

function createInvocation({ internalErrors }: SarifInput, omittedCount: number): Invocation {
  const truncationMessage = `${omittedCount} of the least severe findings are omitted to stay within GitHub's limits.`;
  const notifications = [
    ...internalErrors.map(({ file, message }) => ({ level: 'error' as const, text: `${file}: ${message}` })),
    ...(omittedCount > 0 ? [{ level: 'warning' as const, text: truncationMessage }] : []),
  ].map(({ level, text }) => ({ level, message: createTextMessage(text) }));
  return {
    executionSuccessful: internalErrors.length === 0,
    ...(notifications.length > 0 && { toolExecutionNotifications: notifications }),
  };
}

// The builder's own initSimple and writers are not used: they guess end columns, and throw on some quoted text.
function serializeSarifLog(
  report: SarifInput,
  results: readonly Result[],
  { category, toolSource }: SarifOptions,
): string {
  const run = new SarifRunBuilder({
    tool: { driver: { name: TOOL.name, version: TOOL.version, semanticVersion: TOOL.version, rules: [] } },
    ...(category && { automationDetails: { id: category.endsWith('/') ? category : `${category}/` } }),
    columnKind: 'utf16CodeUnits',
    invocations: [createInvocation(report, report.findings.length - results.length)],
  });
  for (const rule of RULES) run.addRule(new SarifRuleBuilder(createRuleDescriptor(rule, toolSource)));
  for (const result of results) run.addResult(new SarifResultBuilder(result));
  const builder = new SarifBuilder({ $schema: 'https://json.schemastore.org/sarif-2.1.0.json' });
  builder.addRun(run);
  const log = builder.buildSarifOutput();
  for (const artifact of log.runs[0]?.artifacts ?? []) delete artifact.sourceLanguage;
  return formatJson(log);
}

function sortBySeverity(findings: readonly Finding[]): Finding[] {
  return findings.toSorted((a, b) => compareSeverities(a.severity, b.severity));
}

/** A SARIF 2.1.0 log that GitHub's code scanning accepts, and how many findings its limits left out. */
export function buildSarif(report: SarifInput, options: SarifOptions): { text: string; omitted: number } {
  let results = createSarifResults(sortBySeverity(report.findings).slice(0, MAX_RESULTS), options);
  for (;;) {
    const text = serializeSarifLog(report, results, options);
    const size = text.length < MAX_GZIPPED_BYTES / 4 ? text.length : gzipSync(text).length;
    if (size <= MAX_GZIPPED_BYTES || results.length === 0) {
      return { text, omitted: report.findings.length - results.length };
    }
    results = results.slice(0, Math.floor((results.length * 0.95 * MAX_GZIPPED_BYTES) / size));
  }
}

export function renderSarif(report: SarifInput, options: SarifOptions): string {
  return buildSarif(report, options).text;
}
