import type { CodeReader } from '../../java/class-index.js';
import { type JavaNode, stripCasts } from '../../java/code/code.js';
import { formatSimpleType } from '../../java/types.js';
import type { SourceFile } from '../../source/source-file.js';

/** A location where Java code stores a value that pages can look up by name. */
export interface ScopeWrite {
  /** The name, or a value expression such as `"#{name}"`. */
  readonly key: JavaNode;
  readonly value: JavaNode | undefined;
}

/** One way to write to a scope. */
interface ScopeWritePattern {
  readonly callPattern: RegExp;
  /** Text that a file must contain, in addition to `SCOPE_WRITE_MARKER`, for this pattern to apply. */
  readonly fileMarker?: RegExp;
  /** Returns the key and the value, or false if `call` does not write to a scope. */
  readonly getKeyAndValue: (call: JavaNode, code: CodeReader) => readonly (JavaNode | undefined)[] | false;
}

const SCOPE_WRITE_MARKER =
  /Attribute\b|(?:Session|Request|View|Application)Map|Scope\(|Contexts\b|ValueExpression|ValueBinding|ModelAndView|ModelMap|evaluateExpressionSet|ELResolver/;

/**
 * Matches the getters of Faces and Web Flow scope maps and of Seam contexts, and the annotations and types that inject
 * such a map.
 */
const SCOPE_ACCESSOR =
  /\b(?:get)?(?:Session|Request|View|Application)Map\b|\bget(?:Flow|View|Request|Flash|Conversation)Scope\b|\bget(?:Event|Page|Conversation|Session|Application|BusinessProcess)Context\b|\bModelMap\b/;
const SCOPE_RECEIVER_NAME = /request|session|context|application|^(?:\w*[rR]eq|\w*[cC]tx|sess?)$/i;

function isVariable({ kind }: JavaNode): boolean {
  return kind === 'name' || kind === 'field';
}

export function isScope(receiver: JavaNode, code: CodeReader): boolean {
  const isGetter = ({ kind, name }: JavaNode): boolean => kind === 'call' && SCOPE_ACCESSOR.test(name);
  if (!isVariable(receiver)) return isGetter(receiver);
  const annotations =
    receiver.variable?.annotations ?? code.resolveField(receiver)?.annotations.map(({ simpleName }) => simpleName);
  return (
    [...(annotations ?? []), getReceiverTypeName(receiver, code)].some((name) => SCOPE_ACCESSOR.test(name)) ||
    code.findAssignedValues(receiver).map(stripCasts).some(isGetter)
  );
}

/** Returns the type name of `receiver` if it is a variable of known type, otherwise its own name. */
function getReceiverTypeName(receiver: JavaNode, code: CodeReader): string {
  const type = isVariable(receiver) ? code.inferType(receiver) : undefined;
  return type ? formatSimpleType(type) : receiver.name;
}

/** Whether `setValue` is called on `expression`, or on the variable that it is assigned to. */
function hasSetValueCall(expression: JavaNode, code: CodeReader): boolean {
  const [assignmentTarget] = expression.parent?.kind === 'assignment' ? expression.parent.operands : [];
  const field = assignmentTarget && code.resolveField(assignmentTarget);
  const uses = assignmentTarget?.variable?.uses ?? (field ? code.findFieldUsesInFile(field) : [expression]);
  return uses.some((use) => use.parent?.name === 'setValue' && use.parent.target === use);
}

/** Whether `receiver` is a variable that is passed to Spring MVC as the whole model. */
function isModelMap(receiver: JavaNode): boolean {
  const isModelArgument = (use: JavaNode): boolean => {
    const { name, operands = [] } = use.parent ?? {};
    return (name === 'ModelAndView' && operands[1] === use) || (name === 'addAllObjects' && operands[0] === use);
  };
  return receiver.variable?.uses.some(isModelArgument) === true;
}

const SCOPE_WRITE_PATTERNS: readonly ScopeWritePattern[] = [
  {
    callPattern:
      /set(?:Request|View|Session|Application)Attribute|add(?:Flash)?Attribute|addObject|setVariable|evaluateExpressionSet|ModelAttribute/,
    // OmniFaces' FacesLocal takes the context first.
    getKeyAndValue: ({ operands }) =>
      operands.slice(Number(operands.length === 3 && /context|ctx|^fc$/i.test(operands[0]?.name ?? ''))),
  },
  {
    callPattern: /put|putIfAbsent|computeIfAbsent|set/,
    fileMarker: SCOPE_ACCESSOR,
    getKeyAndValue: ({ target, operands }, code) => !!target && isScope(stripCasts(target), code) && operands,
  },
  {
    // DOM elements and many other classes also have `setAttribute`, so the receiver must look like a scope.
    callPattern: /setAttribute/,
    getKeyAndValue: ({ target, operands }, code) =>
      !!target && SCOPE_RECEIVER_NAME.test(getReceiverTypeName(stripCasts(target), code)) && operands,
  },
  {
    callPattern: /createValue(?:Expression|Binding)/,
    fileMarker: /\bsetValue\b/,
    getKeyAndValue: (call, code) => hasSetValueCall(call, code) && [call.operands.at(-2) ?? call.operands[0]],
  },
  {
    // With a null base, a resolver creates a request attribute.
    callPattern: /setValue/,
    fileMarker: /Resolver/,
    getKeyAndValue: ({ operands }) => operands[1]?.kind === 'null' && operands.slice(2),
  },
  { callPattern: /ModelAndView/, getKeyAndValue: ({ operands }) => operands.length === 3 && operands.slice(1) },
  {
    callPattern: /put/,
    fileMarker: /ModelAndView/,
    getKeyAndValue: ({ target, operands }) => !!target && isModelMap(target) && operands,
  },
];

export function findScopeWrites(code: CodeReader, candidateFiles?: SourceFile[]): ScopeWrite[] {
  const files = code.findFilesMatching(SCOPE_WRITE_MARKER, candidateFiles);
  return SCOPE_WRITE_PATTERNS.flatMap(({ callPattern, fileMarker, getKeyAndValue }) =>
    code.findCalls(callPattern, fileMarker ? code.findFilesMatching(fileMarker, files) : files).flatMap((callNode) => {
      const [key, value] = getKeyAndValue(callNode, code) || [];
      if (callNode.kind !== 'annotation') return key ? { key, value } : [];
      return key ? { key: (key.kind === 'pair' && key.operands[0]) || key, value: undefined } : [];
    }),
  );
}
