// Checks what one tag does in the phases of a request. Type inference calls this for each tag, in the tag's scope.
import type { NodeContext } from '../instantiation/context.js';
import type { TagNode } from '../template/ir.js';
import { checkBuildTimeAttribute } from './build-time.js';
import { checkConverter, checkConverterExists } from './converters.js';
import { checkCommand, checkMetadataFile } from './ineffective-tags.js';
import { checkAttributeSink } from './request-sinks.js';
import { checkDetachedInputs, checkRowKey, checkUpload } from './submitted-values.js';
import type { LifecycleRole } from '../../frameworks/component.js';

const CHECKS: Readonly<Record<LifecycleRole, (context: NodeContext, node: TagNode) => void>> = {
  'text-input': checkConverterExists,
  converter: checkConverter,
  upload: checkUpload,
  'selectable-table': checkRowKey,
  overlay: checkDetachedInputs,
  command: checkCommand,
  metadata: checkMetadataFile,
};

export function checkLifecycle(context: NodeContext, node: TagNode): void {
  const { lifecycleRole } = node.tag.component;
  if (lifecycleRole) CHECKS[lifecycleRole](context, node);
  for (const attribute of node.element.attributes) {
    if (attribute.expressions.length === 0) continue;
    checkBuildTimeAttribute(context, node, attribute);
    checkAttributeSink(context, node, attribute);
  }
}
