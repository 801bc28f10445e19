import type { JavaField, JavaMethod } from '../java/model.js';
import type { Location, Span } from '../source/source-file.js';
import type { UnknownReason } from './unknown-reason.js';
import type { ElType } from './el-type.js';

/** The declaration that a reference resolved to. */
export interface ResolvedSymbol {
  /** A `name` is a bean, a bundle's variable or another application-wide name. A `variable` is declared in a page. */
  readonly kind:
    | 'member'
    | 'name'
    | 'variable'
    | 'class'
    | 'key'
    | 'function'
    | 'file'
    | 'tag'
    | 'attribute'
    | 'id'
    | 'widget'
    | 'outcome'
    | 'converter'
    | 'validator';
  /** The class, bundle, tag library or file in which `name` is declared. */
  readonly owner?: string | undefined;
  /** For a member, its name in Java. For a file, its path in the tree. */
  readonly name: string;
  /** For `explain`: "Order.getTotal()", "the var of <h:dataTable>". */
  readonly description?: string;
  readonly location?: Location | undefined;
  /**
   * The Java members that the reference uses: a getter (with its setter if the expression is written to), a method or a
   * field.
   */
  readonly members?: readonly (JavaMethod | JavaField | { readonly owner: string; readonly name: string })[];
}

/**
 * One variable, property, method or function name in an expression. Its span is relative to the expression's source.
 */
export interface ResolvedReference extends Span {
  readonly kind: 'variable' | 'property' | 'method' | 'function';
  readonly name: string;
  /** The type on which the name was looked up. Undefined for a variable or a function. */
  readonly base: ElType | undefined;
  readonly type: ElType;
  /** Empty for a Map key, an index, and a reference that failed or is unverified. */
  readonly symbols: readonly ResolvedSymbol[];
}

/** An access that could not be checked. Its span is relative to the expression's source. */
export interface UnverifiedAccess extends Span {
  readonly cause: UnknownReason;
}
