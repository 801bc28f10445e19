import { HARMLESS, TOLERATED } from '../evidence.js';
import { defineMessages } from '../messages/message.js';
import type { Rule } from '../rule.js';

const MESSAGES = defineMessages({
  renderTimeVariable:
    "The '{{attribute}}' of <{{tag}}> is evaluated while the view is built, when the iteration variable '{{variable}}' is null.",
});

const SUGGESTED_FIXES: Readonly<Partial<Record<string, string>>> = {
  test: "Use the 'rendered' attribute of a component such as ui:fragment.",
  items: 'Use ui:repeat.',
  id: 'Use a literal id: the client id already contains the row index.',
};

export const buildTimeVariable: Rule = {
  id: 'build-time-variable',
  severity: 'warning',
  summary:
    'An attribute that is evaluated while the view is built reads a variable that is set only while it is rendered.',
  help: 'Tag handlers such as c:if, c:forEach and ui:include run once, before h:dataTable or ui:repeat iterates. Use a component instead, or iterate with c:forEach.',
  tagErrors: {
    'render-time-variable': ({ name, variable, tag, attribute, isHarmless }) => ({
      name,
      evidence: isHarmless ? HARMLESS : TOLERATED,
      message: MESSAGES.renderTimeVariable({ attribute, tag, variable }),
      details: [
        name !== variable && `'${name}' is bound to an expression that reads it.`,
        SUGGESTED_FIXES[attribute] ?? 'Iterate with c:forEach, or use a value that is the same for all rows.',
      ],
    }),
  },
};
