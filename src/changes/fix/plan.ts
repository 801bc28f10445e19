// Selects the edits of --fix by generate-and-validate. Each round applies the proposed edits in memory, checks again,
// and drops those that do not resolve. It repeats until a fixed point, which it reaches because each span is tried only
// once.
import { posix } from 'node:path';
import type { RuleId } from '../../config/rule-ids.js';
import { toFileSpan } from '../../el/expression.js';
import type { InferenceResult, ExpressionResults } from '../../views/results.js';
import { memoize } from '../../support/memoize.js';
import type { Program } from '../../program/create-program.js';
import { getFixEdits, type Finding, type Region } from '../../rules/result.js';
import { isOverlapping, type Span } from '../../source/source-file.js';
import type { Tree } from '../../source/tree.js';
import { DECLARING_ATTRIBUTE_BY_RULE } from '../causes/component.js';
import { toSpan } from '../region.js';
import { EditedTree, type PlannedEdit } from './edited-tree.js';

export interface FixCheckResult {
  readonly program: Program;
  /** The reported findings. Only their fixes are tried. */
  readonly findings: readonly Finding[];
}

const INFORMATIONAL_RULES: ReadonlySet<RuleId> = new Set(['unverified', 'undeclared-type', 'unused-ignore']);

/** One check of the edited files, with all locations mapped back to the original files. */
class FixTrial {
  private readonly getErrorSpans: (path: string) => readonly Span[];
  private readonly getExpressionSpans: (
    path: string,
  ) => readonly (Span & { readonly expressionResults: ExpressionResults })[];

  constructor(
    private readonly edited: EditedTree,
    private readonly checked: FixCheckResult,
  ) {
    const { result, views } = checked.program;
    const findings = Map.groupBy(
      result.findings.filter(({ rule }) => !INFORMATIONAL_RULES.has(rule)),
      ({ file }) => file,
    );
    const expressionsByFile = Map.groupBy(views.expressions, ({ expression }) => expression.file.path);
    this.getErrorSpans = memoize((path: string) =>
      (findings.get(path) ?? []).map((finding) => this.getOriginalSpan(finding)),
    );
    this.getExpressionSpans = memoize((path: string) =>
      (expressionsByFile.get(path) ?? []).map((expressionResults) => ({
        ...edited.toOriginalSpan(path, expressionResults.expression),
        expressionResults,
      })),
    );
  }

