import type { ElNode } from '../el/ast.js';
import type { RuleId, Severity } from '../config/rule-ids.js';

/** Lines and columns start at 1; `endColumn` is one past the last character. */
export interface Region {
  /** Relative to the checked directory, with `/`. */
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
}

export interface RelatedLocation extends Region {
  /** `declaration` is the Java or other declaration; `caller` a tag that includes the page; `cause` a changed line. */
  readonly kind: 'declaration' | 'caller' | 'cause';
  readonly message: string;
}

export interface FixEdit extends Region {
  /** The replacement text for the region. */
  readonly text: string;
}

/** The region spans the invalid name. */
export interface Finding extends Region {
  readonly rule: RuleId;
  readonly severity: Severity;
  readonly message: string;
  /** With its delimiters. Empty for a finding that is not about an expression. */
  readonly expression: string;
  /** The name, key or path that is wrong. */
  readonly name?: string;
  /** The qualified name of the class, or the base name of the bundle, in which `name` was looked up. */
  readonly owner?: string;
  /** The name that was probably intended. */
  readonly suggestion?: string;
  /** For an unknown variable: the unavailable jar, descriptor or resolver that may declare it. */
  readonly supplier?: string;
  /** The replacement text for the region, if the edit is certainly correct. */
  readonly fix?: string;
  /** Replaces `fix` if the fix has several regions, such as a start tag and an end tag. They apply only together. */
  readonly edits?: readonly FixEdit[];
  /** A short id that all findings with one root cause share, such as the uses of one unknown bean. */
  readonly mistake: string;
  readonly related: readonly RelatedLocation[];
  /** Set in a report if no entry point reaches the page. Such findings are listed last. */
  readonly isUnreached?: true;
}

/** Returns the edits of the fix of `finding`, the one at its own region first. Empty if it has no fix. */
export function getFixEdits(finding: Finding): readonly FixEdit[] {
  const { file, line, column, endLine, endColumn, fix: text, edits = [] } = finding;
  return text === undefined ? edits : [{ file, line, column, endLine, endColumn, text }];
}

export type Outcome = 'verified' | 'failed' | 'unverified' | 'excluded';

/** Its region spans the expression with its delimiters. */
export interface CheckedExpression extends Region {
  readonly expression: string;
  readonly outcome: Outcome;
  /** Why it is unverified, and what would let it be checked. */
  readonly reason?: string;
  readonly remedy?: string;
  /** The name of the filter that excluded it. */
  readonly filter?: string;
}

/** A loop variable whose type cannot be known. Its region spans the iterated expression. */
export interface UndeclaredVariable extends Region {
  readonly variable: string;
  /** Its key under `local-variables` in the config. */
  readonly iterates: string;
}

/** Expressions that are unverified for the same reason. */
export interface Cause {
  readonly kind: string;
  /** A noun phrase for what is unknown, such as a class that is not on the classpath. */
  readonly reason: string;
  readonly remedy: string;
  readonly expressions: number;
}

export interface Summary {
  readonly pages: number;
  readonly expressions: number;
  readonly verified: number;
  readonly failed: number;
  readonly unverified: number;
  readonly excluded: number;
}

/** The result of checking one tree. */
export interface Result {
  /** Sorted by file, line, column and rule. */
  readonly findings: readonly Finding[];
  readonly summary: Summary;
  /** The expressions of each outcome, in the same order. */
  readonly verified: readonly CheckedExpression[];
  readonly failed: readonly CheckedExpression[];
  readonly unverified: readonly CheckedExpression[];
  readonly excluded: readonly CheckedExpression[];
  readonly undeclaredVariables: readonly UndeclaredVariable[];
  /** Largest first. */
  readonly causes: readonly Cause[];
  /** How many expressions each filter excluded. */
  readonly filters: readonly { readonly name: string; readonly excluded: number }[];
  /** The pages that are unreadable or exceed a limit. Their unread parts are not counted. */
  readonly unreadPages: readonly string[];
  /** The pages on which the checker itself failed. With any, the result is incomplete and the run fails. */
  readonly internalErrors: readonly { readonly file: string; readonly message: string }[];
}

/** Like an object spread, but it copies getters without calling them, so `verified` stays lazy. */
export function extendResult<Base extends Result, Extension extends object>(
  result: Base,
  extension: Extension,
): Omit<Base, keyof Extension> & Extension {
  const members = { ...Object.getOwnPropertyDescriptors(result), ...Object.getOwnPropertyDescriptors(extension) };
  return Object.defineProperties({}, members) as Omit<Base, keyof Extension> & Extension;
}

/** The argument of a filter function. */
export interface ParsedExpression {
  readonly expression: string;
  readonly file: string;
  /** Undefined if the expression has a syntax error. */
  readonly ast: ElNode | undefined;
}

/** Returns false for an expression that is to be excluded. */
export type ExpressionFilter = (expression: ParsedExpression) => boolean;
