// Data-flow analysis that infers the element type of a raw collection. It traces the collection backward to its
// creation, and forward to all code that may add to it. Each variable, field and method is visited once per role.
// `isComplete` becomes false at any flow that cannot be traced, and at the limits below.
import type { CodeReader } from '../code/code-reader.js';
import {
  getAssignedValue,
  type JavaNode,
  getParameterVariables,
  getParameterIndex,
  type LocalVariable,
} from '../code/code.js';
import type { DeclaredClasses } from '../declarations.js';
import { isObject } from '../generics.js';
import type { JavaField, JavaMethod, JavaType } from '../model.js';
import { SourceField, SourceMethod } from '../source/source-members.js';
import { inferDataModelRowType } from './model-rows.js';
import { toSpecificType, type CollectionSlot, getSlotType } from './slots.js';

const ADD_ELEMENT_METHOD =
  /^(?:add|addElement|addFirst|addLast|offer|offerFirst|offerLast|push|set|put|putIfAbsent|replace)$/;
const ADD_ALL_METHOD = /^(?:addAll|putAll|setWrappedData)$/;
const UNTRACKED_MUTATOR_METHOD = /^(?:insertElementAt|setElementAt|replaceAll|compute\w*|merge)$/;
const GET_ELEMENT_METHOD = /^(?:get|elementAt|next|previous|nextElement|getRowData)$/;
const ELEMENT_PRESERVING_METHOD = /^(?:iterator|listIterator|elements|subList|clone)$/;
const WRAPPER_METHOD = /^(?:unmodifiable|synchronized)\w+$/;
const ARGUMENT_MUTATOR_METHOD = /^(?:addAll|copy|fill|replaceAll|drainTo|collect)$/;
/** The maximum number of variables, fields and methods visited for one collection. */
const MAX_VISITED_SYMBOLS = 150;
/** Also bounds the recursion depth. */
const MAX_VISITED_EXPRESSIONS = 1500;

export class ElementFlow {
  /** The types of the added elements. */
  readonly storedTypes: JavaType[] = [];
  /** The types that elements are cast to when they are read. */
  readonly castTypes: JavaType[] = [];
  /** False if the collection is created or modified by code that cannot be traced. */
  isComplete = true;
  private expressionCount = 0;
  private readonly visitedRoles = new Map<object, Set<string>>();

  constructor(
    protected readonly classes: DeclaredClasses,
    protected readonly reader: CodeReader,
    private readonly slot: CollectionSlot,
  ) {}

  traceReturnValue(method: JavaMethod, slot = this.slot): void {
    if (!this.markVisited(method, `result ${slot}`)) return;
    const implementations = this.reader.findImplementations(method);
    if (implementations.length === 0) this.isComplete = false;
    for (const implementation of implementations) {
      if (this.recordElementType(implementation.returnType, slot)) continue;
      const declaration = this.findWellFormedDeclaration(implementation);
      const field = implementation instanceof SourceMethod ? implementation.syntax.returnedField : undefined;
      if (declaration)
        for (const value of this.reader.findReturnedExpressions(declaration)) this.traceOrigin(value, slot);
      else
        this.traceField(
          implementation instanceof SourceMethod && field
            ? implementation.context.scope.resolveField(field)
            : undefined,
          slot,
        );
    }
  }

  private markVisited(key: object, role: string): boolean {
    const roles = this.visitedRoles.get(key) ?? new Set();
    if (roles.has(role)) return false;
    if (this.visitedRoles.size >= MAX_VISITED_SYMBOLS) return (this.isComplete = false);
    this.visitedRoles.set(key, roles.add(role));
    return true;
  }

  private isBudgetExhausted(): boolean {
    if (++this.expressionCount > MAX_VISITED_EXPRESSIONS) this.isComplete = false;
    return this.expressionCount > MAX_VISITED_EXPRESSIONS;
  }

  private findWellFormedDeclaration(method: JavaMethod): JavaNode | undefined {
    const declaration = this.reader.findMethodDeclaration(method);
    return declaration?.isInMalformedMember ? undefined : declaration;
  }

