import type { ApplicationLayout } from '../build/layout.js';
import type { Expression } from '../el/expression.js';
import type { BeanDefect, NameDeclaration, UnresolvedNameSource } from '../frameworks/name-declarations.js';
import type { Framework } from '../frameworks/framework.js';
import type { BoundMethod, ClassIndex } from '../java/class-index.js';
import type { ClassType, JavaType } from '../java/model.js';
import type { Problem } from '../source/problem.js';
import type { Location, SourceFile } from '../source/source-file.js';
import type { ReferenceResolver } from './references/references.js';

export type { NameDeclaration, UnresolvedNameSource };

/** An occurrence of an undeclared name in code or configuration that the checker cannot interpret. */
export interface TextualReference {
  /** The end of the message "the name 'x', which …". */
  readonly source: string;
  /**
   * True if the occurrence is only a map key or a class's default bean name. Loop variables often have such names by
   * coincidence.
   */
  readonly mayBeCoincidental?: boolean;
  /** The class that the occurrence appears to bind to the name. */
  readonly type?: JavaType | undefined;
}

/** A class that was intended to be a named bean, and the reason why the name does not resolve at run time. */
export interface AbsentBean extends BeanDefect {
  readonly location: Location | undefined;
  /** Set for an undeclared bean, whose only link to the name is that it would be the class's default bean name. */
  readonly type?: ClassType;
  /** False if an unavailable jar is equally likely to declare the name. */
  readonly isCertain: boolean;
}

export interface NameTable {
  /**
   * Returns the declarations of `name`, or an empty array. JSP implicit objects are included only if `isJsp` is true.
   */
  lookupName(name: string, isJsp: boolean): readonly NameDeclaration[];
  readonly declaredNames: readonly string[];
  findTextualReference(name: string): TextualReference | undefined;
  /** Names whose declarations cannot work at run time. They are not in `declaredNames`. */
  readonly defectiveNames: ReadonlySet<string>;
  /** Returns the type of the bean that one of `defectiveNames` declares, unless several beans have that `name`. */
  findDefectiveBeanType(name: string): JavaType | undefined;
  findAbsentBean(name: string): AbsentBean | undefined;
  /**
   * Unavailable sources that may declare more names, the most likely first. Empty if an unresolved name certainly does
   * not exist.
   */
  readonly unresolvedSources: readonly UnresolvedNameSource[];
  /**
   * The custom EL resolvers that may resolve properties or methods of other objects. `baseTypes` lists the types that a
   * resolver tests for; empty means any type.
   */
  readonly memberResolvers: readonly {
    readonly resolver: string;
    readonly baseTypes: readonly string[];
    /** Set if the resolver handles only members with these names. */
    readonly names?: readonly string[];
    /** Set for a resolver that a jar registers itself: the class name prefix of the jar's vendor. */
    readonly vendorPrefix?: string;
  }[];
}

export interface Bundle {
  readonly baseName: string;
  /** The keys of all locales and parent bundles, each with its location in the least specific file that defines it. */
  readonly keys: ReadonlyMap<string, Location | undefined>;
  /** Ordered from the least to the most specific locale. */
  readonly files: readonly SourceFile[];
  /** False if no file was found, or a class may supply more keys. */
  readonly isComplete: boolean;
  /** `files` are those of `baseName` alone, and no class changes how `ResourceBundle` searches them. */
  readonly isStandard?: boolean;
}

/** What the `application` element of faces-config says about messages. */
export interface MessageSettings {
  /** The default and the supported locales. */
  readonly locales: readonly string[];
  /** The base names of the bundles that override the messages of Faces. */
  readonly messageBundles: readonly string[];
}

export interface TagAttribute {
  readonly name: string;
  readonly isRequired: boolean;
  /** The type name exactly as the library declares it. */
  readonly type: string | undefined;
  /** Such as `void f(javax.faces.event.ActionEvent)`. */
  readonly methodSignature: string | undefined;
}

export interface TagDeclaration {
  readonly name: string;
  /** The Facelets or JSP tag file, or the composite that a `resource-id` names. */
  readonly file: SourceFile | undefined;
  readonly isComposite: boolean;
  /** The path of a tag file that the taglib names and that does not exist. */
  readonly missingSource?: string | undefined;
  readonly attributes: ReadonlyMap<string, TagAttribute>;
  /**
   * The scripting variables of a TLD tag. Each has a fixed `name`, or takes its name from the attribute
   * `fromAttribute`.
   */
  readonly variables: readonly { readonly name?: string; readonly fromAttribute?: string; readonly type?: string }[];
  /** True if the TLD declares that the tag's body is not parsed as JSP. */
  readonly hasOpaqueBody?: boolean;
  /** The handler, tag or component class, if the library declares one. */
  readonly className: string | undefined;
  readonly componentType?: string | undefined;
  readonly location?: Location;
}

