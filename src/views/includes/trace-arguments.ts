// Follows a parameter of a file back through its callers, to the literals that they pass for it.
import { getChildNodes, type ElNode } from '../../el/ast.js';
import { isOnlyTested } from '../../el/null-tests.js';
import { getAccessPath } from '../../el/path.js';
import { findAttribute, forEachExpression, getLiteralValue, type Attribute, type Page } from '../../pages/page.js';
import type { ApplicationChecker } from '../instantiation/context.js';
import { getChildTags, getDescendantTags, type TagNode } from '../template/ir.js';
import { findPathAttribute, resolvePath } from './paths.js';

export interface TracedArguments {
  /** `isOnlyIndex` is false if a file on the way also uses the value otherwise, such as for a fallback text. */
  readonly literals: { readonly page: Page; readonly attribute: Attribute; readonly isOnlyIndex: boolean }[];
  /** The parameter can have no other value. A variable may be bound in too many ways, so it is never complete. */
  isComplete: boolean;
}

const ATTRIBUTE_PREFIX = 'cc.attrs.';

/** Returns `name` or `cc.attrs.name` if `node` reads a parameter. */
function getParameter(node: ElNode | undefined): string | undefined {
  const path = node?.kind === 'identifier' || node?.kind === 'property' ? getAccessPath(node)?.join('.') : undefined;
  return path !== undefined && /^(?:cc\.attrs\.)?\w+$/.test(path) ? path : undefined;
}

/** Whether `page` reads `parameter` other than as an index, in a test or in one of `passingAttributes`. */
function hasOtherRead(page: Page, parameter: string, passingAttributes: readonly unknown[]): boolean {
  let isFound = false;
  forEachExpression(page.children, ({ parsed: { ast } }, attribute) => {
    const isOtherRead = (node: ElNode): boolean =>
      getParameter(node) === parameter
        ? !isOnlyTested(ast, node.end)
        : getChildNodes(node).some((child) => !(node.kind === 'index' && child === node.index) && isOtherRead(child));
    isFound ||= ast !== undefined && !(attribute && passingAttributes.includes(attribute)) && isOtherRead(ast);
  });
  return isFound;
}

function findCalls({ templates, typeContext }: ApplicationChecker, caller: Page, { file }: Page): TagNode[] {
  return getDescendantTags(templates.getTemplate(caller)).filter((node) => {
    const path = findPathAttribute(node);
    const includedFile = path && resolvePath(typeContext.application, caller.file, path.value).file;
    return (node.tag.callee?.file ?? includedFile)?.path === file.path;
  });
}

function findArgument(call: TagNode, name: string): Attribute | undefined {
  if (call.tag.callee) return findAttribute(call.element, name);
  const parameter = getChildTags(call).find(
    ({ tag, element }) => tag.role === 'param' && getLiteralValue(element, 'name') === name,
  );
  return parameter && findAttribute(parameter.element, 'value');
}

/** Whether a nested tag or Java code may set the attributes of `call`. */
function hasIndirectAttributes(call: TagNode): boolean {
  const hasAttributeTag = getDescendantTags(call).some(({ element }) => /^attributes?$/.test(element.name));
  return hasAttributeTag || findAttribute(call.element, 'binding') !== undefined;
}

/** `firstParameter` is a variable of `firstPage`, or `cc.attrs.name`. */
export function traceArguments(checker: ApplicationChecker, firstPage: Page, firstParameter: string): TracedArguments {
  const { graph, templates, instantiationCounts } = checker;
  const result: TracedArguments = { literals: [], isComplete: true };
  const visited = new Set<string>();

  function visit(page: Page, parameter: string, wasOnlyIndex: boolean, passingAttributes: readonly unknown[]): void {
    const [key, name] = [`${page.file.path} ${parameter}`, parameter.replace(ATTRIBUTE_PREFIX, '')];
    if (visited.has(key)) return;
    visited.add(key);
    const { element: interfaceTag, attributes } = templates.getCompositeInterface(page);
    const [isAttribute, declaration] = [name !== parameter, attributes.get(name)?.element];
    const hasComputedDefault = (declaration && findAttribute(declaration, 'default')?.expressions.length) ?? 0;
    const hasClass = interfaceTag && findAttribute(interfaceTag, 'componentType');
    if (!isAttribute || !interfaceTag || hasClass || hasComputedDefault || graph.getRootKind(page.file.path))
      result.isComplete = false;
    const { declarations } = templates.getTemplate(page).summary;
    const isShadowed = declarations.some(
      (other) => other.name === parameter && (other.escapesTag || other.isLoopVariable),
    );
    if (isShadowed || isAttribute !== (interfaceTag !== undefined)) return;
    const isOnlyIndex = wasOnlyIndex && !hasOtherRead(page, parameter, passingAttributes);
    for (const caller of graph.getIncluders(page).filter((includer) => instantiationCounts.has(includer))) {
      const calls = findCalls(checker, caller, page);
      const callArguments = calls.map((call) => findArgument(call, name));
      if (calls.length === 0 || calls.some(hasIndirectAttributes)) result.isComplete = false;
      for (const attribute of callArguments) {
        const outerParameter = attribute
          ? getParameter(attribute.isSoleExpression ? attribute.expressions[0]?.parsed.ast : undefined)
          : isAttribute
            ? undefined
            : parameter;
        if (outerParameter !== undefined) visit(caller, outerParameter, isOnlyIndex, callArguments);
        else if (attribute?.expressions.length || attribute?.hasScriptlet) result.isComplete = false;
        else if (attribute?.value) result.literals.push({ page: caller, attribute, isOnlyIndex });
      }
    }
  }
  visit(firstPage, firstParameter, true, []);
  return result;
}
