// The method signatures that Faces prescribes, and the parsing of those that descriptors declare.
import { parseTypeName } from '../java/type-name.js';
import { boxType, formatQualifiedType } from '../java/types.js';
import { ANY_METHOD, type AttributeUse, createMethodUse } from './tag.js';

const EVENT_PACKAGE = 'jakarta.faces.event';

/** A listener method whose event parameter is optional. */
function createListenerUse(eventClass: string, canPassSubtype = false): AttributeUse {
  return createMethodUse([[eventClass], []], canPassSubtype);
}

export const NO_ARGUMENTS = createMethodUse([[]]);
/** A library's component passes its own event subclass to any Ajax tag, including f:ajax. */
export const AJAX_LISTENER = createListenerUse(`${EVENT_PACKAGE}.AjaxBehaviorEvent`, true);
export const PHASE_LISTENER = createListenerUse(`${EVENT_PACKAGE}.PhaseEvent`);
export const SYSTEM_LISTENER = createListenerUse(`${EVENT_PACKAGE}.ComponentSystemEvent`, true);

/** The four method attributes that Faces wires to any command or input, and that a composite component retargets. */
export const STANDARD_METHODS: Readonly<Record<string, AttributeUse>> = {
  action: NO_ARGUMENTS,
  actionListener: createListenerUse(`${EVENT_PACKAGE}.ActionEvent`),
  valueChangeListener: createListenerUse(`${EVENT_PACKAGE}.ValueChangeEvent`),
  validator: createMethodUse(
    [['jakarta.faces.context.FacesContext', 'jakarta.faces.component.UIComponent', 'java.lang.Object']],
    true,
  ),
};

export function findStandardMethodUse(attribute: string): AttributeUse | undefined {
  return Object.hasOwn(STANDARD_METHODS, attribute) ? STANDARD_METHODS[attribute] : undefined;
}

function parseParameterTypes(signature: string): string[] | undefined {
  const parameterList = /\(([^()]*)\)\s*;?\s*$/.exec(signature)?.[1]?.trim();
  if (!parameterList) return parameterList === undefined ? undefined : [];
  // A parameter list has the syntax of a type argument list.
  const parsed = parseTypeName(`List<${parameterList}>`);
  if (parsed?.kind !== 'class') return undefined;
  return parsed.args.map(boxType).map((type) => (type.kind === 'class' ? type.name : formatQualifiedType(type)));
}

/** Parses `signatures` such as `void f(javax.faces.event.ActionEvent)`. If one is malformed, any method is accepted. */
export function parseMethodSignatures(signatures: readonly string[]): AttributeUse {
  const parameterLists = signatures.map(parseParameterTypes);
  return parameterLists.every((parameterTypes) => parameterTypes !== undefined)
    ? createMethodUse(parameterLists, true)
    : ANY_METHOD;
}