export interface FunctionDeclaration {
  readonly name: string;
  /**
   * Taken from the Java method if it is found, otherwise from the declared signature. There are several if the versions
   * of a built-in library differ.
   */
  readonly signatures: readonly {
    readonly parameters: readonly JavaType[];
    readonly isVarargs: boolean;
    readonly returnType: JavaType;
    /** The Java method, used to infer a return type that depends on the argument types. */
    readonly bound?: BoundMethod;
  }[];
  /** The Java method that a descriptor names. */
  readonly method?: { readonly owner: string; readonly name: string } | undefined;
  /** Set if the checkout shows that `method`, or its class, does not exist. */
  readonly missingPart?: 'class' | 'method' | undefined;
  readonly location?: Location;
}

/** A Facelets taglib, a TLD, a JSP `tagdir` or a directory of composite components. */
export interface TagLibrary {
  readonly namespace: string;
  /** The namespace in the library's descriptor, if pages refer to the library by path or through a web.xml mapping. */
  readonly declaredNamespace?: string | undefined;
  /** True if the library comes from the built-in catalogue. The application's version may differ from it. */
  readonly isBuiltIn: boolean;
  /**
   * True if the build declares a version newer than any in the catalogue, so a tag or function that the catalogue lacks
   * may exist.
   */
  readonly isOutdated?: boolean;
  findTag(name: string): TagDeclaration | undefined;
  readonly functions: ReadonlyMap<string, FunctionDeclaration>;
}

/** The web.xml settings that apply to one JSP. */
export interface JspSettings {
  /** Context paths. */
  readonly preludes: readonly string[];
  readonly codas: readonly string[];
  /** Set by `el-ignored`, or by a web.xml of version 2.3 or older. */
  readonly isElIgnored: boolean;
  /**
   * The effect of `#{` in template text. It is `may-fail` if no web.xml is found, because the build may add one of an
   * old version.
   */
  readonly deferredInText: 'is-text' | 'fails' | 'may-fail';
}

export interface WebSettings {
  /**
   * Whether comments in the file at `path` are skipped: FACELETS_SKIP_COMMENTS is set, or files with its extension are
   * processed as XML.
   */
  isSkippingComments(path: string): boolean;
  /** True if Faces is configured not to unwrap `Optional` values. */
  readonly isOptionalUnwrappingDisabled: boolean;
  /** Context paths, such as `/resources` and `/contracts`. */
  readonly resourcesDirectory: string;
  readonly contractsDirectory: string;
  /** The extensions of the files that are served as Facelets. */
  readonly faceletsSuffixes: readonly string[];
  /** The servlet mappings of the form `/prefix/*`, including the default one of Faces. `prefix` ends with a slash. */
  readonly prefixMappings: readonly { readonly prefix: string; readonly isFaces: boolean }[];
  getJspSettings(contextPath: string): JspSettings;
}

/** An expression of faces-config: a managed property, or a navigation case's `if`, `to-view-id`, `from-action` or parameter. */
export interface ConfigExpression {
  readonly expression: Expression;
  readonly usage: 'injection' | 'value' | 'method';
}

/** Settings outside the pages that affect component trees. */
export interface ComponentSettings {
  /** The separator between the segments of a client id. */
  readonly separator: string;
  /** Undefined if the checkout does not identify the Faces implementation. */
  readonly implementation: 'mojarra' | 'myfaces' | undefined;
  /** False if a context parameter disables the check for duplicate ids. */
  readonly isDuplicateIdCheckEnabled: boolean;
  /** Whether Java code may assign `name` to a component or a widget. */
  isCreatedInJava(name: string): boolean;
  /** Whether Java code may look up the component `id` and add children to it. */
  isPopulatedInJava(id: string): boolean;
}

/** One web application: everything that its pages can refer to. */
export interface Application {
  readonly layout: ApplicationLayout;
  readonly classes: ClassIndex;
  readonly names: NameTable;
  readonly references: ReferenceResolver;
  readonly settings: WebSettings;
  /** The known frameworks that the application uses. */
  readonly frameworks: readonly Framework[];
  readonly components: ComponentSettings;
  /** The root package of the Faces and Servlet APIs that the application uses. */
  readonly platformPackage: 'javax' | 'jakarta';
  /** Returns the bundle for `baseName`. Memoized: equal base names give the same object. */
  getBundle(baseName: string): Bundle;
  getMessageSettings(): MessageSettings;
  /** Returns undefined if no library is known for `namespace`. Pass a relative TLD `uri` as a context path. */
  findTagLibrary(namespace: string): TagLibrary | undefined;
  /** Whether a taglib of the checkout names the file as the source of a tag. */
  isTagSource(file: SourceFile): boolean;
  /** Returns the class that `@FacesComponent` or faces-config registers for `componentType`. */
  findComponentClass(componentType: string): string | undefined;
  /** Whether `className` is absent from one of the application's own packages, and no jar is likely to have it. */
  isMissingOwnClass(className: string): boolean;
  readonly configExpressions: readonly ConfigExpression[];
  /** Parse errors in the descriptors and bundles that have been read so far. */
  readonly problems: readonly Problem[];
}
