import { getChildNodes, type ElNode } from '../../el/ast.js';
import { forEachExpression, type Page } from '../../pages/page.js';
import { createAssumption, INPUT_IS_SUBMITTED } from '../../types/assumption.js';
import { assumeFailure, PROVEN, TOLERATED, HARMLESS } from '../evidence.js';
import { getContractEvidence } from '../heuristics/contracts.js';
import { defineMessages, formatList } from '../messages/message.js';
import { findSuggestion } from '../messages/suggestions.js';
import type { Rule } from '../rule.js';

const MESSAGES = defineMessages({
  missingAttribute: "<{{tag}}> requires the attribute '{{name}}'.",
  missingAlternatives: '<{{tag}}> requires the attribute {{names}}.',
  missingRowKey: "<{{name}}> has a selection over a collection, so it requires the attribute 'rowKey'.",
  missingMultipart: '<{{name}}> requires enctype="multipart/form-data" on its form, or no file is sent.',
  missingFacet: "<{{tag}}> requires the facet '{{name}}'.",
});

const TABLE_HAS_ROWS = createAssumption('reachability', 'the table has a row that can be selected');

const STYLE_ATTRIBUTE = /(?:class|style)$/i;

/** Whether `node` reads the variable `name`, other than as the whole test of a conditional. */
function hasVariableRead(node: ElNode, name: string): boolean {
  if (node.kind === 'identifier') return node.name === name;
  const isFlag = node.kind === 'conditional' && node.test.kind === 'identifier';
  return getChildNodes(node)
    .slice(isFlag ? 1 : 0)
    .some((child) => hasVariableRead(child, name));
}

/**
 * Facelets does not enforce a taglib's `required`. A tag file works without an attribute that it never reads, tests
 * first, or uses only for styling.
 */
function isAttributeNeeded({ children, facts }: Page, name: string): boolean {
  let isRead = false;
  forEachExpression(children, ({ parsed: { ast } }, attribute) => {
    isRead ||= ast !== undefined && !STYLE_ATTRIBUTE.test(attribute?.name ?? '') && hasVariableRead(ast, name);
  });
  return isRead && !facts.testedNames.has(name);
}

export const missingAttribute: Rule = {
  id: 'missing-attribute',
  severity: 'error',
  summary: 'A required attribute or facet is not passed.',
  help: 'A JSP fails to translate, and a tag handler such as c:if throws. Facelets rejects a composite in the Development stage, and otherwise leaves the attribute null. Pass it, or declare it as optional.',
  tagErrors: {
    'missing-tag-attribute'(error) {
      const { name, tag, alternatives, isEnforced } = error;
      const names = formatList([name, ...alternatives].map((attribute) => `'${attribute}'`));
      return {
        name,
        rootCauseKey: `${name} of ${tag}`,
        evidence: isEnforced ? getContractEvidence(error) : TOLERATED,
        message: MESSAGES.missingAlternatives({ tag, names }),
      };
    },
    'missing-row-key': ({ name }) => ({
      name: 'rowKey',
      evidence: assumeFailure(TABLE_HAS_ROWS),
      message: MESSAGES.missingRowKey({ name }),
      details: ['Set it to a unique property of the row.'],
    }),
    'missing-multipart': ({ name }) => ({
      name: 'enctype',
      evidence: assumeFailure(INPUT_IS_SUBMITTED),
      message: MESSAGES.missingMultipart({ name }),
    }),
    'missing-facet': ({ name, tag }) => ({
      name,
      rootCauseKey: `facet ${name} of ${tag}`,
      evidence: TOLERATED,
      message: MESSAGES.missingFacet({ tag, name }),
      details: ['Pass it with f:facet, or declare it as optional.'],
    }),
    'missing-attribute'({ location, name, passed, declaration, callee, isComposite }) {
      const isEnforced = callee.technology === 'jsp';
      const isHarmless = !isEnforced && !isComposite && !isAttributeNeeded(callee, name);
      const typo = findSuggestion(name, passed).suggestion;
      return {
        name,
        rootCauseKey: `${name} of ${callee.file.path}`,
        evidence: isEnforced ? PROVEN : isHarmless ? HARMLESS : TOLERATED,
        message: MESSAGES.missingAttribute({ tag: location.file.slice(location), name }),
        details: [typo === undefined ? 'Pass it, or declare it as optional.' : `Is '${typo}' a typo for it?`],
        declaration: { location: declaration, message: `'${name}' is declared as required here.` },
      };
    },
  },
};
