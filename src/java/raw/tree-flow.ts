// Infers the data types of a raw tree. Nodes are linked in many ways, so it collects the data of all nodes created in
// the files that the tree flows through.
import type { SourceFile } from '../../source/source-file.js';
import type { JavaNode } from '../code/code.js';
import type { JavaMethod } from '../model.js';
import { ElementFlow } from './element-flow.js';
import { toSpecificType, isLibrarySubtype } from './slots.js';

const MAX_FILES = 12;

export class TreeFlow extends ElementFlow {
  private readonly files = new Set<SourceFile>();
  private readonly roots = new Set<JavaNode>();

  traceTreeNodes(method: JavaMethod): void {
    this.traceReturnValue(method);
    for (const file of this.files) {
      if (this.files.size > MAX_FILES) return void (this.isComplete = false);
      for (const call of this.reader.findCalls(/\w*Node\w*|setData|getChildren/, [file])) this.scanNodeCall(call);
    }
  }

  protected override traceCreation(node: JavaNode): void {
    this.files.add(node.file);
    // The root node is not displayed, but the returned node may also be a subtree, so only parentless nodes count as
    // roots.
    if (node.operands.length < 2 || node.operands.at(-1)?.kind === 'null') this.roots.add(node);
  }

  protected override traceUse(node: JavaNode): void {
    this.files.add(node.file);
    super.traceUse(node, 'element');
  }

  /**
   * Returns false so that tracing continues: raw code may add children of any type to a node with a declared data type.
   */
  protected override recordElementType(...args: Parameters<ElementFlow['recordElementType']>): boolean {
    super.recordElementType(...args);
    return false;
  }

  protected override traceReceiverCall(): void {}

  private scanNodeCall(call: JavaNode): void {
    const { kind, name, operands, parent } = call;
    if (name === 'getChildren' && parent?.target === call && /^(?:add|set)/.test(parent.name)) {
      const child = parent.operands.at(-1);
      const values = child?.variable?.kind === 'local' ? this.reader.findAssignedValues(child) : [child];
      const isCreatedInFile = (value: JavaNode | undefined): boolean =>
        value?.kind === 'new' ||
        (value?.kind === 'call' && this.reader.resolveCallees(value)[0]?.body?.file === call.file);
      if (!values.every(isCreatedInFile)) this.isComplete = false;
    }
    const type = this.reader.inferType(kind === 'new' ? call : name === 'setData' ? call.target : undefined);
    if (type?.kind !== 'class' || !isLibrarySubtype(type, 'treeNodes', this.classes)) return;
    if (kind === 'new') this.traceUse(call);
    if (this.roots.has(call)) return;
    // The data is the first constructor argument, or the second of three, after the node type.
    const data = operands[Number(operands.length === 3)];
    const isSourceClass = kind === 'new' && this.classes.find(type.name)?.origin === 'source';
    const dataType = isSourceClass ? undefined : toSpecificType(this.reader.inferType(data));
    if (dataType) this.storedTypes.push(dataType);
    else if (isSourceClass || (data && data.kind !== 'null')) this.isComplete = false;
  }
}
