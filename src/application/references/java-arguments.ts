// Finds the strings that Java code passes to the methods in the frameworks' `javaCalls`, directly or through a helper.
import { FRAMEWORKS } from '../../frameworks/all.js';
import type { JavaArgumentKind } from '../../frameworks/java-calls.js';
import type { CodeReader } from '../../java/class-index.js';
import { findEnclosingNode, getParameterIndex, stripCasts, type JavaNode } from '../../java/code/code.js';
import { findStringValues, type StringValue } from '../../java/code/string-values.js';
import { getSimpleName } from '../../java/types.js';
import { distinctBy, splitOnWhitespace } from '../../support/collections.js';
import type { Application, Bundle } from '../application.js';

interface ArgumentUse {
  readonly kind: JavaArgumentKind;
  /** Set for a `message-key`. */
  readonly bundle: Bundle | undefined;
  readonly argument: JavaNode;
}

export interface JavaArgument extends ArgumentUse {
  readonly value: StringValue;
}

const CALL_SPECS = FRAMEWORKS.flatMap(({ javaCalls }) => javaCalls?.calls ?? []).map((spec) => ({
  kind: spec.argument,
  methods: splitOnWhitespace(spec.methods),
  receivers: splitOnWhitespace(spec.receivers),
}));
const BUNDLE_FACTORIES = FRAMEWORKS.flatMap(({ javaCalls }) => javaCalls?.bundleFactories ?? []);
const MAX_RECEIVER_DEPTH = 4;
const MAX_HELPER_DEPTH = 2;

/** Matches any of `names` where no word character follows. */
function createNamePattern(names: readonly string[]): RegExp {
  return new RegExp(`(?:${[...new Set(names)].join('|').replaceAll('$', '\\$')})\\b`);
}

/** Returns the names that may identify `node` as a receiver: its own, its class's, and those of what it is taken from. */
function getReceiverNames(node: JavaNode, code: CodeReader): string[] {
  const type = node.kind === 'call' ? undefined : code.inferType(node);
  const sources = node.kind === 'call' ? [node] : code.findAssignedValues(node).map(stripCasts);
  return [
    ...(node.variable || node.kind === 'call' ? [] : [node.name]),
    ...(type?.kind === 'class' ? [getSimpleName(type.name)] : []),
    // A call with arguments, such as a builder's `ajax(false)`, is no getter. A getter may be static, as in
    // `PrimeFaces.current()`.
    ...sources
      .filter(({ kind, operands }) => kind === 'call' && operands.length === 0)
      .flatMap(({ name, target }) =>
        target && target.kind !== 'call' && !target.variable ? [name, target.name] : name,
      ),
  ];
}

