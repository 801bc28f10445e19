import type { Application } from '../../application/application.js';
import { isOnlyTested } from '../../el/null-tests.js';
import { getAccessPath } from '../../el/path.js';
import { getSuperclassChain } from '../../java/supertypes.js';
import { isTypo, removeDigits } from '../../support/nearest-name.js';
import { SET_BY_COMPONENT } from '../../types/unknown-reason.js';
import type { TypeCheckErrorOfKind } from '../../types/type-check-error.js';
import type { ElType } from '../../types/el-type.js';
import { PROVEN, TOLERATED, HARMLESS } from '../evidence.js';
import { defineMessages, formatSuggestion } from '../messages/message.js';
import { findSuggestion } from '../messages/suggestions.js';
import type { Diagnosis, ExpressionRuleContext, Rule } from '../rule.js';

const MESSAGES = defineMessages({
  undeclaredAttribute:
    "This composite declares no attribute '{{name}}', and no caller passes it, so it is always null.",
});

/** Whether the composite's backing class, or a superclass outside the platform, may set the attribute `name`. */
function maySetAttribute({ classes }: Application, component: ElType, name: string): boolean {
  if (component.kind !== 'java' || component.type.kind !== 'class') return true;
  const backingClass = classes.find(component.type.name);
  for (const owner of backingClass ? getSuperclassChain(backingClass, classes).chain : []) {
    if (/^(?:java|javax|jakarta)\./.test(owner.name)) return false;
    if (classes.canContainName(owner, name)) return true;
  }
  return true;
}

function diagnoseAttribute(
  {
    name,
    composite: { declaredAttributes, component },
    unknownCallers,
    end,
  }: TypeCheckErrorOfKind<'composite-attribute'>,
  { application, expression }: ExpressionRuleContext,
): Diagnosis {
  const { ast } = expression.parsed;
  const isSetByComponent = maySetAttribute(application, component, name);
  const { suggestion, fix } = findSuggestion(name, declaredAttributes.keys());
  const declaration = declaredAttributes.get(suggestion ?? '');
  const isFlag = isOnlyTested(ast, end);
  const hasSimilarName =
    !isSetByComponent &&
    declaration !== undefined &&
    (!isFlag || isTypo(name, suggestion ?? '')) &&
    removeDigits(name) !== removeDigits(suggestion ?? '');
  const blockedBy = isSetByComponent ? SET_BY_COMPONENT : unknownCallers;
  // As in onchange="#{cc.attrs.onchange}", where null keeps the component's default.
  const isForwarded = getAccessPath(ast)?.length === 3 && application.references.isKnownAttribute('', '', name);
  const isHarmless = !blockedBy && !hasSimilarName && (isFlag || isForwarded);
  return {
    name,
    suggestion,
    fix,
    evidence: { ...(isHarmless ? HARMLESS : hasSimilarName ? PROVEN : TOLERATED), hasSimilarName, blockedBy },
    message: MESSAGES.undeclaredAttribute({ name }),
    details: [formatSuggestion(suggestion) ?? `If it is optional, declare it: <cc:attribute name="${name}"/>.`],
    declaration: declaration && { location: declaration, message: `'${suggestion}' is declared here.` },
  };
}

export const unknownAttribute: Rule = {
  id: 'unknown-attribute',
  severity: 'error',
  summary: 'A composite reads an attribute that it does not declare and that no caller passes.',
  help: 'The attribute is always null. Correct the name, or declare it with cc:attribute if it is optional.',
  expressionErrors: { 'composite-attribute': diagnoseAttribute },
};
