// Resolves the type names in scope in a compilation unit (JLS 6.4.1, 7.5).
import { appendToGroup, getOrInsert, computeClosure } from '../../support/collections.js';
import type { JavaClass } from '../model.js';
import { findDirectSupertypes } from '../supertypes.js';
import { getPackageName } from '../types.js';
import type { JavaFileStub, JavaImport } from './declaration-stubs.js';

export interface ClassFinder {
  /** By binary name. */
  find(name: string): JavaClass | undefined;
  hasPackage(name: string): boolean;
}

/** The packages of `import module java.base` whose types beans use. Classes of unlisted modules stay unresolved. */
const BASE_PACKAGES = `io math net nio.charset nio.file text time time.format time.temporal util util.concurrent
  util.concurrent.atomic util.function util.regex util.stream`.split(/\s+/);
const MODULE_PACKAGES = new Map([
  ['java.base', BASE_PACKAGES],
  ['java.sql', ['sql', 'util.logging']],
  ['java.logging', ['util.logging']],
  ['java.se', [...BASE_PACKAGES, 'sql', 'util.logging']],
]);
/** Code that predates these java.lang classes often imports a class of the same name on demand. */
const RECENT_JAVA_LANG_CLASSES = new Set(['Module', 'Record', 'IO']);

/** Returns `a.b.Outer$Inner` for `a.b.Outer.Inner`, assuming that only class names are capitalized. */
function guessBinaryName(qualifiedName: string): string {
  const outer = /(?:^|\.)\p{Lu}/u.exec(qualifiedName);
  const splitIndex = outer ? outer.index + 1 : qualifiedName.length;
  return qualifiedName.slice(0, splitIndex) + qualifiedName.slice(splitIndex).replaceAll('.', '$');
}

export class ImportResolver {
  private readonly singleImports = new Map<string, JavaImport[]>();
  private readonly onDemandImports: readonly JavaImport[];
  private readonly candidateCache = new Map<string, readonly string[]>();

  constructor(
    private readonly stub: JavaFileStub,
    readonly classes: ClassFinder,
  ) {
    for (const declaration of stub.imports) {
      if (declaration.kind === 'single')
        appendToGroup(this.singleImports, declaration.name.slice(declaration.name.lastIndexOf('.') + 1), declaration);
    }
    this.onDemandImports = stub.imports.filter(({ kind }) => kind === 'on-demand');
  }

  /**
   * Returns one binary name if the class is found or has a single-type import; otherwise all candidates, most likely
   * first.
   */
  getCandidateNames(simpleName: string): readonly string[] {
    return getOrInsert(this.candidateCache, simpleName, () => {
      const name = this.resolveSingleImport(simpleName) ?? this.findVisibleClass(simpleName)?.name;
      return name === undefined ? this.guessCandidateNames(simpleName) : [name];
    });
  }

  isImportedByName(simpleName: string): boolean {
    return this.singleImports.has(simpleName);
  }

  /** Returns the classes from which the static `member` may be imported. */
  findStaticImportOwners(member: string): JavaClass[] {
    const staticImports = (this.singleImports.get(member) ?? []).filter(({ isStatic }) => isStatic);
    const owners =
      staticImports.length > 0 ? staticImports.map(({ name }) => getPackageName(name)) : this.getStaticOnDemandNames();
    return owners.flatMap((name) => this.classes.find(this.resolveQualifiedName(name)) ?? []);
  }

  /** Returns the binary name for the fully qualified `name`. */
  resolveQualifiedName(name: string): string {
    if (this.classes.find(name)) return name;
    const parts = name.split('.');
    for (let count = 2; count < parts.length; count++) {
      const topLevelClass = this.classes.find(parts.slice(0, count).join('.'));
      if (topLevelClass) return this.resolveNestedName(topLevelClass.name, parts.slice(count));
    }
    return guessBinaryName(name);
  }

