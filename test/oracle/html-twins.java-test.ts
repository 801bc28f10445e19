// Serves each pair of `HTML_TWINS`, and compares its HTML with the findings of the checker.
import { beforeAll, describe, expect, test } from 'vitest';
import { getCaseIndex } from './application.js';
import { createServerApplication } from './deployment-files.js';
import { withTempDirectory, writeFiles } from './files.js';
import { checkDirectory } from './findings.js';
import { HTML_TWIN_FILES, HTML_TWINS } from './html-twins.js';
import { getServerByName } from './runtimes.js';
import { serveApplications } from './serve.js';

const PRIMEFACES_VERSION = 15;
const cases = HTML_TWINS.flatMap(({ createPage, fails, works, query }) =>
  [fails, works].map((variant) => ({ page: createPage(variant), files: {}, query })),
);

describe.each(['mojarra-4.1', 'myfaces-4.1'])('on %s', (serverName) => {
  let responses, findings;

  beforeAll(async () => {
    const server = getServerByName(serverName);
    const deployment = { files: HTML_TWIN_FILES, imports: [], libraries: ['primefaces'], cases };
    const application = createServerApplication(deployment, server);
    const requests = application.requests.map(({ path }, index) => ({
      path: `${path}?${new URLSearchParams(cases[index].query)}`,
      returnsHtml: true,
    }));
    [responses] = await serveApplications(server, [{ ...application, requests }]);
    const runtime = { ...server.settings, primefaces: PRIMEFACES_VERSION };
    findings = await withTempDirectory((directory) => {
      writeFiles(directory, application.files);
      return checkDirectory(directory, runtime);
    });
  });

  test.each(HTML_TWINS.map((twin, index) => [twin.rule, twin.title, twin, 2 * index]))(
    '%s reports %s',
    (rule, _title, { symptom, expected }, failingIndex) => {
      const [failing, working] = responses.slice(failingIndex);
      expect(working).toMatch(/<html/);
      expect(symptom ? failing : working).toMatch(symptom ?? expected);
      expect(symptom ? working : failing).not.toMatch(symptom ?? expected);

      const getRules = (index) =>
        findings.flatMap((finding) => (getCaseIndex(finding.file) === index ? finding.rule : []));
      expect([getRules(failingIndex), getRules(failingIndex + 1)]).toEqual([[rule], []]);
    },
  );
});

const FAILURE = expect.stringMatching(/^fails on render/);

test.each([
  ['mojarra-4.1', ['ok [legend]', FAILURE, FAILURE]],
  ['myfaces-4.1', ['ok [legend]', 'ok [legend]', FAILURE]],
])('on %s, a composite needs an interface, or on MyFaces an implementation', async (serverName, expected) => {
  const server = getServerByName(serverName);
  const compositeCases = [
    '<cc:interface/><cc:implementation>[legend]</cc:implementation>',
    '<cc:implementation>[legend]</cc:implementation>',
    '<ui:composition>[legend]</ui:composition>',
  ].map((body) => ({ page: '<my:legend/>', files: { 'my/legend.xhtml': `<html $NAMESPACES>${body}</html>` } }));
  const deployment = { files: HTML_TWIN_FILES, imports: [], libraries: ['primefaces'], cases: compositeCases };
  expect(await serveApplications(server, [createServerApplication(deployment, server)])).toEqual([expected]);
});
