export interface ConfigObject {
	/**
	 * Which pages are checked. The others are still read, as callers and fragments.
	 */
	pages?: {
		/**
		 * Path patterns of the pages to check. By default, all.
		 */
		include?: string | string[] | null;
		/**
		 * Path patterns of the pages not to check.
		 */
		exclude?: string | string[] | null;
		/**
		 * Path patterns of the pages that are in use although nothing in the checkout refers to them.
		 */
		"entry-points"?: string | string[] | null;
	} | null;
	/**
	 * Where beans are declared.
	 */
	beans?: {
		/**
		 * Path patterns. By default the files are found by their root element; [] reads none.
		 */
		"faces-config"?: string | string[] | null;
		/**
		 * Path patterns. By default the files are found by their root element; [] reads none.
		 */
		spring?: string | string[] | null;
		/**
		 * Maps each custom bean annotation to the member that contains the bean's name.
		 */
		annotations?: {
			[k: string]: string;
		} | null;
	} | null;
	/**
	 * Maps each otherwise undeclared variable to its Java type or "any".
	 */
	variables?: {
		[k: string]: string;
	} | null;
	/**
	 * Maps each iterated expression to its element type.
	 */
	"local-variables"?: {
		[k: string]: string;
	} | null;
	/**
	 * Maps expressions to type overrides. An exact key takes precedence over one that ends in .*
	 */
	properties?: {
		[k: string]: string;
	} | null;
	/**
	 * Custom tags, keyed by namespace and then by tag name.
	 */
	tags?: {
		[k: string]: {
			[k: string]: {
				/**
				 * Maps each attribute that names a variable to its Java type, or to the attribute whose elements it iterates over.
				 */
				variables?: {
					[k: string]: string | {
						"element-of": string;
					};
				} | null;
				/**
				 * Maps each attribute to the method signatures that it accepts.
				 */
				methods?: {
					[k: string]: string | string[];
				} | null;
				/**
				 * The attributes whose expression the tag writes to.
				 */
				writes?: string | string[] | null;
			};
		};
	} | null;
	/**
	 * Maps each bundle class to the base names of the .properties files that it wraps.
	 */
	bundles?: {
		[k: string]: string | string[];
	} | null;
	/**
	 * Path patterns of additional jars and class directories.
	 */
	classpath?: string | string[] | null;
	/**
	 * The runtime of the application. By default, it is read from the build files.
	 */
	runtime?: "java-ee-5" | "java-ee-6" | "java-ee-7" | "java-ee-8" | "jakarta-ee-8" | "jakarta-ee-9" | "jakarta-ee-10" | "jakarta-ee-11" | "tomcat-6" | "tomcat-7" | "tomcat-8" | "tomcat-9" | "tomcat-10.0" | "tomcat-10.1" | "tomcat-11" | {
		/**
		 * A platform or a server. The other keys override its versions.
		 */
		preset?: "java-ee-5" | "java-ee-6" | "java-ee-7" | "java-ee-8" | "jakarta-ee-8" | "jakarta-ee-9" | "jakarta-ee-10" | "jakarta-ee-11" | "tomcat-6" | "tomcat-7" | "tomcat-8" | "tomcat-9" | "tomcat-10.0" | "tomcat-10.1" | "tomcat-11";
		/**
		 * The version of the Expression Language.
		 */
		el?: "2.1" | "2.2" | "3.0" | "4.0" | "5.0" | "6.0" | "6.1" | 2.1 | 2.2 | 3 | 4 | 5 | 6 | 6.1;
		/**
		 * The version of Faces.
		 */
		faces?: "1.1" | "1.2" | "2.0" | "2.1" | "2.2" | "2.3" | "3.0" | "4.0" | "4.1" | "5.0" | 1.1 | 1.2 | 2 | 2.1 | 2.2 | 2.3 | 3 | 4 | 4.1 | 5;
		/**
		 * The implementation of EL.
		 */
		implementation?: "tomcat" | "expressly";
		/**
		 * The version of PrimeFaces whose tags and attributes the pages are checked against.
		 */
		primefaces?: number | string;
	} | null;
	/**
	 * Filters for what to exclude. An entry matches if all of its fields match.
	 */
	ignore?: {
		/**
		 * The name under which the report counts what this filter excluded.
		 */
		name?: string;
		/**
		 * Names joined with dots. * matches one segment; ** matches zero or more segments.
		 */
		expression?: string;
		/**
		 * Path patterns.
		 */
		path?: string | string[];
		/**
		 * Rule ids.
		 */
		rule?: "syntax-error" | "unknown-variable" | "unknown-property" | "unknown-method" | "invalid-arguments" | "unknown-function" | "invalid-signature" | "read-only-property" | "invalid-operand" | "unknown-enum-constant" | "unknown-message-key" | "missing-translation" | "invalid-message-format" | "missing-include" | "unknown-attribute" | "missing-attribute" | "unknown-tag" | "unknown-tag-attribute" | "invalid-attribute-value" | "unknown-event" | "unknown-facet" | "misplaced-tag" | "unknown-class" | "unknown-outcome" | "missing-resource" | "unknown-converter" | "unknown-component" | "duplicate-id" | "unknown-widget" | "misplaced-form" | "build-time-variable" | "unconvertible-value" | "ineffective-tag" | "invalid-ajax-target" | "missing-head" | "unescaped-request-data" | "unsafe-include" | "not-portable" | "deprecated-tag" | "malformed-file" | "limit-exceeded" | "undeclared-type" | "unused-ignore" | "unverified" | ("syntax-error" | "unknown-variable" | "unknown-property" | "unknown-method" | "invalid-arguments" | "unknown-function" | "invalid-signature" | "read-only-property" | "invalid-operand" | "unknown-enum-constant" | "unknown-message-key" | "missing-translation" | "invalid-message-format" | "missing-include" | "unknown-attribute" | "missing-attribute" | "unknown-tag" | "unknown-tag-attribute" | "invalid-attribute-value" | "unknown-event" | "unknown-facet" | "misplaced-tag" | "unknown-class" | "unknown-outcome" | "missing-resource" | "unknown-converter" | "unknown-component" | "duplicate-id" | "unknown-widget" | "misplaced-form" | "build-time-variable" | "unconvertible-value" | "ineffective-tag" | "invalid-ajax-target" | "missing-head" | "unescaped-request-data" | "unsafe-include" | "not-portable" | "deprecated-tag" | "malformed-file" | "limit-exceeded" | "undeclared-type" | "unused-ignore" | "unverified")[];
	}[] | null;
	/**
	 * Excludes everything that matches none of these filters.
	 */
	only?: {
		/**
		 * The name under which the report counts what this filter excluded.
		 */
		name?: string;
		/**
		 * Names joined with dots. * matches one segment; ** matches zero or more segments.
		 */
		expression?: string;
		/**
		 * Path patterns.
		 */
		path?: string | string[];
		/**
		 * Rule ids.
		 */
		rule?: "syntax-error" | "unknown-variable" | "unknown-property" | "unknown-method" | "invalid-arguments" | "unknown-function" | "invalid-signature" | "read-only-property" | "invalid-operand" | "unknown-enum-constant" | "unknown-message-key" | "missing-translation" | "invalid-message-format" | "missing-include" | "unknown-attribute" | "missing-attribute" | "unknown-tag" | "unknown-tag-attribute" | "invalid-attribute-value" | "unknown-event" | "unknown-facet" | "misplaced-tag" | "unknown-class" | "unknown-outcome" | "missing-resource" | "unknown-converter" | "unknown-component" | "duplicate-id" | "unknown-widget" | "misplaced-form" | "build-time-variable" | "unconvertible-value" | "ineffective-tag" | "invalid-ajax-target" | "missing-head" | "unescaped-request-data" | "unsafe-include" | "not-portable" | "deprecated-tag" | "malformed-file" | "limit-exceeded" | "undeclared-type" | "unused-ignore" | "unverified" | ("syntax-error" | "unknown-variable" | "unknown-property" | "unknown-method" | "invalid-arguments" | "unknown-function" | "invalid-signature" | "read-only-property" | "invalid-operand" | "unknown-enum-constant" | "unknown-message-key" | "missing-translation" | "invalid-message-format" | "missing-include" | "unknown-attribute" | "missing-attribute" | "unknown-tag" | "unknown-tag-attribute" | "invalid-attribute-value" | "unknown-event" | "unknown-facet" | "misplaced-tag" | "unknown-class" | "unknown-outcome" | "missing-resource" | "unknown-converter" | "unknown-component" | "duplicate-id" | "unknown-widget" | "misplaced-form" | "build-time-variable" | "unconvertible-value" | "ineffective-tag" | "invalid-ajax-target" | "missing-head" | "unescaped-request-data" | "unsafe-include" | "not-portable" | "deprecated-tag" | "malformed-file" | "limit-exceeded" | "undeclared-type" | "unused-ignore" | "unverified")[];
	}[] | null;
	/**
	 * The severity of each rule.
	 */
	rules?: {
		"syntax-error"?: "error" | "warning" | "note" | "off";
		"unknown-variable"?: "error" | "warning" | "note" | "off";
		"unknown-property"?: "error" | "warning" | "note" | "off";
		"unknown-method"?: "error" | "warning" | "note" | "off";
		"invalid-arguments"?: "error" | "warning" | "note" | "off";
		"unknown-function"?: "error" | "warning" | "note" | "off";
		"invalid-signature"?: "error" | "warning" | "note" | "off";
		"read-only-property"?: "error" | "warning" | "note" | "off";
		"invalid-operand"?: "error" | "warning" | "note" | "off";
		"unknown-enum-constant"?: "error" | "warning" | "note" | "off";
		"unknown-message-key"?: "error" | "warning" | "note" | "off";
		"missing-translation"?: "error" | "warning" | "note" | "off";
		"invalid-message-format"?: "error" | "warning" | "note" | "off";
		"missing-include"?: "error" | "warning" | "note" | "off";
		"unknown-attribute"?: "error" | "warning" | "note" | "off";
		"missing-attribute"?: "error" | "warning" | "note" | "off";
		"unknown-tag"?: "error" | "warning" | "note" | "off";
		"unknown-tag-attribute"?: "error" | "warning" | "note" | "off";
		"invalid-attribute-value"?: "error" | "warning" | "note" | "off";
		"unknown-event"?: "error" | "warning" | "note" | "off";
		"unknown-facet"?: "error" | "warning" | "note" | "off";
		"misplaced-tag"?: "error" | "warning" | "note" | "off";
		"unknown-class"?: "error" | "warning" | "note" | "off";
		"unknown-outcome"?: "error" | "warning" | "note" | "off";
		"missing-resource"?: "error" | "warning" | "note" | "off";
		"unknown-converter"?: "error" | "warning" | "note" | "off";
		"unknown-component"?: "error" | "warning" | "note" | "off";
		"duplicate-id"?: "error" | "warning" | "note" | "off";
		"unknown-widget"?: "error" | "warning" | "note" | "off";
		"misplaced-form"?: "error" | "warning" | "note" | "off";
		"build-time-variable"?: "error" | "warning" | "note" | "off";
		"unconvertible-value"?: "error" | "warning" | "note" | "off";
		"ineffective-tag"?: "error" | "warning" | "note" | "off";
		"invalid-ajax-target"?: "error" | "warning" | "note" | "off";
		"missing-head"?: "error" | "warning" | "note" | "off";
		"unescaped-request-data"?: "error" | "warning" | "note" | "off";
		"unsafe-include"?: "error" | "warning" | "note" | "off";
		"not-portable"?: "error" | "warning" | "note" | "off";
		"deprecated-tag"?: "error" | "warning" | "note" | "off";
		"malformed-file"?: "error" | "warning" | "note" | "off";
		"limit-exceeded"?: "error" | "warning" | "note" | "off";
		"undeclared-type"?: "error" | "warning" | "note" | "off";
		"unused-ignore"?: "error" | "warning" | "note" | "off";
		unverified?: "error" | "warning" | "note" | "off";
	} | null;
	/**
	 * The file of accepted findings, which are suppressed.
	 */
	baseline?: string | null;
}
interface Spanned {
	readonly start: number;
	readonly end: number;
}
interface StringLiteral extends Spanned {
	readonly kind: "string";
	readonly value: string;
}
interface NumberLiteral extends Spanned {
	readonly kind: "integer" | "float";
	readonly value: number;
}
interface BooleanLiteral extends Spanned {
	readonly kind: "boolean";
	readonly value: boolean;
}
interface NullLiteral extends Spanned {
	readonly kind: "null";
}
interface Identifier extends Spanned {
	readonly kind: "identifier";
	readonly name: string;
}
interface PropertyAccess extends Spanned {
	readonly kind: "property";
	readonly object: ElNode;
	readonly property: Identifier;
}
interface IndexAccess extends Spanned {
	readonly kind: "index";
	readonly object: ElNode;
	readonly index: ElNode;
}
interface Call extends Spanned {
	readonly kind: "call";
	readonly callee: ElNode;
	readonly args: readonly ElNode[];
}
interface FunctionCall extends Spanned {
	readonly kind: "function";
	readonly prefix: Identifier;
	readonly name: Identifier;
	readonly args: readonly ElNode[];
}
interface Unary extends Spanned {
	readonly kind: "unary";
	readonly operator: "-" | "!" | "empty";
	readonly operand: ElNode;
}
type BinaryOperator = "+" | "-" | "*" | "/" | "%" | "+=" | "==" | "!=" | "<" | ">" | "<=" | ">=" | "&&" | "||" | "??" | "?:";
interface Binary extends Spanned {
	readonly kind: "binary";
	readonly operator: BinaryOperator;
	readonly operatorSpan: Spanned;
	readonly left: ElNode;
	readonly right: ElNode;
}
interface Conditional extends Spanned {
	readonly kind: "conditional";
	readonly test: ElNode;
	readonly then: ElNode;
	readonly otherwise: ElNode;
}
interface Lambda extends Spanned {
	readonly kind: "lambda";
	readonly parameters: readonly Identifier[];
	readonly body: ElNode;
}
interface Projection extends Spanned {
	readonly kind: "projection";
	readonly object: ElNode;
	readonly parameter: Identifier;
	readonly body: ElNode;
}
interface Assignment extends Spanned {
	readonly kind: "assignment";
	readonly target: ElNode;
	readonly value: ElNode;
}
interface Sequence extends Spanned {
	readonly kind: "sequence";
	readonly items: readonly ElNode[];
}
interface CollectionLiteral extends Spanned {
	readonly kind: "list" | "set";
	readonly items: readonly ElNode[];
}
interface MapLiteral extends Spanned {
	readonly kind: "map";
	readonly entries: readonly {
		readonly key: ElNode;
		readonly value: ElNode;
	}[];
}
interface Group extends Spanned {
	readonly kind: "group";
	readonly inner: ElNode;
}
export type ElNode = StringLiteral | NumberLiteral | BooleanLiteral | NullLiteral | Identifier | PropertyAccess | IndexAccess | Call | FunctionCall | Unary | Binary | Conditional | Lambda | Projection | Assignment | Sequence | CollectionLiteral | MapLiteral | Group;
declare const RULE_IDS: readonly [
	"syntax-error",
	"unknown-variable",
	"unknown-property",
	"unknown-method",
	"invalid-arguments",
	"unknown-function",
	"invalid-signature",
	"read-only-property",
	"invalid-operand",
	"unknown-enum-constant",
	"unknown-message-key",
	"missing-translation",
	"invalid-message-format",
	"missing-include",
	"unknown-attribute",
	"missing-attribute",
	"unknown-tag",
	"unknown-tag-attribute",
	"invalid-attribute-value",
	"unknown-event",
	"unknown-facet",
	"misplaced-tag",
	"unknown-class",
	"unknown-outcome",
	"missing-resource",
	"unknown-converter",
	"unknown-component",
	"duplicate-id",
	"unknown-widget",
	"misplaced-form",
	"build-time-variable",
	"unconvertible-value",
	"ineffective-tag",
	"invalid-ajax-target",
	"missing-head",
	"unescaped-request-data",
	"unsafe-include",
	"not-portable",
	"deprecated-tag",
	"malformed-file",
	"limit-exceeded",
	"undeclared-type",
	"unused-ignore",
	"unverified"
];
export type RuleId = (typeof RULE_IDS)[number];
export type Severity = "error" | "warning" | "note";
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
	readonly kind: "declaration" | "caller" | "cause";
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
export type Outcome = "verified" | "failed" | "unverified" | "excluded";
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
interface Result {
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
	readonly filters: readonly {
		readonly name: string;
		readonly excluded: number;
	}[];
	/** The pages that are unreadable or exceed a limit. Their unread parts are not counted. */
	readonly unreadPages: readonly string[];
	/** The pages on which the checker itself failed. With any, the result is incomplete and the run fails. */
	readonly internalErrors: readonly {
		readonly file: string;
		readonly message: string;
	}[];
}
/** The argument of a filter function. */
export interface ParsedExpression {
	readonly expression: string;
	readonly file: string;
	/** Undefined if the expression has a syntax error. */
	readonly ast: ElNode | undefined;
}
/** Paths are relative to the working directory. */
export interface CheckOptions {
	/** The directory to check. By default, the working directory. */
	readonly directory?: string | undefined;
	/** The path of a config file, or a config object. By default, `.github/jsf-el-check.yml` is searched for. */
	readonly config?: string | ConfigObject | undefined;
	/** Patterns of additional jars and class directories. They may also be relative to `directory`. */
	readonly classpath?: readonly string[] | undefined;
	/** A git revision. Only findings that are new since that revision are reported. */
	readonly since?: string | undefined;
	/** A file of known findings, which are suppressed. */
	readonly baseline?: string | undefined;
	/** Returns false for an expression that is to be excluded. */
	readonly filter?: ((expression: ParsedExpression) => boolean) | undefined;
}
/** The check could not run: invalid usage, an invalid config, or no pages. The message is shown to the user. */
export declare class CheckError extends Error {
	readonly name = "CheckError";
}
/** Its region spans the name. */
export interface Usage extends Region {
	/** The whole expression or, outside EL, the path, id, tag or key as it is written. */
	readonly expression: string;
	/** Why the usage is unverified, if it is. */
	readonly reason?: string;
}
export interface Usages {
	/** What the queried name resolved to. */
	readonly subjects: readonly string[];
	readonly usages: readonly Usage[];
	/** References with that name whose receiver or target is unknown. */
	readonly unverified: readonly Usage[];
}
/** Both are relative to the checked directory. */
export interface FileMove {
	readonly from: string;
	readonly to: string;
}
/** Its region is that of the replaced text, in the file before any edit or move. */
export interface RenameEdit extends Region {
	readonly from: string;
	readonly to: string;
	/** Set if the fragment has a caller for which the reference is unverified, and which may need the old name. */
	readonly reason?: string;
}
/** Paths are relative to the checked directory. */
export interface RenamePlan {
	/** What the old name resolved to. */
	readonly subjects: readonly string[];
	/** They include the lines of the baseline. */
	readonly edits: readonly RenameEdit[];
	readonly moves: readonly FileMove[];
	/** The possible uses, which are not edited. */
	readonly unverified: readonly Usage[];
}
export interface RenameOptions extends Pick<CheckOptions, "directory" | "config" | "classpath" | "baseline"> {
	/** A member, a bean, a key, a page, a composite, `PAGE#id` or a widget. */
	readonly oldName: string;
	readonly newName: string;
}
export interface UsagesOptions extends Pick<CheckOptions, "directory" | "config" | "classpath"> {
	/** A member, a class, a bean, a key, a page, a composite, `PAGE#id` or a widget. */
	readonly name: string;
}
export interface UnusedEntry {
	/** A page's context path, a key, a bean's name, or a member's qualified name. */
	readonly name: string;
	/** The declaring file, relative to the checked directory. */
	readonly file: string;
	readonly line: number;
}
export interface UnusedPage extends UnusedEntry {
	readonly kind: "view" | "fragment" | "composite" | "tag-file";
	/** True for a view that a browser can request, and for a file that only such unlinked views reach. */
	readonly mayBeBookmarked: boolean;
}
export interface UnusedKey extends UnusedEntry {
	/** The base name. `file` is the least specific locale that has the key. */
	readonly bundle: string;
}
export interface Unused {
	readonly pages: readonly UnusedPage[];
	readonly keys: readonly UnusedKey[];
	readonly beans: readonly UnusedEntry[];
	readonly members: readonly UnusedEntry[];
	/** One sentence for each group of declarations that is omitted because a computed reference or an unavailable dependency may use any of them. */
	readonly omissions: readonly string[];
}
/** A changed line that broke expressions elsewhere. Its region is in the checked tree; for a deleted file, its first line. */
export interface Breakage extends Region {
	/** "getShift() became getRota(); 3 expressions in 2 pages still use 'shift'." */
	readonly message: string;
	readonly severity: "error" | "warning";
	readonly isDeleted: boolean;
	readonly findings: readonly Finding[];
}
/** The findings of a tree, compared with a base. */
export interface Comparison {
	/** The base commit. Undefined if only the list of changed files was available. */
	readonly base: string | undefined;
	readonly new: readonly Finding[];
	/** Old findings on the pages that changed. */
	readonly existing: readonly Finding[];
	/** Findings of the base that no longer occur, at their locations in the base. */
	readonly fixed: readonly Finding[];
	/** The expressions that were verified at the base, and that the change left unverified. */
	readonly unverified: readonly CheckedExpression[];
	readonly breakages: readonly Breakage[];
}
/** Ids, widgets, outcomes, resources, converters, validators and includes. Each location counts once. */
export interface ReferenceCounts {
	readonly verified: number;
	readonly failed: number;
	readonly unverified: number;
	/** Why references are unverified, largest first. `reason` is a noun phrase. */
	readonly causes: readonly {
		readonly reason: string;
		readonly references: number;
	}[];
}
/** The result of a check. */
export interface Report extends Result {
	readonly version: 1;
	/** Excludes baselined findings. With `since`, only the new ones. */
	readonly findings: readonly Finding[];
	/** The outcomes of the references outside EL. */
	readonly references: ReferenceCounts;
	/** How many findings the baseline suppresses. */
	readonly baselined: number;
	/** Present with `since`. */
	readonly changes?: Comparison;
	readonly milliseconds: number;
}
/**
 * Checks the pages of a directory. Findings do not make it reject; it rejects with a CheckError
 * when the check cannot be made: a wrong config, an unknown revision, no pages.
 */
export declare function check(options?: CheckOptions): Promise<Report>;
/** Lists the uses of a member, a class, a bean, a key, a page, a composite, `PAGE#id` or a widget. */
export declare function findUsages(options: UsagesOptions): Promise<Usages>;
/** Returns the edits and moves of a rename, and changes no file. Rejects with a CheckError if it is refused. */
export declare function planRename(options: RenameOptions): Promise<RenamePlan>;
/** Lists the pages, keys, beans and members that nothing uses. It rejects with a CheckError as `check` does. */
export declare function findUnused(options?: Pick<CheckOptions, "directory" | "config" | "classpath">): Promise<Unused>;

export {};
