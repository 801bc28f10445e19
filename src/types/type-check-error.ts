import type { Bundle, FunctionDeclaration, TagLibrary } from '../application/application.js';
import type { ElNode } from '../el/ast.js';
import type { MethodContract } from '../frameworks/tag.js';
import type { BeanProperty, BoundMethod } from '../java/class-index.js';
import type { JavaClass, JavaType } from '../java/model.js';
import type { Page } from '../pages/page.js';
import type { Location, Span } from '../source/source-file.js';
import type { UnknownReason } from './unknown-reason.js';
import type { ComponentTreeError } from './component-error.js';
import type { RuntimeFeature } from './features.js';
import type { JavaReferenceError } from './java-reference-error.js';
import type { LifecycleError } from './lifecycle-error.js';
import type { MissingTranslationError } from './message-error.js';
import type { NonElReferenceError } from './reference-error.js';
import type { RenamedNameError } from './renamed-name-error.js';
import { TypeProvenance } from './provenance.js';
import type { CompositeComponent, JavaElType, NonUnionElType, ElType } from './el-type.js';
import type { Assumption } from './assumption.js';

/** The type on which a member was looked up. */
export interface Receiver {
  readonly type: NonUnionElType;
  /**
   * The member may still exist: the run-time class may extend this library type, or the type is a built-in description
   * of possibly another version.
   */
  readonly isExtensible: boolean;
}

/** The page variables in scope at an error. */
export interface VisibleVariables {
  collectNames(): string[];
  read(name: string): { readonly type: ElType } | undefined;
}

/** A failed check. It holds only facts: the rules decide whether it becomes a finding, and write the message. */
export type TypeCheckErrorDetail = { readonly assumption?: Assumption } & (
  | { readonly kind: 'syntax'; readonly message: string; readonly isLimit: boolean; readonly mayDiffer?: boolean }
  | {
      readonly kind: 'unresolved-name';
      readonly name: string;
      /** The property or method that is accessed on `name`. */
      readonly member: string | undefined;
      readonly scope: VisibleVariables;
      /** Set if the file may have callers whose variables are unknown. */
      readonly unknownCallers: UnknownReason | undefined;
    }
  | {
      readonly kind: 'missing-property';
      readonly name: string;
      readonly receiver: Receiver;
      /** The class has the property, but is not public. */
      readonly isInaccessible?: true;
    }
  | { readonly kind: 'missing-method'; readonly name: string; readonly receiver: Receiver; readonly isCall: boolean }
  | {
      readonly kind: 'arguments';
      readonly name: string;
      readonly receiver: Receiver;
      readonly overloads: readonly BoundMethod[];
      readonly args: readonly ElType[];
      /** Several overloads match the arguments equally well. */
      readonly isAmbiguous?: boolean;
      /** The first argument that cannot be coerced, if exactly one overload has this arity. */
      readonly mismatch: { readonly index: number; readonly parameter: JavaType; readonly node: ElNode } | undefined;
    }
  | {
      readonly kind: 'signature';
      readonly name: string;
      readonly receiver: Receiver;
      readonly overloads: readonly BoundMethod[];
      readonly contract: MethodContract;
    }
  | { readonly kind: 'not-a-method-expression'; readonly isMixedWithText: boolean }
  | {
      readonly kind: 'read-only';
      readonly name: string;
      readonly receiver: Receiver;
      readonly property: BeanProperty | undefined;
      /** False if a condition may prevent the input from being submitted. */
      readonly isCertain: boolean;
    }
  | { readonly kind: 'not-assignable'; readonly isCertain: boolean; readonly isMixedWithText?: boolean }
  | {
      readonly kind: 'property-type-mismatch';
      readonly needs: 'boolean' | 'many' | 'component' | 'attached';
      readonly declared: ElType;
      /** The class of the tag's component, or the interface of the attached object, such as a converter. */
      readonly expectedClass?: string;
      /** False if a condition may prevent the input from being submitted. */
      readonly isCertain: boolean;
    }
  | { readonly kind: 'not-an-index'; readonly name: string; readonly receiver: Receiver }
  | { readonly kind: 'not-indexable'; readonly receiver: Receiver }
  | {
      readonly kind: 'operand';
      /** Undefined if the tag, not an operator, requires a boolean. */
      readonly operator: string | undefined;
      readonly operand: ElType;
      readonly literal: string | undefined;
      readonly target: JavaElType;
    }
  | { readonly kind: 'enum-constant'; readonly name: string; readonly enumClass: JavaClass }
  | { readonly kind: 'message-key'; readonly name: string; readonly bundle: Bundle }
  | { readonly kind: 'unknown-prefix'; readonly name: string; readonly namespaces: ReadonlyMap<string, string> }
  | {
      readonly kind: 'missing-function';
      readonly name: string;
      readonly prefix: string;
      readonly library: TagLibrary | undefined;
      /** The class that `o:importFunctions` binds to `prefix`. */
      readonly imported?: Receiver;
      /** The library declares the function, but its Java method does not exist. */
      readonly unimplemented?: FunctionDeclaration;
    }
  | {
      readonly kind: 'function-arity';
      readonly prefix: string;
      readonly library: TagLibrary;
      readonly declaration: FunctionDeclaration;
      readonly argumentCount: number;
    }
  | {
      readonly kind: 'function-argument';
      /** Includes the prefix. */
      readonly name: string;
      readonly library: TagLibrary;
      readonly declaration: FunctionDeclaration;
      readonly index: number;
      readonly parameter: JavaType;
      readonly argument: ElType;
      readonly literal: string | undefined;
    }
  | {
      readonly kind: 'composite-attribute';
      readonly name: string;
      readonly composite: CompositeComponent;
      /** Set if the file may have callers whose attributes are unknown. */
      readonly unknownCallers: UnknownReason | undefined;
    }
  | { readonly kind: 'feature'; readonly feature: RuntimeFeature; readonly name: string }
);

