import type { Problem } from '../source/problem.js';
import type { SourceFile } from '../source/source-file.js';
import type { CodeReader } from './code/code-reader.js';
import type { Archive, BeanProperty, BoundMethod, ClassPath, DeclaredClasses, TypeMembers } from './declarations.js';
import type { ClassType, JavaClass, JavaType } from './model.js';
import type { SourceTextIndex } from './source-text-index.js';

export type { Archive, BeanProperty, BoundMethod, CodeReader, TypeMembers };

/** The classes of one application. Every result is computed lazily and memoized. */
export interface ClassIndex extends DeclaredClasses {
  /**
   * Returns the classes in the sources and in `archives` that have an annotation in `simpleNames`, on the class or on a
   * member.
   */
  findAnnotatedClasses(simpleNames: readonly string[], archives: readonly Archive[]): readonly JavaClass[];
  /** Returns the classes that `file` declares, including nested ones. */
  getDeclaredClasses(file: SourceFile): readonly JavaClass[];
  /** Returns the binary names of all source classes, plus those of `packageName` in the archives and the catalogue. */
  listClassNames(packageName?: string): readonly string[];
  /** Returns the row types of a raw DataModel subclass or a raw tree, inferred from method bodies. Empty if unknown. */
  inferRowTypes(model: ClassType): readonly JavaType[];
  /** The packages that the sources declare. */
  readonly packages: ReadonlySet<string>;
  /** Returns the simple names of the annotations in the package-info.java of `packageName`. */
  getPackageAnnotations(packageName: string): ReadonlySet<string>;
  /** All names that the sources import, such as `a.b.Order`; for an on-demand import, `a.b`. */
  readonly imports: ReadonlySet<string>;
  /** Whether the source file of `owner` calls `method` with `literal` as the first argument. */
  hasCallWithLiteral(owner: JavaClass, method: string, literal: string): boolean;
  /** Whether `name` occurs as a substring in the source file of `owner`. Also true if `owner` has no source. */
  canContainName(owner: JavaClass, name: string): boolean;
  /** Whether `classPath` has identical file objects, so that this index can be reused for it. */
  hasSameInputs(classPath: ClassPath): boolean;
  readonly code: CodeReader;
  readonly textIndex: SourceTextIndex;
  /** The malformed Java and class files found so far. */
  readonly problems: readonly Problem[];
}
