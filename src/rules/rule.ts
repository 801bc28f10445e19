import type { Application } from '../application/application.js';
import type { RuleId, Severity } from '../config/rule-ids.js';
import type { Expression } from '../el/expression.js';
import type { Location } from '../source/source-file.js';
import type { TypeCheckError, TypeCheckErrorOfKind, TagError } from '../types/type-check-error.js';
import type { CallSite, Instantiation, PageVariables } from '../views/results.js';
import type { Evidence } from './evidence.js';
import type { Message, OptionalSentence } from './messages/message.js';
import type { Finding } from './result.js';

/** A rule's description of one error. `name`, `owner`, `suggestion`, `supplier` and `fix` become the fields of `Finding`. */
export interface Diagnosis {
  readonly message: Message;
  /** The sentences after `message`: explanations and suggested fixes. They may differ between uses of one defect. */
  readonly details?: readonly OptionalSentence[];
  readonly evidence: Evidence;
  readonly name?: string | undefined;
  readonly owner?: string | undefined;
  /** Identifies the root cause, where `name` and `owner` do not. A rule's findings with one key share a `mistake` id. */
  readonly rootCauseKey?: string | undefined;
  readonly suggestion?: string | undefined;
  readonly supplier?: string | undefined;
  readonly fix?: string | undefined;
  readonly edits?: readonly { readonly location: Location; readonly text: string }[] | undefined;
  readonly declaration?: { readonly location: Location | undefined; readonly message: string } | undefined;
}

export interface RuleContext {
  readonly application: Application;
  readonly variables: PageVariables;
  readonly instantiation: Instantiation;
  readonly getCallers: () => readonly CallSite[];
}

export interface ExpressionRuleContext extends RuleContext {
  readonly expression: Expression;
  /** The expression is in an XML comment, which Facelets evaluates. */
  readonly inComment: boolean;
}

/** Returns undefined to leave `error` to another rule. */
export type ErrorHandler<CheckerError, Context> = (error: CheckerError, context: Context) => Diagnosis | undefined;

/** A rule infers nothing. It formats the errors that the checker recorded, and supplies the evidence for `severity.ts`. */
export interface Rule {
  readonly id: RuleId;
  /** The highest severity that it reports by default. */
  readonly severity: Severity | 'off';
  readonly summary: string;
  /** What happens at runtime, and how to fix it. */
  readonly help: string;
  /** Set if its findings are vulnerabilities. `severityScore` is on the CVSS scale, from 0.1 to 10. */
  readonly security?: { readonly cweIds: readonly number[]; readonly severityScore: number };
  /**
   * Returns the findings to report in place of the rule's `findings`, where one edit corrects many. A baseline, a
   * comparison with a base and the editor see the findings before this step.
   */
  readonly mergeFindings?: (findings: readonly Finding[]) => Finding[];
  readonly expressionErrors?: {
    readonly [Kind in TypeCheckError['kind']]?: ErrorHandler<TypeCheckErrorOfKind<Kind>, ExpressionRuleContext>;
  };
  readonly tagErrors?: {
    readonly [Kind in TagError['kind']]?: ErrorHandler<Extract<TagError, { kind: Kind }>, RuleContext>;
  };
}