  /** Appends the declared element type of `collection` to `targetTypes`. Returns whether it declares one. */
  protected recordElementType(
    collection: JavaType | undefined,
    slot: CollectionSlot,
    targetTypes = this.storedTypes,
  ): boolean {
    const rowType =
      collection?.kind === 'class' ? inferDataModelRowType(collection, this.classes, this.reader) : undefined;
    const element = (collection && getSlotType(collection, slot, this.classes)) ?? rowType;
    if (element) targetTypes.push(element);
    return element !== undefined;
  }

  private traceOrigin(node: JavaNode | undefined, slot: CollectionSlot): void {
    if (
      !node ||
      node.kind === 'null' ||
      this.isBudgetExhausted() ||
      this.recordElementType(this.reader.inferType(node), slot)
    )
      return;
    if (node.variable) this.traceVariable(node.variable, slot);
    else if (node.kind === 'name' || node.kind === 'field') this.traceField(this.reader.resolveField(node), slot);
    else if (node.kind === 'cast' || node.kind === 'conditional')
      for (const operand of node.operands) this.traceOrigin(operand, slot);
    else if (node.kind === 'new') this.traceCreation(node, slot);
    else if (node.kind === 'call') this.traceCallResult(node, slot);
    else this.isComplete = false;
  }

  protected traceCreation(node: JavaNode, slot: CollectionSlot): void {
    const type = this.reader.inferType(node);
    const origin = type?.kind === 'class' ? this.classes.find(type.name)?.origin : undefined;
    if ((origin !== 'jdk' && origin !== 'catalogue') || node.body) this.isComplete = false;
    for (const arg of node.operands) {
      const isCapacity = arg.kind === 'binary' || this.reader.inferType(arg)?.kind === 'primitive';
      if (!isCapacity) this.traceOrigin(arg, slot);
    }
  }

  private traceCallResult(call: JavaNode, slot: CollectionSlot): void {
    const { name, target, operands } = call;
    const callees = this.reader.resolveCallees(call);
    const owner = callees[0]?.owner ?? '';
    if (callees.length > 0 && callees.every((callee) => callee instanceof SourceMethod)) {
      for (const callee of callees) this.traceReturnValue(callee, slot);
    } else if (owner === 'java.util.Collections' && (WRAPPER_METHOD.test(name) || name.startsWith('empty'))) {
      this.traceOrigin(operands[0], slot);
    } else if (
      owner.startsWith('java.') &&
      target &&
      (ELEMENT_PRESERVING_METHOD.test(name) || /^(?:values|keySet)$/.test(name))
    ) {
      this.traceOrigin(target, name === 'values' ? 'value' : name === 'keySet' ? 'key' : slot);
    } else {
      this.isComplete = false;
    }
  }

  private traceVariable(variable: LocalVariable, slot: CollectionSlot): void {
    const [declaration] = variable.uses;
    if (!declaration || !this.markVisited(variable, `origin ${slot}`)) return;
    if (variable.kind === 'parameter')
      this.traceParameter(this.reader.findEnclosingMethod(declaration), getParameterIndex(variable), slot);
    else if (variable.kind === 'bound') this.isComplete = false;
    for (const use of variable.uses) this.traceOrigin(getAssignedValue(use), slot);
    this.traceVariableUses(variable, slot);
  }

  private traceVariableUses(variable: LocalVariable | undefined, slot: CollectionSlot): void {
    if (!variable || !this.markVisited(variable, `uses ${slot}`)) return;
    this.recordElementType(this.reader.inferType(variable.uses[0]), slot, this.castTypes);
    for (const use of variable.uses) this.traceUse(use, slot);
  }

  /** A method with no Java callers is called by a framework or a page, so its argument is unknown. */
  private traceParameter(method: JavaMethod | undefined, index: number, slot: CollectionSlot): void {
    const callers = method && this.reader.findCallers(method);
    if (!callers?.isComplete || callers.resolvedCalls.length === 0 || callers.unresolvedCalls.length > 0)
      this.isComplete = false;
    for (const { operands } of callers?.resolvedCalls ?? []) this.traceOrigin(operands[index], slot);
  }