/** Returns the bundle that `expression` evaluates to, if all its possible values load the same one by a constant name. */
function findBundle(expression: JavaNode, application: Application, depth = 0): Bundle | undefined {
  const { classes, names } = application;
  const { code } = classes;
  const node = stripCasts(expression);
  if (depth > MAX_RECEIVER_DEPTH || node.variable?.kind === 'parameter') return undefined;
  const callees = node.kind === 'call' ? code.resolveCallees(node).filter(({ body }) => body) : [];
  if (node.kind === 'call' && callees.length === 0) {
    const factory = BUNDLE_FACTORIES.find(({ method }) => method === node.name);
    const name = factory && code.evaluateString(node.operands[factory.argumentIndex]);
    const baseName = name && factory.argument === 'variable' ? names.lookupName(name, false)[0]?.bundle : name;
    return baseName ? application.getBundle(baseName.replace(/^\//, '')) : undefined;
  }
  const values =
    node.kind === 'call'
      ? callees
          .flatMap((callee) => code.findImplementations(callee))
          .flatMap((method) => code.findMethodDeclaration(method) ?? [])
          .flatMap((declaration) => code.findReturnedExpressions(declaration))
      : code.findAssignedValues(node);
  const [bundle, ...others] = new Set(
    values.filter(({ kind }) => kind !== 'null').map((value) => findBundle(value, application, depth + 1)),
  );
  return others.length === 0 ? bundle : undefined;
}

function findDirectUses(application: Application): ArgumentUse[] {
  const { code } = application.classes;
  const filesByReceiver = code.groupFilesByMatch(createNamePattern(CALL_SPECS.flatMap(({ receivers }) => receivers)));
  const uses = CALL_SPECS.flatMap(({ kind, methods, receivers }) =>
    code
      .findCalls(createNamePattern(methods), [...new Set(receivers.flatMap((name) => filesByReceiver.get(name) ?? []))])
      .flatMap(({ target, operands }) => {
        const receiver = target && stripCasts(target);
        if (!receiver) return [];
        const bundle = kind === 'message-key' ? findBundle(receiver, application) : undefined;
        const isMatch =
          kind === 'message-key' ? bundle : getReceiverNames(receiver, code).some((name) => receivers.includes(name));
        return isMatch ? operands.map((argument) => ({ kind, bundle, argument })) : [];
      }),
  );
  // Where several specs match a call, the first applies.
  return distinctBy(uses, ({ argument }) => argument);
}

/** Whether the parameter is never reassigned, and is looked up by `use` alone, with no fallback to another source. */
function isForwardedParameter({ argument, kind }: ArgumentUse, code: CodeReader): boolean {
  const { variable } = argument;
  if (variable?.kind !== 'parameter' || findEnclosingNode(argument, 'method') !== variable.uses[0]?.parent?.parent)
    return false;
  const isLookup = (use: JavaNode): boolean =>
    use.parent?.kind === 'call' &&
    use.parent.target !== use &&
    /^(?:get|contains|find|translate)/.test(use.parent.name);
  const hasFallback = kind === 'message-key' && variable.uses.some((use) => use !== argument && isLookup(use));
  return !hasFallback && code.findAssignedValues(argument).length === 0;
}

/** Returns the arguments of the calls to the methods that forward a parameter to one of `uses`. */
function findHelperUses(uses: readonly ArgumentUse[], code: CodeReader): ArgumentUse[] {
  const helpers = uses.flatMap((use) => {
    const { variable } = use.argument;
    const method = isForwardedParameter(use, code) ? code.findEnclosingMethod(use.argument) : undefined;
    return method && variable ? { ...use, method, index: getParameterIndex(variable) } : [];
  });
  return [...Map.groupBy(helpers, ({ method }) => method.owner)].flatMap(([owner, group]) => {
    // A caller that inherits the helper need not name its class, so a distinctive name is searched for everywhere.
    const isInheritable = group.every(({ method }) => !method.isStatic && /[A-Z].*[A-Z]|^update./.test(method.name));
    const files = isInheritable ? undefined : code.findFilesMatching(createNamePattern([getSimpleName(owner)]));
    return code.findCalls(createNamePattern(group.map(({ method }) => method.name)), files).flatMap((call) => {
      const callees = code.resolveCallees(call);
      const [helper] = group.filter(({ method }) =>
        callees.some(
          ({ declaration }) =>
            declaration?.file === method.declaration?.file && declaration?.start === method.declaration?.start,
        ),
      );
      const isUnambiguous = callees.length === 1;
      const argument = helper && isUnambiguous && call.operands[helper.index];
      return argument ? { kind: helper.kind, bundle: helper.bundle, argument } : [];
    });
  });
}

export function findJavaArguments(application: Application): JavaArgument[] {
  const { code } = application.classes;
  let currentUses = findDirectUses(application);
  const uses = [...currentUses];
  for (let depth = 0; depth < MAX_HELPER_DEPTH; depth++) {
    currentUses = findHelperUses(currentUses, code);
    uses.push(...currentUses);
  }
  return uses.flatMap((use) => findStringValues(use.argument, code).map((value) => ({ ...use, value })));
}
