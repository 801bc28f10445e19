import type { Location, SourceFile } from '../../source/source-file.js';
import { getOrInsert } from '../../support/collections.js';
import { applyLombok } from '../lombok/apply-lombok.js';
import type { LombokConfig } from '../lombok/config.js';
import { collectConstructors } from '../lombok/constructors.js';
import type {
  AccessLevel,
  Annotation,
  ClassType,
  UnresolvedDependency,
  JavaClass,
  JavaConstructor,
  JavaField,
  JavaMethod,
  TypeParameter,
} from '../model.js';
import { createClassType, OBJECT } from '../types.js';
import { createImplicitMembers, parseDeclaredMembers } from './declared-members.js';
import { HeaderScanner, type TypeHeaderSyntax } from './headers.js';
import { NameScope } from './name-scope.js';
import { type JavaFileStub, type DeclarationHeader, MODIFIER, type TypeStub } from './declaration-stubs.js';
import { createSourceAnnotations, type MemberContext, SourceField, SourceMethod } from './source-members.js';

/** A source file, resolved against one application's classpath. */
export interface CompilationUnit {
  readonly file: SourceFile;
  readonly stub: JavaFileStub;
  readonly scope: NameScope;
  getClass(type: TypeStub): SourceClass;
  /** Returns the innermost class whose body contains `offset`. */
  findClassAtOffset(offset: number): SourceClass | undefined;
  getLombokConfig(): LombokConfig;
  reportMalformedHeader(header: DeclarationHeader): void;
}

interface DirectSupertypes {
  readonly superclass: ClassType | undefined;
  readonly interfaces: readonly ClassType[];
}

interface ClassBody {
  readonly fields: readonly JavaField[];
  readonly methods: readonly JavaMethod[];
  readonly constructors: readonly JavaConstructor[];
  readonly unresolvedDependencies: readonly UnresolvedDependency[];
}

const NO_SUPERTYPES: DirectSupertypes = { superclass: undefined, interfaces: [] };
const headerCache = new WeakMap<TypeStub, TypeHeaderSyntax>();

/** A class declared in source. Each part is parsed and resolved lazily. */
export class SourceClass implements JavaClass {
  readonly origin = 'source';
  readonly name: string;
  readonly simpleName: string;
  readonly kind: JavaClass['kind'];
  private bodyScope: NameScope | undefined;
  private cachedAnnotations: readonly Annotation[] | undefined;
  private cachedTypeParameters: readonly TypeParameter[] | undefined;
  private cachedSupertypes: DirectSupertypes | undefined;
  private cachedBody: ClassBody | undefined;

  constructor(
    readonly stub: TypeStub,
    readonly unit: CompilationUnit,
  ) {
    this.name = stub.name;
    this.simpleName = stub.simpleName || stub.name.slice(stub.name.lastIndexOf('.') + 1);
    this.kind = stub.kind;
  }

  get outer(): SourceClass | undefined {
    return this.stub.outer && this.unit.getClass(this.stub.outer);
  }

  get declaration(): Location {
    const { start, end } = this.stub.nameSpan;
    return { file: this.unit.file, start, end };
  }

  get access(): AccessLevel {
    if (this.isInterfaceMember) return 'public';
    return (['public', 'protected', 'private'] as const).find((access) => this.hasModifier(access)) ?? 'package';
  }

  get isPublic(): boolean {
    return this.access === 'public';
  }

  get isStatic(): boolean {
    return (
      this.hasModifier('static') || this.isInterfaceMember || (this.stub.nesting !== 'top' && this.kind !== 'class')
    );
  }

  get isAbstract(): boolean {
    if (this.kind === 'enum') return this.stub.members.some(({ modifiers }) => modifiers & MODIFIER.abstract);
    return this.hasModifier('abstract') || this.kind === 'interface' || this.kind === 'annotation';
  }

  get isFinal(): boolean {
    if (this.kind === 'enum') return !this.stub.innerTypes.some(({ nesting }) => nesting === 'anonymous');
    return this.hasModifier('final') || this.kind === 'record';
  }

  get annotations(): readonly Annotation[] {
    return (this.cachedAnnotations ??= createSourceAnnotations(
      this.stub,
      this.createMemberContext(this.outer?.scope ?? this.unit.scope),
    ));
  }

  get typeParameters(): readonly TypeParameter[] {
    return (this.cachedTypeParameters ??= this.createScope(undefined).resolveTypeParameters(
      this.header.typeParameters,
    ));
  }

  get superclass(): ClassType | undefined {
    return this.supertypes.superclass;
  }

  get interfaces(): readonly ClassType[] {
    return this.supertypes.interfaces;
  }

  get methods(): readonly JavaMethod[] {
    return this.classBody.methods;
  }

  get fields(): readonly JavaField[] {
    return this.classBody.fields;
  }

  get constructors(): readonly JavaConstructor[] {
    return this.classBody.constructors;
  }

