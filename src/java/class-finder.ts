import { getOrInsert } from '../support/collections.js';
import { memoize } from '../support/memoize.js';
import { findCatalogueClass, listCatalogueClassNames } from './catalogue/catalogue.js';
import {
  type ArchiveClasses,
  toClassEntryName,
  getEntryDirectory,
  getArchiveClasses,
} from './class-file/archive-classes.js';
import type { ClassPath } from './declarations.js';
import type { JavaClass } from './model.js';
import { type EeNamespace, getEeNamespace } from './namespaces.js';
import type { ClassFinder } from './source/imports.js';
import { SourceClasses } from './source/source-classes.js';

/** Finds classes on a classpath in precedence order: sources, archives, then the catalogue. */
export class ClassPathFinder implements ClassFinder {
  readonly archives: readonly ArchiveClasses[];
  private readonly classCache = new Map<string, JavaClass | undefined>();
  private readonly packageCache = new Map<string, boolean>();
  private sourceClasses: SourceClasses | undefined;
  private cachedNamespace: EeNamespace | undefined;

  /** Memoized because most candidate names from on-demand imports are in no jar. */
  private readonly findArchivesWithDirectory = memoize((directory: string) =>
    this.archives.filter((archive) => archive.getEntriesByDirectory().has(directory)),
  );

  constructor(private readonly classPath: ClassPath) {
    this.archives = classPath.archives.map(getArchiveClasses);
  }

  get sources(): SourceClasses {
    return (this.sourceClasses ??= new SourceClasses(this.classPath, this));
  }

  find(name: string): JavaClass | undefined {
    return getOrInsert(this.classCache, name, () => {
      const source = this.sources.find(name);
      if (source?.unit.stub.isJava) return source;
      const compiled = this.findArchive(name)?.find(name);
      return compiled ?? source ?? findCatalogueClass(name, () => (this.cachedNamespace ??= this.detectNamespace()));
    });
  }

  hasPackage(name: string): boolean {
    return getOrInsert(
      this.packageCache,
      name,
      () => this.sources.packages.has(name) || this.listLibraryClassNames(name).length > 0,
    );
  }

  /** Returns the first archive that contains the class `name`. No jar may define a class in `java.*`. */
  findArchive(name: string): ArchiveClasses | undefined {
    if (this.archives.length === 0 || name.startsWith('java.')) return undefined;
    const entry = toClassEntryName(name);
    return this.findArchivesWithDirectory(getEntryDirectory(entry)).find(({ archive }) => archive.has(entry));
  }

  listLibraryClassNames(packageName: string): string[] {
    const archives = packageName.startsWith('java.') ? [] : this.archives;
    return [
      ...archives.flatMap((archive) => archive.listClassNames(packageName)),
      ...listCatalogueClassNames(packageName),
    ];
  }

  /**
   * Returns the namespace that most imports use. On a tie, returns `javax` only if a jar contains its `FacesContext`.
   */
  private detectNamespace(): EeNamespace {
    let javaxBalance = 0;
    for (const { stub } of this.sources.units) {
      for (const { name } of stub.imports) {
        const namespace = name.startsWith('ja') ? getEeNamespace(`${name}.`) : undefined;
        if (namespace) javaxBalance += namespace === 'javax' ? 1 : -1;
      }
    }
    return javaxBalance > 0 || (javaxBalance === 0 && this.findArchive('javax.faces.context.FacesContext'))
      ? 'javax'
      : 'jakarta';
  }
}