export interface TypeCheckErrorSite extends Span {
  /** The provenance of the type of the access chain's root variable. */
  readonly provenance: TypeProvenance;
  /** In a branch that a conditional or short-circuit operator may skip. */
  readonly isInBranch: boolean;
  /** The condition under which it fails, worded to follow "This assumes that". */
  readonly onlyWhen?: string | undefined;
  /** The receiver is a conditional expression, and only some of its branches lack the member. */
  readonly isPartial?: boolean;
  /** A tag's variable that the expression refers to, but that an implicit object shadows. */
  readonly shadowedVariable?: string | undefined;
  /** For an argument passed to a fragment: the location in the fragment where its use fails. */
  readonly user?: Location;
}

/** Its span is relative to the expression's source. */
export type TypeCheckError = TypeCheckErrorDetail & TypeCheckErrorSite;

export type TypeCheckErrorOfKind<Kind extends TypeCheckError['kind']> = Extract<TypeCheckError, { kind: Kind }>;

export function isCallerDependent({ provenance, kind }: TypeCheckError): boolean {
  return provenance === TypeProvenance.Argument || kind === 'composite-attribute';
}

export function isWriteError({ kind }: TypeCheckError): boolean {
  return kind === 'read-only' || kind === 'not-assignable';
}

/** An error in a tag itself, not in one of its expressions. */
export type TagError =
  | NonElReferenceError
  | ComponentTreeError
  | JavaReferenceError
  | LifecycleError
  | MissingTranslationError
  | RenamedNameError
  | {
      readonly kind: 'missing-file';
      readonly location: Location;
      /** The path as it appears in the source. */
      readonly path: string;
      /** The resolved path that was looked up. */
      readonly contextPath: string;
      readonly role: 'include' | 'template' | 'composite' | 'tag-file';
      /** The path came from a variable, so a condition may prevent this value from being used. */
      readonly isIndirect: boolean;
      /** The name of the `ui:insert` whose fallback contains the tag. */
      readonly slotName?: string | undefined;
    }
  | {
      /** An included file exists, but has no Facelets suffix. */
      readonly kind: 'rejected-suffix';
      readonly location: Location;
      readonly path: string;
      /** The implementation that refuses to load it, such as "Mojarra 4.1.24". */
      readonly release: string;
      /** As for `missing-file`. */
      readonly isIndirect: boolean;
    }
  | {
      readonly kind: 'missing-attribute';
      readonly location: Location;
      readonly name: string;
      readonly passed: readonly string[];
      readonly declaration: Location | undefined;
      /** The composite or tag file. */
      readonly callee: Page;
      readonly isComposite: boolean;
    };

const COMPILE_TIME_ERROR_KINDS = new Set<TypeCheckError['kind']>([
  'syntax',
  'unknown-prefix',
  'missing-function',
  'function-arity',
]);

/** Whether the error is thrown when the page is compiled, even if the expression is never evaluated. */
export function isCompileTimeError({ kind }: TypeCheckError): boolean {
  return COMPILE_TIME_ERROR_KINDS.has(kind);
}