  get unresolvedDependencies(): readonly UnresolvedDependency[] {
    return this.classBody.unresolvedDependencies;
  }

  get enumConstants(): readonly string[] {
    return this.stub.enumConstants.map(({ name }) => name);
  }

  get recordComponents(): readonly string[] {
    return this.header.components.map(({ name }) => name);
  }

  get scope(): NameScope {
    return (this.bodyScope ??= this.createScope(this));
  }

  /** Also true for a class nested in a local or anonymous class. */
  get isLocalOrAnonymous(): boolean {
    const { nesting } = this.stub;
    return nesting === 'local' || nesting === 'anonymous' || (this.outer?.isLocalOrAnonymous ?? false);
  }

  private get isInterfaceMember(): boolean {
    const { nesting, outer } = this.stub;
    return nesting === 'member' && (outer?.kind === 'interface' || outer?.kind === 'annotation');
  }

  private get header(): TypeHeaderSyntax {
    return getOrInsert(headerCache, this.stub, () => new HeaderScanner(this.stub.header).parseTypeHeader(this.kind));
  }

  private get supertypes(): DirectSupertypes {
    if (!this.cachedSupertypes) {
      // Recursion guard: resolving a supertype's name may look up this class's inherited member types.
      this.cachedSupertypes = NO_SUPERTYPES;
      this.cachedSupertypes = this.resolveSupertypes();
    }
    return this.cachedSupertypes;
  }

  private get classBody(): ClassBody {
    if (!this.cachedBody) {
      // Recursion guard: folding Lombok annotation values may look up this class's fields.
      this.cachedBody = { fields: [], methods: [], constructors: [], unresolvedDependencies: [] };
      this.cachedBody = this.parseBody();
    }
    return this.cachedBody;
  }

  private hasModifier(modifier: keyof typeof MODIFIER): boolean {
    return (this.stub.modifiers & MODIFIER[modifier]) !== 0;
  }

  private createMemberContext(scope: NameScope): MemberContext {
    return { owner: this.name, file: this.unit.file, scope };
  }

  private createScope(memberOwner: JavaClass | undefined): NameScope {
    const outer = this.outer?.scope ?? this.unit.scope;
    const typeParameters = this.stub.header.text.startsWith('<') ? this.header.typeParameters : [];
    return new NameScope(outer.imports, { stub: this.stub, typeParameters, class: memberOwner, outer });
  }

  private resolveSupertypes(): DirectSupertypes {
    const scope = this.createScope(undefined);
    const { superclass: extended, interfaces: implemented } = this.header;
    const types = [extended ?? [], implemented]
      .flat()
      .map((type) => scope.resolveType(type))
      .filter((type) => type.kind === 'class');
    switch (this.kind) {
      case 'interface':
        return { superclass: undefined, interfaces: types };
      case 'annotation':
        return { superclass: undefined, interfaces: [createClassType('java.lang.annotation.Annotation')] };
      case 'enum':
        return { superclass: createClassType('java.lang.Enum', createClassType(this.name)), interfaces: types };
      case 'record':
        return { superclass: createClassType('java.lang.Record'), interfaces: types };
      case 'class': {
        // The supertype of an anonymous class may be an interface, and Kotlin lists classes and interfaces together.
        const isSuperclassExplicit = this.stub.nesting !== 'anonymous' && this.unit.stub.isJava;
        const superclass = isSuperclassExplicit
          ? extended && types[0]
          : types.find(({ name }) => scope.imports.classes.find(name)?.kind !== 'interface');
        return { superclass: superclass ?? OBJECT, interfaces: types.filter((type) => type !== superclass) };
      }
    }
  }

  private parseBody(): ClassBody {
    const { stub, unit, header } = this;
    const context = this.createMemberContext(this.scope);
    const declaredMembers = parseDeclaredMembers(stub, context);
    const generatedMembers = createImplicitMembers(stub, header, declaredMembers);
    const { fields, methods, unresolvedDependencies } = applyLombok(this, declaredMembers);

    const malformedHeader = header.isMalformed ? stub.header : declaredMembers.malformedHeader;
    if (!unit.stub.isJava) unresolvedDependencies.push({ kind: 'other-language', subject: this.name });
    else if (malformedHeader ?? unit.stub.parseError ?? stub.hasSyntaxError) {
      unresolvedDependencies.push({ kind: 'malformed-source', subject: unit.file.path });
      if (malformedHeader && !this.isLocalOrAnonymous) unit.reportMalformedHeader(malformedHeader);
    }
    return {
      fields: [...generatedMembers.fields, ...fields].map((field) => new SourceField(field, context)),
      methods: [...methods, ...generatedMembers.methods].map((method) => new SourceMethod(method, context)),
      constructors: collectConstructors(this, declaredMembers.constructors, fields),
      unresolvedDependencies,
    };
  }
}
