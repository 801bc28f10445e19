import type { ElNode } from '../el/ast.js';
import type { Expression } from '../el/expression.js';
import { getAccessPath } from '../el/path.js';
import type { MethodContract } from '../frameworks/tag.js';
import type { Page } from '../pages/page.js';
import type { Span } from '../source/source-file.js';
import type { Binding, CallerError } from './binding.js';
import {
  type UnknownReason,
  OPTIONAL_PARAMETER,
  SCOPED_ATTRIBUTE,
  createUntypedNameReason,
  createUntypedPropertyReason,
} from './unknown-reason.js';
import type { TypeCheckError, TypeCheckErrorDetail } from './type-check-error.js';
import type { RuntimeFeature } from './features.js';
import type { LookupResult } from './lookup.js';
import type { Scope } from './scope.js';
import type { UnverifiedAccess, ResolvedReference } from './resolved-reference.js';
import { TypeProvenance } from './provenance.js';
import { ERROR_TYPE, getUnknownType, type ElType } from './el-type.js';
import type { TypeCheckContext } from './type-check-context.js';

/** How the tag uses an expression. It determines what the last member of an access chain must be. */
export type ExpressionUse =
  | { readonly kind: 'value' | 'condition' }
  /**
   * Both a property and a method are accepted. `access` is what the tag does with a property, if that is known. A
   * `forward`ed property is checked where the callee uses it.
   */
  | { readonly kind: 'either'; readonly access?: 'read' | 'forward' }
  | { readonly kind: 'method'; readonly contract: MethodContract | undefined }
  | {
      readonly kind: 'write';
      readonly alsoReads: boolean;
      readonly isCertain: boolean;
      readonly canBeDisabled?: boolean;
    };

export const VALUE_USE: ExpressionUse = { kind: 'value' };
export const VALUE_OR_METHOD_USE: ExpressionUse = { kind: 'either' };
export const READ_OR_INVOKE_USE: ExpressionUse = { kind: 'either', access: 'read' };

/** The environment in which an expression is inferred. */
export interface ExpressionContext {
  readonly context: TypeCheckContext;
  /** The page that is being checked, if any. */
  readonly page?: Page;
  readonly scope: Scope;
  readonly namespaces: ReadonlyMap<string, string>;
  readonly inJsp: boolean;
  /** In an included file, where an undeclared name may be an optional parameter. */
  readonly inFragment: boolean;
  /** The types that the page's `@elvariable` comments declare. */
  readonly hints: ReadonlyMap<string, Binding>;
}

const EMPTY_MAP = new Map<never, never>();

/** Returns the context of an expression that has no tag libraries, type hints or callers. */
export function createPlainContext(context: TypeCheckContext, scope: Scope, inJsp = false): ExpressionContext {
  return { context, scope, namespaces: EMPTY_MAP, inJsp, inFragment: false, hints: EMPTY_MAP };
}

/**
 * The state of inferring one expression in one context. Collects its errors, unverified accesses and resolved
 * references.
 */
export class ExpressionInference {
  readonly errors: TypeCheckError[] = [];
  readonly unverifiedAccesses: UnverifiedAccess[] = [];
  readonly references: ResolvedReference[] = [];
  readonly context: TypeCheckContext;
  scope: Scope;
  /** The provenance of the root variable of the access chain being inferred. */
  rootProvenance: TypeProvenance = TypeProvenance.Local;
  /** The least certain provenance of all root variables so far. */
  provenance: TypeProvenance = TypeProvenance.Local;
  /** Set if the expression writes to a variable that a caller bound to a read-only property. */
  unwritableArgumentError: CallerError | undefined;
  /** Set if the expression reads or invokes a variable whose argument does not support that use. */
  unreadableArgumentError: CallerError | undefined;
  /** Loop variables that the arguments behind its variables refer to, but that are not in scope here. */
  unboundLoopVariables: string[] | undefined;
  /** A tag's variable that the expression refers to, but that an implicit object shadows. */
  shadowedVariable: string | undefined;
  /** The variables that the expression assigns. */
  assignedVariables: Map<string, Binding> | undefined;
  private branchDepth = 0;

