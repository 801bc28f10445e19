// Generated from config/rule-ids.ts by `npm run generate`.
import { syntaxError } from './checks/syntax-error.js';
import { unknownVariable } from './checks/unknown-variable.js';
import { unknownProperty } from './checks/unknown-property.js';
import { unknownMethod } from './checks/unknown-method.js';
import { invalidArguments } from './checks/invalid-arguments.js';
import { unknownFunction } from './checks/unknown-function.js';
import { invalidSignature } from './checks/invalid-signature.js';
import { readOnlyProperty } from './checks/read-only-property.js';
import { invalidOperand } from './checks/invalid-operand.js';
import { unknownEnumConstant } from './checks/unknown-enum-constant.js';
import { unknownMessageKey } from './checks/unknown-message-key.js';
import { missingTranslation } from './checks/missing-translation.js';
import { invalidMessageFormat } from './checks/invalid-message-format.js';
import { missingInclude } from './checks/missing-include.js';
import { unknownAttribute } from './checks/unknown-attribute.js';
import { missingAttribute } from './checks/missing-attribute.js';
import { unknownTag } from './checks/unknown-tag.js';
import { unknownTagAttribute } from './checks/unknown-tag-attribute.js';
import { invalidAttributeValue } from './checks/invalid-attribute-value.js';
import { unknownEvent } from './checks/unknown-event.js';
import { unknownFacet } from './checks/unknown-facet.js';
import { misplacedTag } from './checks/misplaced-tag.js';
import { unknownClass } from './checks/unknown-class.js';
import { unknownOutcome } from './checks/unknown-outcome.js';
import { missingResource } from './checks/missing-resource.js';
import { unknownConverter } from './checks/unknown-converter.js';
import { unknownComponent } from './checks/unknown-component.js';
import { duplicateId } from './checks/duplicate-id.js';
import { unknownWidget } from './checks/unknown-widget.js';
import { misplacedForm } from './checks/misplaced-form.js';
import { buildTimeVariable } from './checks/build-time-variable.js';
import { unconvertibleValue } from './checks/unconvertible-value.js';
import { ineffectiveTag } from './checks/ineffective-tag.js';
import { invalidAjaxTarget } from './checks/invalid-ajax-target.js';
import { missingHead } from './checks/missing-head.js';
import { unescapedRequestData } from './checks/unescaped-request-data.js';
import { unsafeInclude } from './checks/unsafe-include.js';
import { notPortable } from './checks/not-portable.js';
import { deprecatedTag } from './checks/deprecated-tag.js';
import { malformedFile } from './checks/malformed-file.js';
import { limitExceeded } from './checks/limit-exceeded.js';
import { undeclaredType } from './checks/undeclared-type.js';
import { unusedIgnore } from './checks/unused-ignore.js';
import { unverified } from './checks/unverified.js';
import type { Rule } from './rule.js';

export const RULES: readonly Rule[] = [
  syntaxError,
  unknownVariable,
  unknownProperty,
  unknownMethod,
  invalidArguments,
  unknownFunction,
  invalidSignature,
  readOnlyProperty,
  invalidOperand,
  unknownEnumConstant,
  unknownMessageKey,
  missingTranslation,
  invalidMessageFormat,
  missingInclude,
  unknownAttribute,
  missingAttribute,
  unknownTag,
  unknownTagAttribute,
  invalidAttributeValue,
  unknownEvent,
  unknownFacet,
  misplacedTag,
  unknownClass,
  unknownOutcome,
  missingResource,
  unknownConverter,
  unknownComponent,
  duplicateId,
  unknownWidget,
  misplacedForm,
  buildTimeVariable,
  unconvertibleValue,
  ineffectiveTag,
  invalidAjaxTarget,
  missingHead,
  unescapedRequestData,
  unsafeInclude,
  notPortable,
  deprecatedTag,
  malformedFile,
  limitExceeded,
  undeclaredType,
  unusedIgnore,
  unverified,
];