  resolveNestedName(outer: string, path: readonly string[]): string {
    return path.reduce((name, part) => {
      const javaClass = this.classes.find(name);
      return (javaClass && this.findMemberType(javaClass, part)?.name) ?? `${name}$${part}`;
    }, outer);
  }

  /** Finds a declared or inherited member type (JLS 8.5). */
  findMemberType(owner: JavaClass, simpleName: string): JavaClass | undefined {
    return (
      this.classes.find(`${owner.name}$${simpleName}`) ??
      this.findInheritedType(
        computeClosure([owner], (ancestor) => findDirectSupertypes(ancestor, this.classes)),
        simpleName,
      )
    );
  }

  findInheritedType(ancestors: Iterable<JavaClass>, simpleName: string): JavaClass | undefined {
    for (const { name } of ancestors) {
      const member = name === 'java.lang.Object' ? undefined : this.classes.find(`${name}$${simpleName}`);
      if (member && this.isAccessible(member)) return member;
    }
    return undefined;
  }

  private getStaticOnDemandNames(): string[] {
    return this.onDemandImports.filter(({ isStatic }) => isStatic).map(({ name }) => name);
  }

  private isAccessible({ access, name }: JavaClass): boolean {
    return access === 'package' ? getPackageName(name) === this.stub.packageName : access !== 'private';
  }

  private qualifyWithCurrentPackage(simpleName: string): string {
    return this.stub.packageName ? `${this.stub.packageName}.${simpleName}` : simpleName;
  }

  private resolveSingleImport(simpleName: string): string | undefined {
    for (const { name, isStatic } of this.singleImports.get(simpleName) ?? []) {
      const binaryName = this.resolveQualifiedName(name);
      // A static import of a known class may be of a field or a method.
      const isOtherMember =
        isStatic && !this.classes.find(binaryName) && this.findStaticImportOwners(simpleName).length > 0;
      if (!isOtherMember) return binaryName;
    }
    return undefined;
  }

  private findVisibleClass(simpleName: string): JavaClass | undefined {
    const { classes } = this;
    const samePackageClass = classes.find(this.qualifyWithCurrentPackage(simpleName));
    if (samePackageClass) return samePackageClass;
    const imported = this.onDemandImports.flatMap(({ name }) => {
      const owner = classes.hasPackage(name) ? undefined : classes.find(this.resolveQualifiedName(name));
      const javaClass = owner ? this.findMemberType(owner, simpleName) : classes.find(`${name}.${simpleName}`);
      return javaClass && this.isAccessible(javaClass) ? javaClass : [];
    });
    // Two classes can match only if the catalogue's JDK is newer than the application's.
    const best = imported.find(({ origin }) => origin !== 'jdk') ?? imported[0];
    if (best || (RECENT_JAVA_LANG_CLASSES.has(simpleName) && this.getUnresolvedPackages().length > 0)) return best;
    const modules = this.stub.imports.filter(({ kind }) => kind === 'module');
    return ['lang', ...modules.flatMap(({ name }) => MODULE_PACKAGES.get(name) ?? [])]
      .map((name) => classes.find(`java.${name}.${simpleName}`))
      .find((javaClass) => javaClass?.isPublic);
  }

  private getUnresolvedPackages(): string[] {
    return this.onDemandImports
      .map(({ name }) => name)
      .filter((name) => !this.classes.hasPackage(name) && !this.classes.find(this.resolveQualifiedName(name)));
  }

  private guessCandidateNames(simpleName: string): string[] {
    const toBinaryName = (name: string): string => guessBinaryName(`${name}.${simpleName}`);
    const nonJdkPackages = this.onDemandImports.map(({ name }) => name).filter((name) => !name.startsWith('java.'));
    return [
      ...new Set([
        ...this.getUnresolvedPackages().map(toBinaryName),
        this.qualifyWithCurrentPackage(simpleName),
        ...nonJdkPackages.map(toBinaryName),
      ]),
    ];
  }
}
