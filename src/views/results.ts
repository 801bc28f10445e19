// What checking the views of an application produces. These are facts: the rules decide which become findings.
import type { Application } from '../application/application.js';
import type { Expression } from '../el/expression.js';
import type { UnresolvedNameSource } from '../frameworks/name-declarations.js';
import type { Page, PageFacts } from '../pages/page.js';
import type { Problem } from '../source/problem.js';
import type { Location, SourceFile } from '../source/source-file.js';
import type { TypeCheckError, TagError, VisibleVariables } from '../types/type-check-error.js';
import type { UnverifiedAccess, ResolvedReference, ResolvedSymbol } from '../types/resolved-reference.js';
import type { ComputedInclude } from './includes/include-graph.js';
import type { Template } from './template/ir.js';

/** One file, checked in one caller environment. It is shared by all callers that agree in what the file reads. */
export interface Instantiation {
  readonly application: Application;
  readonly file: SourceFile;
  /** Undefined for a descriptor. */
  readonly facts: PageFacts | undefined;
  /** Undefined for a synthetic instantiation, which holds the results of a pass other than type inference. */
  readonly template: Template | undefined;
  /** An `entry` is a page that a browser requests. An `orphan` is a root whose callers are unknown. */
  readonly role: 'entry' | 'orphan' | 'fragment' | 'tag-file' | 'composite';
  readonly callees: Instantiation[];
  readonly literalReferences: LiteralReference[];
  readonly expressions: InferenceResult[];
  readonly untypedReads: VariableRead[];
  readonly tagErrors: TagError[];
  readonly problems: Problem[];
}

/** A variable or a composite's attribute, whose value has an effect only when it is read. */
export interface LazyParameter {
  /** The scope key. */
  readonly name: string;
  readonly isSoleExpression: boolean;
  /** The tag evaluates the value itself, so an exception does not depend on a read. */
  readonly isEager?: boolean;
  /** If the value is null, a read gives an attribute's default, or another variable or bean of that name. */
  readonly hasDefault?: boolean;
}

/** A read of the scope key `name`. If `parameterName` is set, the read happens only when that key is read. */
export interface VariableRead {
  readonly name: string;
  readonly parameterName: string | undefined;
}

export function createInstantiation(
  application: Application,
  { file, facts }: { readonly file: SourceFile; readonly facts?: PageFacts },
  role: Instantiation['role'],
  template?: Template,
): Instantiation {
  const results = { literalReferences: [], expressions: [], untypedReads: [], tagErrors: [], problems: [] };
  return { application, file, facts, template, role, callees: [], ...results };
}

/** A name outside EL, with the result of looking it up. Resolved names are recorded too. */
export interface LiteralReference {
  /** A `constraint` is a requirement other than a name, such as that a form is not nested in another. */
  readonly kind:
    'include' | 'tag' | 'id' | 'widget' | 'outcome' | 'resource' | 'converter' | 'validator' | 'key' | 'constraint';
  readonly name: string;
  readonly location: Location;
  readonly status: 'resolved' | 'missing' | 'unknown';
  readonly symbols: readonly ResolvedSymbol[];
  /** Why the status is `unknown`. */
  readonly reason?: string | undefined;
  /** A condition may keep the reference from being used. */
  readonly isGuarded?: boolean | undefined;
  /** For an id that is not resolved: returns the references that would resolve in its position, for completion. */
  readonly listCandidates?: (() => string[]) | undefined;
  /** The root pages of the views in which it has this result. By default, all that contain its instantiation. */
  readonly viewPaths?: readonly string[] | undefined;
  /** For an outcome, the context paths of the views against which it was resolved, if they are known. */
  readonly viewIds?: readonly string[] | undefined;
}

export function createFileSymbol(file: SourceFile): ResolvedSymbol {
  return { kind: 'file', name: file.path, location: { file, start: 0, end: 0 } };
}

export interface CallSite {
  readonly location: Location;
  readonly caller: Instantiation;
  /** A `rendered` or a `c:if` encloses the calling tag. */
  readonly isGuarded: boolean;
}

