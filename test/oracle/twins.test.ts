// Each rule that claims a runtime failure has a recorded failing case, paired with a control case that works.
import { expect, test } from 'vitest';
import { RULE_IDS } from '../../src/config/rule-ids.js';
import { SUITES } from './cases.js';
import { createCaseChecker } from './findings.js';
import { HTML_TWINS } from './html-twins.js';
import { FACES_RUNTIMES } from './runtimes.js';
import { isFailure, readVerdicts } from './verdicts.js';

const META_RULES = ['malformed-file', 'limit-exceeded', 'undeclared-type', 'unused-ignore', 'unverified'];
const NOTE_ONLY_RULES = ['deprecated-tag'];
/** Their pages render without an exception, so html-twins.java-test.ts compares the HTML. */
const HTML_ONLY_RULES = [
  'unknown-widget',
  'invalid-ajax-target',
  'missing-head',
  'unescaped-request-data',
  'unsafe-include',
];
const suite = SUITES.find(({ name }) => name === 'rules');

test.each(RULE_IDS.filter((id) => ![...META_RULES, ...NOTE_ONLY_RULES, ...HTML_ONLY_RULES].includes(id)))(
  '%s reports a real failure',
  async (rule) => {
    const ids = [`${rule} / fails`, `${rule} / works`];
    const casePair = suite.cases.filter(({ id }) => ids.includes(id));
    expect(casePair.map(({ id }) => id)).toEqual(ids);

    const [failing, working] = ids.map((id) => readVerdicts(suite).get(id));
    const runtime = FACES_RUNTIMES.find((candidate) => isFailure(failing(candidate)));
    expect(runtime).toBeDefined();
    expect(FACES_RUNTIMES.map(working).filter(isFailure)).toEqual([]);

    const findings = await createCaseChecker(casePair)(runtime.settings);
    expect(findings.map((caseFindings) => caseFindings.map((finding) => finding.rule))).toEqual([[rule], []]);
  },
);

test.each(HTML_ONLY_RULES)('%s has a pair of pages whose HTML is compared', (rule) => {
  expect(HTML_TWINS.map((twin) => twin.rule)).toContain(rule);
});