  constructor(
    readonly expressionContext: ExpressionContext,
    readonly expression: Expression,
    private readonly inferNodeType: (inference: ExpressionInference, node: ElNode, use: ExpressionUse) => ElType,
  ) {
    this.context = expressionContext.context;
    this.scope = expressionContext.scope;
  }

  inferType(node: ElNode, use: ExpressionUse = VALUE_USE): ElType {
    return this.inferNodeType(this, node, use);
  }

  /** Infers the type of a `node` that may be skipped at run time. Its errors get `isInBranch`. */
  inferBranchType(node: ElNode, use: ExpressionUse = VALUE_USE): ElType {
    this.branchDepth++;
    const elType = this.inferType(node, use);
    this.branchDepth--;
    return elType;
  }

  inferTypeInScope(scope: Scope, node: ElNode): ElType {
    const outerScope = this.scope;
    this.scope = scope;
    const elType = this.inferType(node);
    this.scope = outerScope;
    return elType;
  }

  recordProvenance(provenance: TypeProvenance): void {
    this.rootProvenance = provenance;
    if (provenance > this.provenance) this.provenance = provenance;
  }

  reportError({ start, end }: Span, detail: TypeCheckErrorDetail, isPartial = false): ElType {
    if (!this.errors.some((error) => error.start === start && error.kind === detail.kind)) {
      const { rootProvenance: provenance, shadowedVariable } = this;

      this.errors.push({
        start,
        end,
        provenance,
        isInBranch: this.branchDepth > 0,
        isPartial,
        shadowedVariable,
        ...detail,
      });
    }
    if (detail.kind !== 'unresolved-name' && detail.kind !== 'composite-attribute') return ERROR_TYPE;
    if (detail.unknownCallers) return getUnknownType(detail.unknownCallers);
    if (this.expressionContext.inJsp && this.expression.marker === '$') return getUnknownType(SCOPED_ATTRIBUTE);
    return this.expressionContext.inFragment ? getUnknownType(OPTIONAL_PARAMETER) : ERROR_TYPE;
  }

  /** Records that the errors for which `isAffected` is true occur only under the condition `onlyWhen`. */
  markErrorsConditional(onlyWhen: string, isAffected: (error: TypeCheckError) => boolean = () => true): void {
    for (const [index, error] of this.errors.entries())
      if (isAffected(error)) this.errors[index] = { ...error, onlyWhen };
  }

  reportUnverified({ start, end }: Span, cause: UnknownReason): ElType {
    this.unverifiedAccesses.push({ start, end, cause });
    return getUnknownType(cause);
  }

  requireFeature(feature: RuntimeFeature, span: Span): void {
    if (!this.context.unsupportedFeatures.has(feature) || this.errors.some((error) => error.kind === 'feature')) return;
    this.reportError(span, { kind: 'feature', feature, name: this.getSourceText(span) });
  }

  getSourceText({ start, end }: Span): string {
    return this.expression.parsed.source.slice(start, end);
  }

  /** Records the result of `lookup` and returns its type. `object` is the receiver's node. */
  recordLookup(lookup: LookupResult, reference: Omit<ResolvedReference, 'type' | 'symbols'>, object?: ElNode): ElType {
    const elType = this.applyLookup(lookup, reference, object);
    const { kind, name, base, start, end } = reference;
    this.references.push({
      kind,
      name,
      base,
      start,
      end,
      type: elType,
      symbols: lookup.kind === 'found' ? lookup.symbols : [],
    });
    return elType;
  }

  private applyLookup(lookup: LookupResult, span: Span, object: ElNode | undefined): ElType {
    switch (lookup.kind) {
      case 'found':
        if (lookup.branchError) this.reportError(span, lookup.branchError, true);
        return lookup.type;
      case 'unknown':
        return this.reportUnverified(span, lookup.cause);
      case 'untyped':
        if (object?.kind === 'identifier')
          return this.reportUnverified(span, createUntypedNameReason(object.name, 'which is an Object'));
        return this.reportUnverified(
          span,
          createUntypedPropertyReason(getAccessPath(object)?.join('.') ?? this.getSourceText(object ?? span)),
        );
      case 'missing':
        return this.reportError(span, lookup.error);
    }
  }
}
