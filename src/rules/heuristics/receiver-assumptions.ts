// The assumptions behind the static type of an object on which a member is missing.
import type { Application } from '../../application/application.js';
import { getTechnology } from '../../pages/technology.js';
import { memoizeWeak } from '../../support/memoize.js';
import { type OptionalAssumption, createAssumption } from '../../types/assumption.js';
import type { TypeCheckError } from '../../types/type-check-error.js';
import type { InferenceResult } from '../../views/results.js';
import type { RuleContext } from '../rule.js';

const NO_MODEL_ATTRIBUTE = createAssumption('binding', 'the name refers to the bean, and not to a model attribute');

/** Returns the simple names of the types whose implementations a ServiceLoader finds at runtime. */
const getServiceNames = memoizeWeak(({ classes: { code } }: Application) => {
  const calls = code.findCalls(/load/, code.findFilesMatching(/\bServiceLoader\b/));
  const literals = calls.flatMap(({ target, operands: [first] }) =>
    target?.name === 'ServiceLoader' && first?.kind === 'class' ? first : [],
  );
  return new Set(literals.map(({ type }) => type.slice(type.lastIndexOf('.') + 1)));
});

/** A plug-in may supply an implementation of an abstract type, and choose a fragment that is written for it. */
function findSubtypeAssumption(
  error: TypeCheckError,
  { expression }: InferenceResult,
  { application, variables }: RuleContext,
): OptionalAssumption {
  if (error.kind !== 'missing-property' && error.kind !== 'missing-method') return undefined;
  const { type, isExtensible } = error.receiver;
  const javaClass =
    !isExtensible && type.kind === 'java' && type.type.kind === 'class'
      ? application.classes.find(type.type.name)
      : undefined;
  if (
    javaClass?.origin !== 'source' ||
    javaClass.kind === 'enum' ||
    (javaClass.kind !== 'interface' && !javaClass.isAbstract)
  )
    return undefined;
  const isOpen =
    variables.isComputedFragment(expression.file) || getServiceNames(application).has(javaClass.simpleName);
  return isOpen && createAssumption('subtypes', `the checkout has every subtype of ${javaClass.simpleName}`);
}

/** The `${}` of a JSP reads Spring MVC's model attributes, and sees Spring's beans only if a resolver exposes them. */
function findBeanAssumption(
  error: TypeCheckError,
  { expression, references }: InferenceResult,
  { application }: RuleContext,
): OptionalAssumption {
  if (!('receiver' in error) || expression.marker !== '$' || getTechnology(expression.file) === 'facelets')
    return undefined;
  const root = references.findLast(({ kind, start }) => kind === 'variable' && start < error.start);
  return (
    root?.symbols.some(({ kind }) => kind === 'name') &&
    application.names.lookupName(root.name, true).some(({ kind }) => kind === 'bean') &&
    application.layout.dependencies.some(({ artifact }) => artifact === 'spring-webmvc') &&
    NO_MODEL_ATTRIBUTE
  );
}

/** Returns the assumption without which `error`, of `result`, may not occur on the runtime object. */
export function findReceiverAssumption(
  error: TypeCheckError,
  result: InferenceResult,
  context: RuleContext,
): OptionalAssumption {
  return (
    error.assumption ?? (findSubtypeAssumption(error, result, context) || findBeanAssumption(error, result, context))
  );
}
