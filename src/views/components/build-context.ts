// The environment in which component parts are built. It binds constants, which decide ids, conditions and include
// paths, and slot content.
import type { Attribute, Page } from '../../pages/page.js';
import { once } from '../../support/memoize.js';
import { createWildcardPattern } from '../../support/patterns.js';
import type { Binding, Constant } from '../../types/binding.js';
import { foldConstants, foldAttributeValue, splitAttributeValue } from '../../types/constants.js';
import { createPlainContext, type ExpressionContext } from '../../types/expression-inference.js';
import { createMarkerBinding } from '../../types/scope-keys.js';
import type { Scope } from '../../types/scope.js';
import { TypeProvenance } from '../../types/provenance.js';
import { NULL_TYPE } from '../../types/el-type.js';
import { createConstantAlias } from '../scopes/scopes.js';
import { isDynamic, type ComponentPart, type DynamicComponent, type Tag, type TemplateSet } from '../template/ir.js';
import type { ComponentName, ComponentNode } from './tree.js';

/** The operations of the tree builder that the handlers of calls need. The interface avoids an import cycle. */
export interface PartBuilder {
  readonly templates: TemplateSet;
  /** The files that are being built, outermost first. */
  readonly stack: readonly Page[];
  buildParts(context: BuildContext, parts: readonly ComponentPart[]): ComponentNode[];
  /** Builds `page` with the arguments in `context.scope`. `call` is the calling tag, if there is one. */
  buildFile(context: BuildContext, call: DynamicComponent | undefined, page: Page): ComponentNode;
}

export interface BuildContext {
  readonly builder: PartBuilder;
  /** The file that contains the parts. */
  readonly page: Page;
  readonly scope: Scope;
  /** A condition that is decided at run time encloses the parts. */
  readonly isConditional: boolean;
}

/** The binding of a variable whose value is known only at run time. */
export const RUNTIME_VALUE: Binding = { type: NULL_TYPE, provenance: TypeProvenance.Argument, origin: 'the caller' };

export function isPartWithRole(part: ComponentPart, role: Tag['role']): part is DynamicComponent {
  return isDynamic(part) && part.node.tag.role === role;
}

export function createConstantContext({ builder, page, scope }: BuildContext): ExpressionContext {
  return createPlainContext(builder.templates.typeContext, scope, page.technology === 'jsp');
}

/** Returns the possible values of `attribute`, or undefined if they cannot be enumerated. */
export function evaluateConstants(
  context: BuildContext,
  attribute: Attribute | undefined,
): readonly Constant[] | undefined {
  return attribute && foldAttributeValue(createConstantContext(context), attribute);
}

export function bindConstants(values: readonly Constant[] | undefined): Binding {
  if (values?.length === 1) return createMarkerBinding(values[0]);
  return values ? { ...RUNTIME_VALUE, alias: createConstantAlias(() => values) } : RUNTIME_VALUE;
}

/** A callee reads few of its arguments, so each is evaluated on demand. */
export function bindLazily(context: BuildContext, attribute: Attribute | undefined): Binding {
  return { ...RUNTIME_VALUE, alias: createConstantAlias(once(() => evaluateConstants(context, attribute))) };
}

/** Returns undefined if the name is empty. */
export function evaluateComponentName(context: BuildContext, attribute: Attribute): ComponentName | undefined {
  const parts = (attribute.hasScriptlet ? undefined : splitAttributeValue(attribute))?.map((part) => {
    const values = typeof part === 'string' ? [part] : foldConstants(createConstantContext(context), part);
    return values?.length === 1 ? String(values[0] ?? '') : undefined;
  }) ?? [undefined];
  return parts.includes(undefined) ? createWildcardPattern(parts) : parts.join('') || undefined;
}

/**
 * Passes slot content through a scope. Each content object is bound to a constant of its own, so the expansion cache
 * never shares a file that reads it with another caller.
 */
export class ContentBindings<Content> {
  private readonly contents = new WeakMap<Binding, Content>();
  private count = 0;

  bind(scope: Scope, key: string, content: Content): void {
    const binding = createMarkerBinding(++this.count);
    this.contents.set(binding, content);
    scope.bind(key, binding);
  }

  read(scope: Scope, key: string): Content | undefined {
    const binding = scope.read(key, 'constants');
    return binding && this.contents.get(binding);
  }
}
