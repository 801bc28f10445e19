import { RUNTIME_VERSION, createAssumption } from '../../types/assumption.js';
import { getDecidingRuntimeField, isCertainlyUnsupported } from '../../types/features.js';
import { TOLERATED, addAssumptions, assumeFailure } from '../evidence.js';
import { defineMessages } from '../messages/message.js';
import type { Rule } from '../rule.js';

/** The message id is the feature. */
const MESSAGES = defineMessages({
  'method-call': 'A method call requires EL 2.2. Use a getter or a function.',
  lambda: 'A lambda requires EL 3.0.',
  'collection-literal': 'A collection literal requires EL 3.0.',
  concatenation: "'+=' requires EL 3.0. Write the operands as adjacent expressions.",
  assignment: 'An assignment requires EL 3.0.',
  sequence: "';' requires EL 3.0.",
  'static-member': 'A static field or method requires EL 3.0.',
  'record-component': "Reading a record's components as properties requires EL 6.0. Call {{name}}() instead.",
  'record-getter':
    "In EL 6.0, a record's only properties are its components, so '{{name}}' is not accessible. Call its getter.",
  'functional-argument': 'Passing a lambda to a Java method requires EL 5.0. Use stream(), or add a method.',
  'array-length': "The 'length' of an array requires EL 6.0. Use fn:length(…).",
  'null-coalescing': "'{{name}}' requires EL 6.1. Use 'a != null ? a : b'.",
  'repeat-over-set': 'ui:repeat over a Set or a Map requires Faces 2.3. Return a List.',
  'optional-unwrapped': 'An Optional is unwrapped only since Faces 4.1, unless that is disabled. Write get().{{name}}.',
  'optional-kept':
    "Since Faces 4.1, an Optional is unwrapped, so its own '{{name}}' is not accessible. Use the value directly, and test it with 'empty'.",
  'java-keyword':
    "Tomcat's EL rejects the Java keyword '{{name}}' as an identifier. Write ['{{name}}'] for a property.",
});

/** The message id is the usage. */
const RENAME_MESSAGES = defineMessages({
  page: "Since Jakarta EE 9, '{{name}}' is named '{{newName}}'.",
  key: "Since Jakarta EE 9, the key '{{name}}' is named '{{newName}}', so this message is not used.",
  script: "Since Faces 4.0, the script object '{{name}}' is named '{{newName}}'.",
});

const NO_ALIAS = createAssumption('unavailable', 'no other script defines the old name');

export const notPortable: Rule = {
  id: 'not-portable',
  severity: 'error',
  summary: "The application's runtime does not support this feature of EL, or has renamed this name.",
  help: "The page works on other versions or implementations of EL and Faces. The runtime is detected from the build files; if it is wrong, set 'runtime' in the config.",
  expressionErrors: {
    feature({ feature, name }, { application }) {
      const source = application.layout.runtimeProvenance[getDecidingRuntimeField(feature)];
      return {
        name,
        evidence: assumeFailure(!isCertainlyUnsupported(feature, application.layout) && RUNTIME_VERSION),
        message: MESSAGES[feature]({ name }),
        details: [
          source && `(${source.description}${source.isExact ? '' : "; if the server differs, set 'runtime'"}.)`,
        ],
      };
    },
  },
  tagErrors: {
    'renamed-name': ({ name, newName, usage, location }) => ({
      name,
      suggestion: newName,
      fix: location.end - location.start === name.length ? newName : undefined,
      rootCauseKey: usage === 'key' ? location.file.path : name,
      evidence: addAssumptions(TOLERATED, usage === 'script' && NO_ALIAS),
      message: RENAME_MESSAGES[usage]({ name, newName }),
    }),
  },
};
