// Infers the static types of simple Java expressions. The type of any other expression is undefined.
import type { Location, SourceFile } from '../../source/source-file.js';
import type { BoundMethod, DeclaredClasses } from '../declarations.js';
import type { ClassType, JavaField, JavaMethod, JavaType } from '../model.js';
import type { NameScope } from '../source/name-scope.js';
import type { SourceClass } from '../source/source-class.js';
import type { SourceClasses } from '../source/source-classes.js';
import { SourceMethod } from '../source/source-members.js';
import { parseUnresolvedTypeOrObject } from '../source/unresolved-types.js';
import { createTypeBindings } from '../generics.js';
import {
  isArityMatch,
  type TypeVariableBindings,
  createClassType,
  createPrimitiveType,
  STRING,
  substituteTypeVariables,
  getTypeKey,
} from '../types.js';
import { type JavaNode, getQualifiedName } from './code.js';
import { parseJavaLiteral } from './literals.js';

/** The maximum depth of a chain of calls or operators. */
const MAX_CHAIN_DEPTH = 16;

export class StaticTypeResolver {
  constructor(
    protected readonly files: readonly SourceFile[],
    private readonly getSources: () => SourceClasses,
    protected readonly classes: DeclaredClasses,
    private readonly receiverType?: ClassType,
  ) {}

  /** Returns a resolver in which `this` has `receiverType`, which binds the type variables of its superclasses. */
  withReceiver(receiverType: ClassType): StaticTypeResolver {
    return new StaticTypeResolver(this.files, this.getSources, this.classes, receiverType);
  }

  private getThisType({ name }: SourceClass): ClassType {
    return this.receiverType && this.classes.asSupertype(this.receiverType, name)
      ? this.receiverType
      : createClassType(name);
  }

  private getTypeBindings(location: Location): TypeVariableBindings {
    const owner = this.receiverType && this.findEnclosingClass(location);
    const ownerType = this.receiverType && owner && this.classes.asSupertype(this.receiverType, owner.name);
    return ownerType ? createTypeBindings(ownerType, owner.typeParameters) : new Map();
  }

  private findEnclosingClass({ file, start }: Location): SourceClass | undefined {
    return this.getSources().getUnit(file).findClassAtOffset(start);
  }

  protected getScope({ file, start }: Location): NameScope {
    return this.getSources().getUnit(file).getScopeAtOffset(start);
  }

  /** Undefined in a constructor or an initializer. */
  findEnclosingMethod(location: Location): SourceMethod | undefined {
    return this.findEnclosingClass(location)?.methods.find((method): method is SourceMethod => {
      const syntax = method instanceof SourceMethod ? method.syntax : undefined;
      return !!syntax?.body && syntax.nameSpan.start <= location.start && location.start < syntax.body.end;
    });
  }

  /** Resolves the type named by a cast, an `instanceof` or a similar node. Returns undefined for a type variable. */
  resolveNamedType(node: JavaNode, text = node.type): JavaType | undefined {
    if (text === '') return undefined;
    const type = this.getScope(node).resolveType(
      parseUnresolvedTypeOrObject(text.replace(/<\s*>/, '')),
      this.findEnclosingMethod(node)?.syntax.typeParameters,
    );
    const substituted = this.receiverType ? substituteTypeVariables(type, this.getTypeBindings(node)) : type;
    return substituted.kind === 'variable' ? undefined : substituted;
  }

  inferType(node: JavaNode | undefined, depth = 0): JavaType | undefined {
    if (!node || depth > MAX_CHAIN_DEPTH) return undefined;
    switch (node.kind) {
      case 'literal': {
        const type = parseJavaLiteral(node.name).type;
        return type === 'string' ? STRING : createPrimitiveType(type);
      }
      case 'this':
      case 'super': {
        const owner = this.findEnclosingClass(node);
        return node.kind === 'super' ? owner?.superclass : owner && this.getThisType(owner);
      }
      case 'cast':
      case 'new':
        return this.resolveNamedType(node);
      case 'binary': {
        const isString = (operand: JavaNode | undefined): boolean => {
          const type = this.inferType(operand, depth + 1);
          return type?.kind === 'class' && type.name === STRING.name;
        };
        return node.name === '+' && (isString(node.operands[1]) || isString(node.operands[0])) ? STRING : undefined;
      }
      case 'conditional': {
        const [first, second] = node.operands
          .filter(({ kind }) => kind !== 'null')
          .map((operand) => this.inferType(operand, depth + 2));
        const hasNullBranch = node.operands.some(({ kind }) => kind === 'null');
        return first && (hasNullBranch || (second && getTypeKey(first) === getTypeKey(second))) ? first : undefined;
      }
      case 'index': {
        const array = this.inferType(node.target, depth + 1);
        return array?.kind === 'array' ? array.element : undefined;
      }
      case 'name':
      case 'field': {
        if (node.variable) return this.resolveNamedType(node, node.variable.type);
        const field = this.resolveField(node, depth);
        const receiverField =
          this.receiverType && node.kind === 'name'
            ? this.classes.getMembers(this.receiverType).fields.get(node.name)
            : undefined;
        return (receiverField?.owner === field?.owner ? receiverField : field)?.type;
      }
      case 'call':
        return this.inferCallType(node, depth);
      default:
        return undefined;
    }
  }

  resolveField(node: JavaNode, depth = 0): JavaField | undefined {
    if (node.kind === 'name') return node.variable ? undefined : this.getScope(node).resolveField(node.name);
    const owner = node.kind === 'field' ? this.inferReceiverType(node, depth) : undefined;
    return owner?.kind === 'class' ? this.classes.getMembers(owner).fields.get(node.name) : undefined;
  }

  /** Returns the overloads that match the argument count of `call`. Empty if the receiver type is unknown. */
  resolveCallees(call: JavaNode): JavaMethod[] {
    return this.resolveBoundCallees(call).map(({ method }) => method);
  }

  private resolveBoundCallees(call: JavaNode, depth = 0): readonly BoundMethod[] {
    const argumentCount = call.operands.length;
    const findOverloads = (type: JavaType | undefined): readonly BoundMethod[] =>
      ((type?.kind === 'class' && this.classes.getMembers(type).methods.get(call.name)) || []).filter(
        ({ method, parameters }) => isArityMatch(parameters, method.isVarargs, argumentCount),
      );
    if (call.target) return findOverloads(this.inferReceiverType(call, depth));
    for (let owner = this.findEnclosingClass(call); owner; owner = owner.outer) {
      const overloads = findOverloads(this.getThisType(owner));
      if (overloads.length > 0) return overloads;
    }
    return [];
  }

  /** Returns the type of the qualifier, which is an expression or a class name. */
  private inferReceiverType({ target }: JavaNode, depth: number): JavaType | undefined {
    const valueType = this.inferType(target, depth + 1);
    if (valueType || !target || target.variable) return valueType;
    const name = getQualifiedName(target);
    const javaClass = name === undefined ? undefined : this.classes.find(this.getScope(target).resolveClassName(name));
    return javaClass && createClassType(javaClass.name);
  }

  private inferCallType(call: JavaNode, depth: number): JavaType | undefined {
    const [first, ...others] = this.resolveBoundCallees(call, depth).map((callee) => {
      const isGeneric = callee.method.typeParameters.length > 0;
      return this.classes.inferReturnType(
        callee,
        isGeneric ? call.operands.map((arg) => this.inferType(arg, depth + 1)) : [],
      );
    });
    return first && others.every((other) => getTypeKey(other) === getTypeKey(first)) ? first : undefined;
  }
}
