import { getOrInsert, computeClosure } from '../../support/collections.js';
import type { ClassType, JavaClass, JavaField, JavaType, TypeParameter } from '../model.js';
import { findDirectSupertypes } from '../supertypes.js';
import { createClassType, OBJECT } from '../types.js';
import type { ImportResolver } from './imports.js';
import type { TypeStub } from './declaration-stubs.js';

/** The class whose body or header a scope covers. */
export interface EnclosingClass {
  readonly stub: TypeStub;
  /** With unresolved bounds. */
  readonly typeParameters: readonly TypeParameter[];
  /** Undefined for the header, where the class's members are not in scope. */
  readonly class: JavaClass | undefined;
  readonly outer: NameScope;
}

const NO_TYPE_VARIABLES: readonly TypeParameter[] = [];

/** Resolves type and field names at one position in a source file (JLS 6.5). */
export class NameScope {
  private readonly candidateCache = new Map<string, readonly string[]>();
  private readonly typeCache = new Map<JavaType, JavaType>();
  private cachedAncestors: ReadonlySet<JavaClass> | undefined;

  constructor(
    readonly imports: ImportResolver,
    private readonly enclosing?: EnclosingClass,
  ) {}

  /** Returns the candidate binary names for `sourceName`: exactly one, unless the class is not found. */
  getCandidateNames(sourceName: string): readonly string[] {
    return getOrInsert(this.candidateCache, sourceName, () => {
      const [first = '', ...rest] = sourceName.split('.');
      const lexicalName = this.resolveLexicalName(first);
      if (lexicalName !== undefined) return [this.imports.resolveNestedName(lexicalName, rest)];
      if (rest.length === 0) return this.imports.getCandidateNames(first);
      const outerNames = this.imports.getCandidateNames(first);
      const isClass =
        /^\p{Lu}/u.test(first) ||
        this.imports.isImportedByName(first) ||
        this.imports.classes.find(outerNames[0] ?? '');
      return isClass
        ? outerNames.map((outer) => this.imports.resolveNestedName(outer, rest))
        : [this.imports.resolveQualifiedName(sourceName)];
    });
  }

  resolveClassName(sourceName: string): string {
    return this.getCandidateNames(sourceName)[0] ?? sourceName;
  }

  /** Resolves the class names in `unresolvedType`. `typeVariables` are those of the enclosing method. */
  resolveType(unresolvedType: JavaType, typeVariables = NO_TYPE_VARIABLES): JavaType {
    if (unresolvedType.kind === 'primitive') return unresolvedType;
    if (typeVariables.length > 0) return this.resolveTypeUncached(unresolvedType, typeVariables);
    return getOrInsert(this.typeCache, unresolvedType, () => this.resolveTypeUncached(unresolvedType, typeVariables));
  }

  resolveTypeParameters(unresolvedParameters: readonly TypeParameter[]): readonly TypeParameter[] {
    if (unresolvedParameters.length === 0) return unresolvedParameters;
    return unresolvedParameters.map(({ name, bounds }) => ({
      name,
      bounds: bounds.map((bound) => this.resolveType(bound, unresolvedParameters)),
    }));
  }

  /** Resolves a simple or qualified field name. */
  resolveField(sourceName: string): JavaField | undefined {
    const dot = sourceName.lastIndexOf('.');
    const name = sourceName.slice(dot + 1);
    if (dot >= 0)
      return this.findField(this.imports.classes.find(this.resolveClassName(sourceName.slice(0, dot))), name);
    if (this.enclosing) return this.findField(this.enclosing.class, name) ?? this.enclosing.outer.resolveField(name);
    return this.imports
      .findStaticImportOwners(name)
      .map((owner) => this.findField(owner, name))
      .find((field) => field?.isStatic);
  }

  private findField(owner: JavaClass | undefined, name: string): JavaField | undefined {
    for (const { fields } of this.collectAncestors(owner)) {
      const field = fields.find((candidate) => candidate.name === name);
      if (field) return field;
    }
    return undefined;
  }

  private collectAncestors(javaClass: JavaClass | undefined): ReadonlySet<JavaClass> {
    return computeClosure(javaClass ? [javaClass] : [], (ancestor) =>
      findDirectSupertypes(ancestor, this.imports.classes),
    );
  }

  private resolveLexicalName(simpleName: string): string | undefined {
    if (!this.enclosing) return undefined;
    const { stub, class: javaClass, outer } = this.enclosing;
    if (javaClass) {
      const sameNameTypes = stub.innerTypes.filter((innerType) => innerType.simpleName === simpleName);
      const member =
        sameNameTypes.find(({ nesting }) => nesting === 'member') ??
        this.imports.findInheritedType((this.cachedAncestors ??= this.collectAncestors(javaClass)), simpleName);
      if (member) return member.name;
    }
    // Approximation: a local class is in scope in its sibling local and anonymous classes, but not in its outer class's
    // members.
    const localTypes = stub.nesting === 'local' || stub.nesting === 'anonymous' ? stub.outer?.innerTypes : undefined;
    return (
      localTypes?.find((localType) => localType.simpleName === simpleName)?.name ?? outer.resolveLexicalName(simpleName)
    );
  }

  private resolveTypeUncached(unresolvedType: JavaType, typeVariables: readonly TypeParameter[]): JavaType {
    switch (unresolvedType.kind) {
      case 'primitive':
      case 'variable':
        return unresolvedType;
      case 'array':
        return { kind: 'array', element: this.resolveType(unresolvedType.element, typeVariables) };
      case 'wildcard':
        if (unresolvedType.upper)
          return { kind: 'wildcard', upper: this.resolveType(unresolvedType.upper, typeVariables) };
        return unresolvedType.lower
          ? { kind: 'wildcard', lower: this.resolveType(unresolvedType.lower, typeVariables) }
          : unresolvedType;
      case 'class': {
        const { name, args } = unresolvedType;
        const hasSameName = (parameter: TypeParameter): boolean => parameter.name === name;
        if (typeVariables.some(hasSameName) || this.enclosing?.typeParameters.some(hasSameName))
          return { kind: 'variable', name };
        return (
          this.enclosing?.outer.findVariableBound(name) ?? {
            kind: 'class',
            name: this.resolveClassName(name),
            args: args.map((arg) => this.resolveType(arg, typeVariables)),
          }
        );
      }
    }
  }

  /**
   * A type does not carry its outer class's type arguments, so an inner class sees the outer type variables as their
   * bounds.
   */
  private findVariableBound(variableName: string): ClassType | undefined {
    if (!this.enclosing) return undefined;
    const { typeParameters, outer } = this.enclosing;
    const parameter = typeParameters.find(({ name }) => name === variableName);
    if (!parameter) return outer.findVariableBound(variableName);
    const [bound] = parameter.bounds;
    const isClass = bound?.kind === 'class' && !typeParameters.some(({ name }) => name === bound.name);
    return isClass ? createClassType(this.resolveClassName(bound.name)) : OBJECT;
  }
}