/** The result of inferring one expression in one scope. */
export interface InferenceResult {
  readonly expression: Expression;
  readonly instantiation: Instantiation;
  readonly errors: readonly TypeCheckError[];
  readonly unverifiedAccesses: readonly UnverifiedAccess[];
  readonly references: readonly ResolvedReference[];
  /** A `rendered` or a `c:if` of the same file encloses the expression. */
  readonly isGuarded?: boolean;
  /** A `c:if` encloses the expression, so it may not even be compiled. */
  readonly isConditional?: boolean;
  /** The expression has an error, and the literals that the caller passes make an enclosing condition false. */
  readonly isStaticallyDisabled?: boolean;
  /** The expression has an error, and is not built or not rendered, for a reason in its own file or in a caller. */
  readonly isSkipped?: boolean;
  /** The expression is in content that is never built, such as a template client's content outside any `ui:define`. */
  readonly isUnbuilt?: boolean;
  /** The expression is in an attribute that its tag is not known to evaluate. */
  readonly isIgnored?: boolean;
  /** The expression is under `rendered="false"`. */
  readonly isUnrendered?: boolean | undefined;
  /** The parameter whose value contains the expression. */
  readonly parameter?: LazyParameter | undefined;
  /** The expression is a `from-action` whose text no page's action has. */
  readonly isOnlyCompared?: boolean;
  /** The expression is in an XML comment. */
  readonly isInComment?: boolean;
  /** The result describes a fragment's use of a passed expression, in addition to the result where it is written. */
  readonly isAdditional?: boolean;
}

/** One expression with its results in all instantiations. */
export interface ExpressionResults {
  readonly expression: Expression;
  /** How many results have neither an error nor an unverified access. */
  verifiedCount: number;
  /** The other results. */
  results: readonly InferenceResult[];
}

/** Queries over the variables that all pages of one application declare. */
export interface PageVariables {
  /** Returns the tags, in any page, that declare a variable `name`. */
  findDeclarations(name: string): readonly Location[];
  /** Whether `name` may be set by a page of the same view, by a computed include's caller, or by an earlier iteration. */
  canBeSupplied(location: Location, name: string): boolean;
  /** Whether a view may read `parameter`, whose value has an error in `result`. */
  canBeRead(result: InferenceResult, parameter: LazyParameter): boolean;
  /** Returns an unknown tag, in a view that contains `location`, that has `name` as an attribute's value. */
  findUnknownTagWithName(location: Location, name: string): string | undefined;
  /** Returns a tag library that pages use and that is not on the classpath. Its jar may also contain beans. */
  findUnavailableLibrary(): UnresolvedNameSource | undefined;
  /** Returns the first use of the root identifier `name` in each page. */
  getFirstUses(name: string): readonly Expression[];
  /** Returns the members that the pages access on the root identifier `name`. */
  getAccessedMembers(name: string): readonly { readonly file: SourceFile; readonly member: string }[];
  /** Whether no literal path leads from a whole view to `file`, and a computed include may load it. */
  isComputedFragment(file: SourceFile): boolean;
  /** Returns how many pages include a file of `directory` that does not exist. */
  countPagesMissingFilesIn(directory: string): number;
  readonly pageCount: number;
  /** For a library that no application depends on, the applications that it may be deployed into. */
  readonly hostApplications: readonly Application[];
  /** For a war that a script assembles, the other web roots without a web.xml, which the script may copy into it. */
  readonly partApplications: readonly Application[];
  /** Whether some page sets `name` with `ui:param` or `c:set`. */
  isParameter(name: string): boolean;
  /** Whether the variable or bean `name` has a property or method `member`. */
  hasMember(scope: VisibleVariables, name: string, member: string): boolean;
}

export interface InternalError {
  readonly file: string;
  readonly message: string;
}

export function createInternalError(file: string, error: unknown): InternalError {
  return { file, message: error instanceof Error ? (error.stack ?? error.message) : String(error) };
}

/** The results of all applications, grouped for the rules. Files in jars are left out. */
export interface ViewResults {
  readonly instantiations: readonly Instantiation[];
  /** The pages that have an instantiation. */
  readonly pages: readonly Page[];
  /** The live expressions of the pages and descriptors. */
  readonly expressions: readonly ExpressionResults[];
  readonly tagErrors: readonly { readonly error: TagError; readonly instantiation: Instantiation }[];
  readonly problems: readonly Problem[];
  readonly internalErrors: readonly InternalError[];
  /** Returns a sample of the calls that share `instantiation`, for messages. `callees` has every edge. */
  getCallers(instantiation: Instantiation): readonly CallSite[];
  getPageVariables(application: Application): PageVariables;
  readonly getComputedIncludes: (application: Application) => readonly ComputedInclude[];
  /** Reads the script files for possible uses of ids and widgets. They never cause a finding in a full check. */
  getScriptInstantiations(): readonly Instantiation[];
  /** Returns the paths of the root pages whose views contain one of `paths`. */
  findRoots(paths: Iterable<string>): Set<string>;
  /** Whether the file is a root whose callers are unknown in every application. */
  isOrphan(path: string): boolean;
}
