import type { Problem } from '../../source/problem.js';
import { takePrefetchedResult } from '../../source/read-ahead.js';
import type { SourceFile } from '../../source/source-file.js';
import { getOrInsert } from '../../support/collections.js';
import type { ClassPath } from '../declarations.js';
import { type LombokConfig, createLombokConfigResolver } from '../lombok/config.js';
import { type ClassFinder, ImportResolver } from './imports.js';
import { NameScope } from './name-scope.js';
import { scanOtherLanguageFile } from './other-languages.js';
import type { JavaFileStub, DeclarationHeader, JavaParseError, TypeStub } from './declaration-stubs.js';
import { parseJavaStub } from './stub-parser.js';
import { SourceClass, type CompilationUnit } from './source-class.js';

/** Keyed by file object, so that applications and both sides of a comparison share the stub of a common file. */
const stubCache = new WeakMap<SourceFile, JavaFileStub>();

export function getJavaFileStub(file: SourceFile): JavaFileStub {
  return getOrInsert(stubCache, file, () => {
    if (!/\.java$/i.test(file.path)) return scanOtherLanguageFile(file.text);
    return (takePrefetchedResult(file, 'parse') as JavaFileStub | undefined) ?? parseJavaStub(file.text);
  });
}

class SourceUnit implements CompilationUnit {
  readonly stub: JavaFileStub;
  private parseError: JavaParseError | undefined;
  private fileScope: NameScope | undefined;
  private readonly classCache = new Map<TypeStub, SourceClass>();

  constructor(
    readonly file: SourceFile,
    private readonly finder: ClassFinder,
    private readonly getConfig: (path: string) => LombokConfig,
  ) {
    this.stub = getJavaFileStub(file);
    this.parseError = this.stub.parseError;
  }

  get scope(): NameScope {
    return (this.fileScope ??= new NameScope(new ImportResolver(this.stub, this.finder)));
  }

  get classes(): SourceClass[] {
    return this.stub.types.map((type) => this.getClass(type));
  }

  get problem(): Problem | undefined {
    const { file, parseError } = this;
    if (!parseError) return undefined;
    return {
      kind: parseError.isLimitExceeded ? 'limit-exceeded' : 'malformed-file',
      path: file.path,
      location: { file, start: parseError.start, end: parseError.end },
      message: `This Java file cannot be parsed completely: ${parseError.reason}. Expressions that depend on the unparsed part are unverified.`,
    };
  }

  getClass(type: TypeStub): SourceClass {
    return getOrInsert(this.classCache, type, () => new SourceClass(type, this));
  }

  findClassAtOffset(offset: number): SourceClass | undefined {
    const type = this.stub.types.findLast(({ body }) => body.start <= offset && offset < body.end);
    return type && this.getClass(type);
  }

  getScopeAtOffset(offset: number): NameScope {
    return this.findClassAtOffset(offset)?.scope ?? this.scope;
  }

  getLombokConfig(): LombokConfig {
    return this.getConfig(this.file.path);
  }

  reportMalformedHeader({ text, start }: DeclarationHeader): void {
    if (this.parseError && this.parseError.start <= start) return;
    const reason = 'this declaration has a syntax error, or syntax newer than Java 25';
    this.parseError = { reason, start, end: start + (/^.*/.exec(text)?.[0].trimEnd().length ?? 0) };
  }
}

/** The classes of an application's source files. If two files declare the same class, the first takes precedence. */
export class SourceClasses {
  readonly units: readonly SourceUnit[];
  readonly packages = new Set<string>();
  private readonly unitsByFile = new Map<SourceFile, SourceUnit>();
  private readonly typesByName = new Map<string, readonly [SourceUnit, TypeStub]>();
  private readonly getConfig: (path: string) => LombokConfig;

  constructor(
    { sources, readFile }: ClassPath,
    private readonly finder: ClassFinder,
  ) {
    this.getConfig = createLombokConfigResolver(readFile);
    this.units = sources.map((file) => this.getUnit(file));
    for (const unit of this.units) {
      this.packages.add(unit.stub.packageName);
      for (const type of unit.stub.types)
        if (!this.typesByName.has(type.name)) this.typesByName.set(type.name, [unit, type]);
    }
  }

  get names(): string[] {
    return [...this.typesByName.keys()];
  }

  get problems(): Problem[] {
    return this.units.flatMap(({ problem }) => problem ?? []);
  }

  find(name: string): SourceClass | undefined {
    const [unit, type] = this.typesByName.get(name) ?? [];
    return type && unit?.getClass(type);
  }

  getUnit(file: SourceFile): SourceUnit {
    return getOrInsert(this.unitsByFile, file, () => new SourceUnit(file, this.finder, this.getConfig));
  }
}
