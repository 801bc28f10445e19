// Checks literals such as `field="name"`, from which a table builds an expression on its row variable.
import type { Expression } from '../../el/expression.js';
import { parseExpression } from '../../el/parse.js';
import { getAccessPath } from '../../el/path.js';
import { findAttribute, type Attribute } from '../../pages/page.js';
import type { SourceFile } from '../../source/source-file.js';
import { getOrInsert } from '../../support/collections.js';
import { memoizeWeak } from '../../support/memoize.js';
import { inferType } from '../../types/infer-type.js';
import { VALUE_USE } from '../../types/expression-inference.js';
import { createMarkerBinding, ROW_VARIABLE_KEY, TABLE_KEY } from '../../types/scope-keys.js';
import type { TagNode } from '../template/ir.js';
import { evaluateName } from './attributes.js';
import { createExpressionContext, withBindings, type NodeContext } from './context.js';
import { recordInference } from './record.js';
import { createTagContext } from './tag-context.js';

/** Results are grouped by the identity of their expression, so each is created once per attribute and row variable. */
const getImpliedExpressions = memoizeWeak<Attribute, Map<string, Expression>>(() => new Map());

function getImpliedExpression(file: SourceFile, attribute: Attribute, rowVariable: string): Expression {
  const { start, end, value } = attribute;
  return getOrInsert(getImpliedExpressions(attribute), rowVariable, () => {
    const parsed = parseExpression(`${rowVariable}.${value}`);
    return { file, start, end, marker: '#', parsed, impliedLength: rowVariable.length + 1 };
  });
}

/** Whether the attribute's value is exactly its source text, so that offsets in the value are offsets in the file. */
function isVerbatimLiteral({ expressions, hasScriptlet, namespace, start, end, value }: Attribute): boolean {
  return expressions.length === 0 && !hasScriptlet && namespace === undefined && end - start === value.length;
}

export function checkFieldAttributes(context: NodeContext, { element, tag }: TagNode): void {
  for (const attribute of element.attributes) {
    const use = tag.getAttributeUse(attribute.name);
    if ((use.kind !== 'field' && use.kind !== 'column-key') || !use.getReadPhase || !isVerbatimLiteral(attribute))
      continue;
    const rowVariable = context.scope.read(ROW_VARIABLE_KEY, 'constants')?.constant;
    const phase = use.getReadPhase(createTagContext(context, element));
    if (!phase || typeof rowVariable !== 'string') continue;
    const expression = getImpliedExpression(context.state.page.file, attribute, rowVariable);
    if (!getAccessPath(expression.parsed.ast)) continue;
    const { inference } = inferType(createExpressionContext(context, element), expression, VALUE_USE);
    if (typeof phase === 'object') inference.markErrorsConditional(phase.event);
    recordInference(context, inference);
  }
}

/** If `node` is a table or a column group, returns a context that tells its columns so. */
export function enterColumns(context: NodeContext, { element, tag }: TagNode): NodeContext {
  if (!tag.isColumnContainer) return context;
  if (!findAttribute(element, 'value') && !findAttribute(element, 'var')) {
    const enclosingTags = context.scope.read(TABLE_KEY, 'constants')?.constant ?? '';
    return withBindings(context, [[TABLE_KEY, createMarkerBinding(`${enclosingTags} ${element.name}`)]]);
  }
  return withBindings(context, [
    [TABLE_KEY, createMarkerBinding(element.name)],
    [ROW_VARIABLE_KEY, createMarkerBinding(evaluateName(context, element, 'var')?.trim() ?? false)],
  ]);
}
