import { renderSarif } from '../../src/report/sarif.js';

export function createFinding(fields) {
  const location = { file: 'a.xhtml', line: 1, column: 7, endLine: 1, endColumn: 9 };
  const defaults = { rule: 'unknown-property', severity: 'error', message: 'Wrong.', expression: '', related: [] };
  return { ...location, ...defaults, ...fields };
}

/** Returns a SARIF log with every kind of path and text that needs escaping. */
export function createEdgeCaseSarif() {
  const createRelatedLocation = (file) => ({
    file,
    line: 3,
    column: 1,
    endLine: 3,
    endColumn: 2,
    kind: 'caller',
    message: '#{a}',
  });
  const findings = [
    createFinding({ file: 'a b/c:d#e%f?[é].xhtml', message: 'SARIF_BUILDER_INVALID in #{a[0](1)} {0}.' }),
    createFinding({
      file: 'x.__proto__',
      related: ['[b].xhtml', '[b].xhtml', 'lib/a.jar!/c.xhtml'].map(createRelatedLocation),
    }),
    createFinding({ file: '../.github/jsf-el-check.yml', rule: 'unused-ignore', severity: 'note' }),
    createFinding({ file: '/home/ci/.m2/repository/a.jar', rule: 'malformed-file', severity: 'warning' }),
  ];
  const internalErrors = [{ file: 'b.xhtml', message: 'Failed {here}.' }];
  return renderSarif({ findings, internalErrors }, { pathPrefix: 'app', category: 'el', readBytes: () => undefined });
}
