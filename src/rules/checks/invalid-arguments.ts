import { mayDifferByVersion } from '../../frameworks/namespaces.js';
import type { BoundMethod } from '../../java/class-index.js';
import { formatSimpleType, isArityMatch } from '../../java/types.js';
import { LIBRARY_VERSION, RUNTIME_VERSION } from '../../types/assumption.js';
import type { TypeCheckErrorOfKind } from '../../types/type-check-error.js';
import { canRunOnGlassFishEl } from '../../types/features.js';
import { formatSignature } from '../../types/lookup.js';
import { formatElType, NULL_TYPE } from '../../types/el-type.js';
import { addAssumptions, assumeFailure } from '../evidence.js';
import { defineMessages, formatCount, formatList } from '../messages/message.js';
import { describeReceiver, getMethodDeclaration } from '../messages/receivers.js';
import type { Diagnosis, ExpressionRuleContext, Rule } from '../rule.js';

const MESSAGES = defineMessages({
  noOverload: "{{type}} has no method '{{name}}' that takes {{actual}}.",
  ambiguousCall: 'The call is ambiguous: EL cannot choose between {{overloads}} for {{actual}}.',
  argumentType:
    'Argument {{position}} of {{callee}} must be {{expected}}, but EL cannot coerce {{actual}} to that type.',
});

function formatOverloads(overloads: readonly BoundMethod[]): string {
  const signatures = overloads.map(({ method }) => formatSignature(method));
  return formatList(signatures, 'and', 5);
}

function diagnoseMethodCall(
  { name, receiver, overloads, args, mismatch, isAmbiguous }: TypeCheckErrorOfKind<'arguments'>,
  { application, expression }: ExpressionRuleContext,
): Diagnosis {
  const { type, defaults } = describeReceiver(application, receiver);
  const sameArity = overloads.filter(({ method }) => isArityMatch(method.parameters, method.isVarargs, args.length));
  const [closest] = sameArity.length > 0 ? sameArity : overloads;
  const argumentTypes = `(${args.map(formatElType).join(', ')})`;
  const common = {
    name,
    ...defaults,
    // The first release of GlassFish's EL 3.0 accepts an ambiguous call.
    evidence: addAssumptions(defaults.evidence, isAmbiguous && canRunOnGlassFishEl(3, application) && RUNTIME_VERSION),
    ...(closest && { declaration: getMethodDeclaration(closest) }),
  };
  if (isAmbiguous) {
    const message = MESSAGES.ambiguousCall({ overloads: formatOverloads(sameArity), actual: argumentTypes });
    return { ...common, message, details: ['Pass values of the exact types, or rename one overload.'] };
  }
  if (mismatch && closest) {
    const { index, node, parameter } = mismatch;
    const actual =
      node.kind === 'string'
        ? expression.parsed.source.slice(node.start, node.end)
        : formatElType(args[index] ?? NULL_TYPE);
    const [callee, expected] = [`${type}.${formatSignature(closest.method)}`, formatSimpleType(parameter)];
    return { ...common, message: MESSAGES.argumentType({ position: index + 1, callee, expected, actual }) };
  }
  const actual = sameArity.length > 0 ? argumentTypes : formatCount(args.length, 'argument');
  const details = [`It has ${formatOverloads(overloads)}.`];
  return { ...common, message: MESSAGES.noOverload({ type, name, actual }), details };
}

function diagnoseFunctionCall(error: TypeCheckErrorOfKind<'function-argument'>): Diagnosis {
  const { name, library, declaration, index, parameter, argument, literal } = error;
  const actual = literal === undefined ? formatElType(argument) : `'${literal}'`;
  return {
    name: declaration.name,
    evidence: assumeFailure(mayDifferByVersion(library) && LIBRARY_VERSION),
    message: MESSAGES.argumentType({
      position: index + 1,
      callee: name,
      expected: formatSimpleType(parameter),
      actual,
    }),
    declaration: { location: declaration.location, message: `${declaration.name} is declared here.` },
  };
}

export const invalidArguments: Rule = {
  id: 'invalid-arguments',
  severity: 'error',
  summary: 'No overload of the method accepts these arguments.',
  help: 'EL throws because no overload has that many parameters, or because it cannot coerce an argument to the parameter type. Pass arguments that match the declaration.',
  expressionErrors: { arguments: diagnoseMethodCall, 'function-argument': diagnoseFunctionCall },
};
