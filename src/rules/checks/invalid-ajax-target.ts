import { getViewAssumption } from '../heuristics/references.js';
import { defineMessages } from '../messages/message.js';
import type { Rule } from '../rule.js';

const MESSAGES = defineMessages({
  elementlessTarget: "'{{name}}' is a <{{tag}}>, which renders no element that an Ajax update could replace.",
});

export const invalidAjaxTarget: Rule = {
  id: 'invalid-ajax-target',
  severity: 'warning',
  summary: 'An Ajax update names a component that renders no element with its id.',
  help: "The browser replaces the element that has the component's client id. If there is none, the page keeps its old content. Update an enclosing h:panelGroup instead.",
  tagErrors: {
    'elementless-target': (error) => ({
      name: error.name,
      rootCauseKey: error.target && `${error.target.file.path} ${error.name}`,
      declaration: { location: error.target, message: 'The target.' },
      evidence: { effect: 'tolerated', assumptions: [getViewAssumption(error)] },
      message: MESSAGES.elementlessTarget({ name: error.name, tag: error.tag }),
      details: [
        error.isComposite
          ? 'Wrap its implementation in <div id="#{cc.clientId}">.'
          : 'Wrap it in an <h:panelGroup>, and update that.',
      ],
    }),
  },
};