  proposeEdits(original: Tree, findings = this.checked.findings): PlannedEdit[] {
    return findings.flatMap((finding) => {
      const [fix, ...otherFixes] = getFixEdits(finding);
      const file = fix && original.getFile(finding.file);
      if (!fix || !file) return [];
      const span = this.getOriginalSpan(finding);
      const isRename = finding.related.some(({ kind }) => kind === 'cause');
      // A name inside an entity's expansion has the span of its entire expression.
      if (/[&{\r\n]/.test(file.slice(span))) return [];
      const edit = { file, ...span, text: fix.text, isRename };
      const otherEdits = otherFixes.map((other) => ({
        ...edit,
        ...this.getOriginalSpan(other),
        text: other.text,
        primaryEdit: edit,
      }));
      // A finding with no expression does not depend on a caller, even if it is in an EL string.
      const isAlwaysFailing = finding.expression === '' || this.failsForEveryCaller(edit);
      return isAlwaysFailing && this.isRenamedInEveryView(finding) ? [edit, ...otherEdits] : [];
    });
  }

  /** Whether the new name has no finding, and is known to resolve for every caller. */
  isResolved(edit: PlannedEdit): boolean {
    if (this.findErrorsInSpan(edit.file.path, edit).length > 0) return false;
    const expressionResults = this.findExpressionResults(edit);
    if (!expressionResults) return true;
    const results = this.getEvaluatedResults(expressionResults, edit);
    return (
      expressionResults.verifiedCount + results.length > 0 &&
      results.every(
        ({ errors, unverifiedAccesses }) =>
          ![...errors, ...unverifiedAccesses].some((span) => this.isOnEdit(expressionResults, span, edit)),
      )
    );
  }

  /** Whether no caller can be relying on the old name, as one does that passes a Map or an unknown type. */
  private failsForEveryCaller(edit: PlannedEdit): boolean {
    const expressionResults = this.findExpressionResults(edit);
    if (!expressionResults) return true;
    const hasError = ({ errors }: InferenceResult): boolean =>
      errors.some((errorSpan) => !errorSpan.isPartial && this.isOnEdit(expressionResults, errorSpan, edit));
    const results = this.getEvaluatedResults(expressionResults, edit);
    // An additional result is a fragment's use of an expression that is clean where it is written.
    if (results.some((result) => result.isAdditional && hasError(result))) return results.every(hasError);
    return (
      expressionResults.verifiedCount === 0 &&
      results.every((result) => result.isAdditional === true || hasError(result))
    );
  }

  /** An id, a widget or a relative outcome is resolved in each view that includes the file of `finding`. */
  private isRenamedInEveryView({ rule, file, name, related }: Finding): boolean {
    const cause = related.find(({ kind }) => kind === 'cause');
    const isRelativeOutcome = rule === 'unknown-outcome' && !name?.startsWith('/');
    if (!cause || !(isRelativeOutcome || DECLARING_ATTRIBUTE_BY_RULE.has(rule))) return true;
    const { views } = this.checked.program;
    const rootPaths = views.findRoots([file]);
    if (isRelativeOutcome) return new Set([...rootPaths].map((view) => posix.dirname(view))).size <= 1;
    return rootPaths.isSubsetOf(views.findRoots([cause.file]));
  }

  /** Returns the results of each caller, except those that omit an optional parameter and so never evaluate `edit`. */
  private getEvaluatedResults(expressionResults: ExpressionResults, edit: PlannedEdit): InferenceResult[] {
    return expressionResults.results.filter(
      ({ unverifiedAccesses }) =>
        !unverifiedAccesses.some(
          (access) => access.cause.kind === 'optional-parameter' && this.isOnEdit(expressionResults, access, edit),
        ),
    );
  }

  private isOnEdit({ expression }: ExpressionResults, span: Span, edit: PlannedEdit): boolean {
    return isOverlapping(this.edited.toOriginalSpan(edit.file.path, toFileSpan(expression, span)), edit);
  }

  /** Returns the spans of the findings in the expression that contains `edit`. */
  findErrorsInExpression(edit: PlannedEdit): Span[] {
    const expressionResults = this.findExpressionResults(edit);
    return expressionResults
      ? this.findErrorsInSpan(edit.file.path, this.edited.toOriginalSpan(edit.file.path, expressionResults.expression))
      : [];
  }

  private findErrorsInSpan(path: string, span: Span): Span[] {
    return this.getErrorSpans(path).filter((candidate) => isOverlapping(candidate, span));
  }

  private findExpressionResults(edit: PlannedEdit): ExpressionResults | undefined {
    return this.getExpressionSpans(edit.file.path).find((candidate) => isOverlapping(candidate, edit))
      ?.expressionResults;
  }

  private getOriginalSpan(region: Region): Span {
    const file = this.edited.tree.getFile(region.file);
    return file ? this.edited.toOriginalSpan(region.file, toSpan(file, region)) : { start: 0, end: 0 };
  }
}

/** Returns those of `findings` whose fix the first round of `planFixes` would try. This needs no further check. */
export function selectFixableFindings(program: Program, findings: readonly Finding[]): Set<Finding> {
  const trial = new FixTrial(new EditedTree(program.tree, []), { program, findings });
  return new Set(findings.filter((finding) => trial.proposeEdits(program.tree, [finding]).length > 0));
}

/**
 * Returns the edits, and the check result with them applied. One edit may reveal the next, as in `Cart.getLines.size`.
 * An edit that reveals an error with no fix is rejected as a wrong guess, unless it propagates a rename: the base had
 * that error too. `renameEdits` are tried with the first round, where no finding's own fix overlaps them.
 */
export async function planFixes<Result extends FixCheckResult>(
  initialResult: Result,
  renameEdits: readonly PlannedEdit[],
  canWrite: (edit: PlannedEdit) => boolean,
  recheck: (edited: EditedTree) => Promise<Result>,
): Promise<{ edits: readonly PlannedEdit[]; checked: Result }> {
  const { tree } = initialResult.program;
  const initialTrial = new FixTrial(new EditedTree(tree, []), initialResult);
  const triedEdits = new Map<string, PlannedEdit[]>();
  const isUntried = (edit: PlannedEdit): boolean => {
    const fileEdits = triedEdits.get(edit.file.path) ?? [];
    if (fileEdits.some((other) => isOverlapping(other, edit))) return false;
    triedEdits.set(edit.file.path, [...fileEdits, edit]);
    return true;
  };
  let [edits, checked, trial]: [PlannedEdit[], Result, FixTrial] = [[], initialResult, initialTrial];
  const isRevealingError = (edit: PlannedEdit): boolean => {
    if (edit.isRename) return false;
    const initialErrors = initialTrial.findErrorsInExpression(edit);
    return trial
      .findErrorsInExpression(edit)
      .some((errorSpan) => !initialErrors.some(({ start }) => start === errorSpan.start));
  };
  for (;;) {
    const newEdits = [...trial.proposeEdits(tree), ...renameEdits].filter((edit) => isUntried(edit) && canWrite(edit));
    const keptEdits = edits.filter(
      (edit) => trial.isResolved(edit.primaryEdit ?? edit) && (newEdits.length > 0 || !isRevealingError(edit)),
    );
    if (newEdits.length === 0 && keptEdits.length === edits.length) return { edits, checked };
    edits = [...keptEdits, ...newEdits];
    const edited = new EditedTree(tree, edits);
    checked = edits.length === 0 ? initialResult : await recheck(edited);
    trial = new FixTrial(edited, checked);
  }
}
