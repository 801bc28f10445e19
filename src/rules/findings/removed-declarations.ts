// Diagnoses the references that a change broke, and for which a full check has no finding.
import type { RuleId } from '../../config/rule-ids.js';
import { getExpressionText } from '../../el/expression.js';
import { toCanonicalName } from '../../java/types.js';
import type { Reference } from '../../references/reference.js';
import type { ResolvedSymbol } from '../../types/resolved-reference.js';
import { RULES } from '../all.generated.js';
import { unknownTagAttribute } from '../checks/unknown-tag-attribute.js';
import { defineMessages } from '../messages/message.js';
import type { Rule } from '../rule.js';
import { getCallerLocations, type CandidateFinding } from './candidate.js';
import { PROVEN, TOLERATED } from '../evidence.js';
import type { ViewResults } from '../../views/results.js';

const MESSAGES = defineMessages({
  removed: "The {{noun}} '{{name}}' no longer exists.",
  removedSetter: "The property '{{name}}' no longer has a setter.",
  possibleUse:
    "The {{noun}} '{{name}}' cannot be verified here, and the only declaration with that name no longer exists.",
  removedAttribute: "<{{tag}}> has no attribute '{{name}}' in the new version of its library, so it has no effect.",
});

const RULES_BY_KIND: Record<Reference['kind'], readonly [RuleId, noun: string] | undefined> = {
  variable: ['unknown-variable', 'bean or variable'],
  property: ['unknown-property', 'property'],
  method: ['unknown-method', 'method'],
  function: ['unknown-function', 'function'],
  key: ['unknown-message-key', 'message key'],
  include: ['missing-include', 'file'],
  tag: ['unknown-tag', 'tag'],
  id: ['unknown-component', 'component'],
  widget: ['unknown-widget', 'widget'],
  outcome: ['unknown-outcome', 'outcome'],
  resource: ['missing-resource', 'resource'],
  converter: ['unknown-converter', 'converter'],
  validator: ['unknown-converter', 'validator'],
  attribute: undefined,
  constraint: undefined,
};

function selectRule({ kind, error }: Reference, symbol: ResolvedSymbol): readonly [RuleId, noun: string] | undefined {
  if (error?.kind === 'read-only') return ['read-only-property', 'property'];
  if (kind === 'tag' && symbol.kind === 'file') return ['missing-include', 'tag'];
  // The last segment of a dotted bean name is written as a property.
  return RULES_BY_KIND[symbol.kind === 'name' ? 'variable' : symbol.kind === 'key' ? 'key' : kind];
}

/** `symbol` is the removed declaration. If `isPossibleUse`, the reference only has its name. */
export function diagnoseRemovedDeclaration(
  views: ViewResults,
  reference: Reference,
  symbol: ResolvedSymbol,
  isPossibleUse: boolean,
): CandidateFinding | undefined {
  const { location, inference, instantiation } = reference;
  const [ruleId, noun] = selectRule(reference, symbol) ?? [];
  if (noun === undefined) return undefined;
  const name = symbol.kind === 'name' ? symbol.name : reference.name;
  const owner =
    symbol.kind === 'member' ? toCanonicalName(symbol.owner ?? '') : symbol.kind === 'key' ? symbol.owner : undefined;
  const messageId = isPossibleUse ? 'possibleUse' : ruleId === 'read-only-property' ? 'removedSetter' : 'removed';
  return {
    rule: RULES.find(({ id }) => id === ruleId) as Rule,
    diagnosis: { name, owner, message: MESSAGES[messageId]({ noun, name }), evidence: PROVEN },
    location,
    expression: inference ? getExpressionText(inference.expression) : '',
    related: getCallerLocations(views, [instantiation]),
  };
}

export function diagnoseRemovedAttribute({ name: qualifiedName, location }: Reference): CandidateFinding {
  const [tag = '', name = ''] = qualifiedName.split(' ');
  const diagnosis = {
    name,
    rootCauseKey: qualifiedName,
    message: MESSAGES.removedAttribute({ tag, name }),
    evidence: TOLERATED,
  };
  return { rule: unknownTagAttribute, diagnosis, location, expression: '' };
}
