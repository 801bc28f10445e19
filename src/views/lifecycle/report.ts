import type { Span } from '../../source/source-file.js';
import type { LifecycleErrorDetail } from '../../types/lifecycle-error.js';
import type { NodeContext } from '../instantiation/context.js';
import { isStaticallyDisabled } from '../instantiation/skipped-content.js';
import { toLocation } from '../template/ir.js';

/** Records an error at `span`, unless the tag is never built or never rendered in this context. */
export function reportLifecycleError(context: NodeContext, span: Span, detail: LifecycleErrorDetail): void {
  if (context.isUnbuilt || isStaticallyDisabled(context)) return;
  const { instantiation, page } = context.state;
  instantiation.tagErrors.push({ ...detail, location: toLocation(page, span) });
}
