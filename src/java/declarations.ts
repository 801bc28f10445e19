import type { Problem } from '../source/problem.js';
import type { SourceFile } from '../source/source-file.js';
import type { ClassType, UnresolvedDependency, JavaClass, JavaField, JavaMethod, JavaType } from './model.js';

/** A jar or a class directory. */
export interface Archive {
  /** The display path: relative to the tree if inside it, otherwise absolute. */
  readonly path: string;
  /** Such as `com/acme/Order.class`. Empty if the archive is corrupt. */
  readonly entries: readonly string[];
  has(entry: string): boolean;
  readBytes(entry: string): Uint8Array | undefined;
  /** Returns the decoded entry, memoized, with `inTree` false. */
  readFile(entry: string): SourceFile | undefined;
  /** The corrupt or oversized entries found so far. */
  readonly problems: readonly Problem[];
}

/** The classpath of one application, in precedence order: sources, then archives, then the catalogue. */
export interface ClassPath {
  /** The .java, .kt and .groovy files. The class file of a Kotlin or Groovy class takes precedence over its source. */
  readonly sources: readonly SourceFile[];
  readonly archives: readonly Archive[];
  /** Reads a file of the tree, for `lombok.config`. */
  readonly readFile: (path: string) => SourceFile | undefined;
}

/** A build tool, other than Lombok, that adds members which a class's source does not show. */
export interface Weaver {
  readonly name: string;
  readonly isWoven: (javaClass: JavaClass) => boolean;
}

/** The library classes that need special handling. frameworks/ supplies them. */
export interface LibraryClasses {
  /** Table models, whose first type argument is the row type. */
  readonly dataModels: readonly string[];
  /** Tree nodes, whose first type argument is the type of their data. */
  readonly treeNodes: readonly string[];
  readonly weavers: readonly Weaver[];
}

/** A method bound to a receiver type: the class's type variables are substituted, the method's are not. */
export interface BoundMethod {
  readonly method: JavaMethod;
  /** The declaring class, with the type arguments that the receiver supplies. */
  readonly declaringType: ClassType;
  readonly parameters: readonly JavaType[];
  readonly returnType: JavaType;
}

/** A bean property, as `java.beans.Introspector` and EL's default-method lookup resolve it. */
export interface BeanProperty {
  readonly name: string;
  readonly getter: BoundMethod | undefined;
  /** Also undefined if a setter exists but its type does not match the getter's. */
  readonly setter: BoundMethod | undefined;
}

/**
 * The declared and inherited members of a type. Class type variables are substituted; an unbound one is replaced by its
 * bound.
 */
export interface TypeMembers {
  /** Undefined if the class is not found. */
  readonly class: JavaClass | undefined;
  /** Excludes indexed-only properties and record components. */
  readonly properties: ReadonlyMap<string, BeanProperty>;
  /** The overloads by name, of any access level, including static methods and excluding overridden ones. */
  readonly methods: ReadonlyMap<string, readonly BoundMethod[]>;
  readonly fields: ReadonlyMap<string, JavaField>;
  /** Those of the class and of its supertypes. Empty if all members are known. */
  readonly unresolvedDependencies: readonly UnresolvedDependency[];
}

/** Queries on class declarations. */
export interface DeclaredClasses {
  readonly libraryClasses: LibraryClasses;
  /** Finds a class by binary or canonical name. */
  find(name: string): JavaClass | undefined;
  /** Returns the same object for equal types. */
  getMembers(type: ClassType): TypeMembers;
  /**
   * Returns the supertype of `type` named `name`, with its type arguments, or `type` itself if it has that name.
   * Equivalent `javax` and `jakarta` names match.
   */
  asSupertype(type: ClassType, name: string): ClassType | undefined;
  /** Returns the name of `type` and the names of all its supertypes. */
  getAncestorNames(type: ClassType): readonly string[];
  /**
   * Returns the known direct and indirect subtypes of `name`: from the sources (including anonymous classes, local
   * classes and enum constant bodies), the archive that contains the class, and the catalogue. Must not be called for
   * `java.lang.Object`.
   */
  findSubtypes(name: string): readonly JavaClass[];
  /**
   * Infers the return type of a call. A generic method's type variables are inferred from `args` (undefined where
   * unknown), and default to their bounds. A raw collection or map gets the type arguments inferred from the method
   * body.
   */
  inferReturnType(method: BoundMethod, args: readonly (JavaType | undefined)[]): JavaType;
}
