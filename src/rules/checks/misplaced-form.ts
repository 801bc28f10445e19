import { createAssumption } from '../../types/assumption.js';
import { assumeFailure } from '../evidence.js';
import { getViewAssumption } from '../heuristics/references.js';
import { defineMessages } from '../messages/message.js';
import type { Rule } from '../rule.js';

const MESSAGES = defineMessages({
  nestedForm: '<{{name}}> is nested in another form.',
  detachedInputs: '<{{name}}> is moved out of its form in the browser, so its inputs are not submitted.',
  formRequiredToRender: '<{{name}}> is not inside a form, so it cannot be rendered.',
  formRequiredToSubmit: '<{{name}}> is not inside a form, so it submits nothing.',
});

const WHOLE_FORM_IS_SUBMITTED = createAssumption('reachability', 'primefaces.SUBMIT is not set to partial');

export const misplacedForm: Rule = {
  id: 'misplaced-form',
  severity: 'error',
  summary: 'A form is nested in another form, or a command is not inside a form.',
  help: "A browser ignores the start tag of an inner form and closes the outer form at the inner one's end tag, so the wrong fields are submitted. A command outside a form does nothing, and some PrimeFaces commands throw when they are rendered.",
  tagErrors: {
    'nested-form': (error) => ({
      name: error.name,
      rootCauseKey: error.outer && `${error.outer.file.path} ${error.outerId ?? ''}`,
      declaration: { location: error.outer, message: 'The enclosing form.' },
      evidence: { effect: error.isHarmless ? 'none' : 'tolerated', assumptions: [getViewAssumption(error)] },
      message: MESSAGES.nestedForm(error),
      details: ['Move it out, or remove one of the two forms.'],
    }),
    'detached-inputs': ({ name }) => ({
      name,
      evidence: assumeFailure(WHOLE_FORM_IS_SUBMITTED),
      message: MESSAGES.detachedInputs({ name }),
      details: ['Move it out of the form, and give it an <h:form> of its own.'],
    }),
    'command-outside-form': (error) => ({
      name: error.name,
      evidence: { effect: error.throws ? 'fails' : 'tolerated', assumptions: [getViewAssumption(error)] },
      message: MESSAGES[error.throws ? 'formRequiredToRender' : 'formRequiredToSubmit'](error),
      details: ['Wrap it in an <h:form>.'],
    }),
  },
};
