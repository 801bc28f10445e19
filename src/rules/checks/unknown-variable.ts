import type { UnresolvedNameSource } from '../../application/application.js';
import type { UnknownReason } from '../../types/unknown-reason.js';
import type { TypeCheckErrorOfKind } from '../../types/type-check-error.js';
import { analyzeAbsentBean, analyzeUnknownName } from '../heuristics/unknown-names.js';
import { TOLERATED, HARMLESS } from '../evidence.js';
import { defineMessages, formatSuggestion } from '../messages/message.js';
import type { Diagnosis, ExpressionRuleContext, Rule } from '../rule.js';

type UnresolvedName = TypeCheckErrorOfKind<'unresolved-name'>;

const MESSAGES = defineMessages({
  unknownName: "No bean or variable is named '{{name}}'.",
  outOfScope: "No bean or variable named '{{name}}' is in scope here.",
  notPassed: "No bean or variable named '{{name}}' is in scope, and no caller passes it.",
  absentBean: "No bean is named '{{name}}' at runtime: {{reason}}.",
  misspelledLiteral: "'{{name}}' works only because an unknown variable evaluates to null.",
  notImplicitInJsp: "'{{name}}' is not an implicit object in a JSP's ${} expression, so it is null.",
  outsideComposite: "'cc' is null here, because this is not part of a composite component.",
  externalName:
    "Nothing in the checkout declares '{{name}}', but {{pageCount}} pages use it, so it is assumed to be external.",
});

/** The property of `pageContext` for each servlet object. */
const SERVLET_OBJECTS = new Map([
  ['request', 'request'],
  ['session', 'session'],
  ['application', 'servletContext'],
]);

function describeUnresolvedDependency({ kind, subject }: UnresolvedNameSource): string {
  switch (kind) {
    case 'unavailable-jar':
      return `It may come from ${subject}, whose jar is not on the classpath.`;
    case 'absent-config':
      return `It may be declared in ${subject}, which is not in the checkout.`;
    case 'incomplete-build':
      return `It may come from a dependency that could not be determined from ${subject}.`;
    case 'resolver':
      return `It may come from the EL resolver ${subject}.`;
    case 'malformed-config':
      return `It may be declared in ${subject}, which could not be read.`;
    case 'computed-name':
      return `It may be a name that ${subject} computes.`;
  }
}

/** An unknown name is null, and null is coerced to false, so `NULL`, `nil` and `False` behave as intended. */
function diagnoseLiteral({ name, member }: UnresolvedName): Diagnosis | undefined {
  if (!/^(?:n[ui]l{1,3}|false)$/i.test(name) || member !== undefined) return undefined;
  const fix = /^n/i.test(name) ? 'null' : 'false';
  const message = MESSAGES.misspelledLiteral({ name });
  return { name, fix, suggestion: fix, evidence: HARMLESS, message, details: [`Write ${fix}.`] };
}

/** Some frameworks store Maps under these names, so this applies only if the servlet object has `member`. */
function diagnoseServletObject(
  { name, member, scope }: UnresolvedName,
  { variables }: ExpressionRuleContext,
): Diagnosis | undefined {
  const property = SERVLET_OBJECTS.get(name);
  if (property === undefined || member === undefined || !variables.hasMember(scope, name, member)) return undefined;
  const suggestion = `pageContext.${property}`;
  const message = MESSAGES.notImplicitInJsp({ name });
  return { name, suggestion, evidence: TOLERATED, message, details: [`Write ${suggestion}.`] };
}

function diagnoseAbsentBean(error: UnresolvedName, context: ExpressionRuleContext): Diagnosis | undefined {
  const { name } = error;
  const analysis = analyzeAbsentBean(error, context);
  if (!analysis) return undefined;
  const { bean, evidence } = analysis;
  const declaration = { location: bean.location, message: `This was intended to declare '${name}'.` };
  const message = MESSAGES.absentBean({ name, reason: bean.cause });
  const rootCauseKey = bean.isApplicationWide ? `${context.application.layout.name} ${bean.suggestedFix}` : undefined;
  return { name, rootCauseKey, evidence, message, details: [bean.suggestedFix], declaration };
}

function diagnoseName(error: UnresolvedName, context: ExpressionRuleContext): Diagnosis {
  const { name, member } = error;
  const { application, instantiation, expression, variables } = context;
  const { evidence, similar, outOfScope, attribute, dependency } = analyzeUnknownName(error, context);
  const pageKey = `${name} in ${expression.file.path}`;
  if (name === 'cc') {
    return {
      name,
      rootCauseKey: pageKey,
      evidence: { ...TOLERATED, blockedBy: evidence.blockedBy },
      message: MESSAGES.outsideComposite({}),
      details: ['Use the name of the bean or parameter instead.'],
    };
  }
  if (attribute) {
    return {
      name,
      rootCauseKey: pageKey,
      suggestion: `cc.attrs.${name}`,
      evidence,
      message: MESSAGES.unknownName({ name }),
      details: [`An attribute of a composite is not a variable: write cc.attrs.${name}.`],
      declaration: { location: attribute, message: 'The attribute is declared here.' },
    };
  }
  const suggestion = outOfScope && !similar.hasMember ? undefined : similar.suggestion;
  const functionAdvice =
    member && instantiation.facts?.prefixes.has(name) && `Call a function with a colon: ${name}:${member}(…).`;
  const isExplained = outOfScope ?? functionAdvice;
  const supplier = similar.hasMember || isExplained ? undefined : dependency;
  const hasKnownCallers = instantiation.role !== 'entry' && !evidence.blockedBy;
  return {
    name,
    // A missing variable is one root cause per page; a missing bean is one for the whole application.
    rootCauseKey: variables.findDeclarations(suggestion ?? name).length > 0 ? pageKey : name,
    evidence,
    supplier: supplier?.subject,
    ...(suggestion && { suggestion, fix: similar.fix }),
    message: MESSAGES[hasKnownCallers ? 'notPassed' : outOfScope ? 'outOfScope' : 'unknownName']({ name }),
    details: [
      outOfScope &&
        `The tag on line ${outOfScope.file.getPosition(outOfScope.start).line} declares it, but its scope does not include this expression: move the expression into that scope, or use another name.`,
      formatSuggestion(suggestion),
      supplier && describeUnresolvedDependency(supplier),
      functionAdvice,
      !suggestion && !isExplained && "If it is set at runtime, declare it under 'variables' in the config.",
    ],
    declaration: {
      location: suggestion ? application.names.lookupName(suggestion, false)[0]?.location : outOfScope,
      message: `'${suggestion ?? name}' is declared here.`,
    },
  };
}

/** For a name that many pages use and nothing declares. */
export function diagnoseExternalName({ name, pages }: NonNullable<UnknownReason['widelyUsedName']>): Diagnosis {
  return {
    name,
    evidence: HARMLESS,
    message: MESSAGES.externalName({ name, pageCount: pages }),
    details: ["To check its uses, declare it under 'variables' in the config."],
  };
}

export const unknownVariable: Rule = {
  id: 'unknown-variable',
  severity: 'error',
  summary: 'No bean or variable has this name.',
  help: "EL evaluates it to null: the page shows nothing there, and an input or an action on it fails. Correct the name. If it is set in a way that the checker cannot detect, declare it under 'variables' in the config.",
  expressionErrors: {
    'unresolved-name': (error, context) =>
      diagnoseAbsentBean(error, context) ??
      diagnoseLiteral(error) ??
      diagnoseServletObject(error, context) ??
      diagnoseName(error, context),
  },
};