  private traceField(field: JavaField | undefined, slot: CollectionSlot): void {
    if (field?.owner === 'java.util.Collections' || this.recordElementType(field?.type, slot)) return;
    const owner = field && this.classes.find(field.owner);
    if (!(field instanceof SourceField && owner)) return void (this.isComplete = false);
    if (!this.markVisited(field, slot)) return;
    // The container may inject an annotated field.
    const isInjected = field.annotations.some(({ simpleName }) => !/^(?:[GS]etter|SuppressWarnings)$/.test(simpleName));
    const uses = field.isPrivate ? this.reader.findFieldUsesInFile(field) : this.reader.findAllFieldUses(field);
    if (!uses || isInjected || owner.unresolvedDependencies.length > 0) this.isComplete = false;
    for (const use of uses ?? this.reader.findFieldUsesInFile(field)) {
      if (use.isInMalformedMember) this.isComplete = false;
      this.traceOrigin(getAssignedValue(use), slot);
      this.traceUse(use, slot);
    }
    for (const accessor of owner.methods.filter(({ declaration }) => declaration?.start === field.declaration.start)) {
      if (accessor.parameters.length > 0) this.traceParameter(accessor, 0, slot);
      else this.traceResultUses(accessor, slot);
    }
  }

  private traceResultUses(method: JavaMethod | undefined, slot: CollectionSlot): void {
    if (!method || !this.markVisited(method, `uses ${slot}`)) return;
    const { resolvedCalls, unresolvedCalls, isComplete } = this.reader.findCallers(method);
    const isAddedTo = (call: JavaNode): boolean =>
      call.parent?.target === call && /^(?:add|put)/.test(call.parent.name);
    if (!isComplete || unresolvedCalls.some(isAddedTo)) this.isComplete = false;
    for (const call of resolvedCalls) this.traceUse(call, slot);
  }

  /** Traces how the parent of `node`, an expression that evaluates to the collection, uses it. */
  protected traceUse(node: JavaNode, slot: CollectionSlot): void {
    const { parent } = node;
    if (this.isBudgetExhausted() || !parent) return;
    if (parent.kind === 'cast' && this.recordElementType(this.reader.inferType(parent), slot, this.castTypes)) return;
    if (parent.kind === 'cast' || parent.kind === 'conditional') this.traceUse(parent, slot);
    else if (parent.kind === 'return') this.traceResultUses(this.reader.findEnclosingMethod(parent), slot);
    else if (parent.kind === 'assignment' && parent.operands[1] === node)
      this.traceVariableUses(parent.operands[0]?.variable, slot);
    else if (parent.kind === 'call' && parent.target === node) this.traceReceiverCall(parent, slot);
    else if (parent.kind === 'call' && parent.name !== 'super' && parent.name !== 'this')
      this.traceArgument(parent, parent.operands.indexOf(node), slot);
    else if (parent.kind === 'reference' && /^(?:add|put)/.test(parent.name)) this.isComplete = false;
  }

  protected traceReceiverCall(call: JavaNode, slot: CollectionSlot): void {
    const { name, operands, parent } = call;
    if (ADD_ELEMENT_METHOD.test(name)) {
      const addedValue = slot === 'key' ? operands[0] : operands.at(-1);
      const type = toSpecificType(this.reader.inferType(addedValue));
      if (type) this.storedTypes.push(type);
      else if (addedValue?.kind !== 'null') this.isComplete = false;
    } else if (ADD_ALL_METHOD.test(name)) {
      this.traceOrigin(operands.at(-1), slot);
    } else if (UNTRACKED_MUTATOR_METHOD.test(name)) {
      this.isComplete = false;
    } else if (ELEMENT_PRESERVING_METHOD.test(name)) {
      this.traceUse(call, slot);
    } else if (GET_ELEMENT_METHOD.test(name) && slot === 'element' && parent?.kind === 'cast') {
      const type = this.reader.inferType(parent);
      if (type && !isObject(type)) this.castTypes.push(type);
    }
  }

  private traceArgument(call: JavaNode, index: number, slot: CollectionSlot): void {
    const callees = this.reader.resolveCallees(call);
    const isMutated = ARGUMENT_MUTATOR_METHOD.test(call.name) && call.operands.length > 1 && index === 0;
    if (isMutated || (callees.length === 0 && !call.name.startsWith('set'))) this.isComplete = false;
    for (const method of callees) {
      if (this.classes.find(method.owner)?.origin === 'class-file') this.isComplete = false;
      for (const implementation of method instanceof SourceMethod ? this.reader.findImplementations(method) : []) {
        const parameter = getParameterVariables(this.findWellFormedDeclaration(implementation))[index];
        if (parameter) this.traceVariableUses(parameter, slot);
        else if (implementation.body) this.isComplete = false;
      }
    }
  }
}
