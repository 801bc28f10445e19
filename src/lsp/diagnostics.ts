// Converts findings to diagnostics and quick fixes.
import {
  CodeActionKind,
  DiagnosticSeverity,
  Range,
  type CodeAction,
  type Diagnostic,
  type Position,
} from 'vscode-languageserver';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import { getRuleUrl, TOOL } from '../report/tool.js';
import { getFixEdits, type Finding } from '../rules/result.js';
import { toLspLocation, toRange } from './positions.js';
import type { Snapshot } from './session.js';

const SEVERITIES: Record<Finding['severity'], DiagnosticSeverity> = {
  error: DiagnosticSeverity.Error,
  warning: DiagnosticSeverity.Warning,
  note: DiagnosticSeverity.Information,
};

function toDiagnostic(directory: string, finding: Finding): Diagnostic {
  return {
    range: toRange(finding),
    severity: SEVERITIES[finding.severity],
    source: TOOL.name,
    code: finding.rule,
    codeDescription: { href: getRuleUrl(finding.rule) },
    message: finding.message,
    relatedInformation: finding.related.map((related) => ({
      location: toLspLocation(directory, related),
      message: related.message,
    })),
  };
}

export function getDiagnostics(directory: string, { findings, program }: Snapshot, path: string): Diagnostic[] {
  const failures = program.result.internalErrors
    .filter(({ file }) => file === path)
    .map(({ message }) => ({
      range: Range.create(0, 0, 0, 0),
      severity: DiagnosticSeverity.Warning,
      source: TOOL.name,
      message: `Internal error, so this file is not fully checked. ${message}`,
    }));
  const fileFindings = findings.filter(({ file }) => file === path);
  return [...failures, ...fileFindings.map((finding) => toDiagnostic(directory, finding))];
}

function isAfter(a: Position, b: Position): boolean {
  return (a.line - b.line || a.character - b.character) > 0;
}

/** Returns a quick fix for each of `findings` that touches `range`. Only a certain fix is marked as preferred. */
export function getQuickFixes(
  directory: string,
  document: TextDocument,
  findings: readonly Finding[],
  range: Range,
): CodeAction[] {
  return findings.flatMap((finding): CodeAction | [] => {
    const diagnostic = toDiagnostic(directory, finding);
    if (isAfter(diagnostic.range.start, range.end) || isAfter(range.start, diagnostic.range.end)) return [];
    // A suggestion replaces the name, and the region of some findings spans other text.
    const edits = getFixEdits(finding).map((edit) => ({ range: toRange(edit), newText: edit.text }));
    const newText =
      edits[0]?.newText ?? (document.getText(diagnostic.range) === finding.name ? finding.suggestion : undefined);
    if (newText === undefined) return [];
    return {
      title: `Change to '${newText}'`,
      kind: CodeActionKind.QuickFix,
      diagnostics: [diagnostic],
      isPreferred: edits.length > 0,
      edit: { changes: { [document.uri]: edits.length > 0 ? edits : [{ range: diagnostic.range, newText }] } },
    };
  });
}
