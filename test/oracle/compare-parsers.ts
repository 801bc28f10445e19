// Compares our parser with Tomcat's on each distinct expression of a directory of checkouts:
//   npx tsx test/oracle/compare-parsers.ts DIR
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { getExpressionText } from '../../src/el/expression.js';
import { canBePage, readPage } from '../../src/pages/read-page.js';
import { createDiskTree } from '../../src/source/disk-tree.js';
import { getRuntimeVerdicts } from './jvm.js';
import { EL_RUNTIMES } from './runtimes.js';

function collectExpressions(node) {
  if (node.kind === 'text') return node.expressions;
  return [...node.attributes.flatMap(({ expressions }) => expressions), ...node.children.flatMap(collectExpressions)];
}

/** Maps each expression's text to whether the checker parses it and the file where it first occurs. */
function collectDistinctExpressions(directory) {
  const distinct = new Map();
  for (const { name } of readdirSync(directory, { withFileTypes: true }).filter((entry) => entry.isDirectory())) {
    const tree = createDiskTree(join(directory, name));
    for (const path of tree.paths.filter(canBePage)) {
      const file = tree.getFile(path);
      for (const expression of (file && readPage(file))?.children.flatMap(collectExpressions) ?? []) {
        const isClosed = file.text[expression.end - 1] === '}';
        const text = isClosed ? getExpressionText(expression) : getExpressionText(expression).slice(0, -1);
        if (!distinct.has(text)) distinct.set(text, { parses: !expression.parsed.error, place: `${name}/${path}` });
      }
    }
  }
  return distinct;
}

const [directory] = process.argv.slice(2);
if (!directory) {
  console.error('Usage: npx tsx test/oracle/compare-parsers.ts DIR');
  process.exit(2);
}
const expressions = [...collectDistinctExpressions(directory)];
const lines = expressions.map(([text]) => encodeURIComponent(text.toWellFormed()));
const tomcat = EL_RUNTIMES.findLast(({ settings }) => settings.implementation === 'tomcat');
const verdicts = await getRuntimeVerdicts('Parse', tomcat, lines);
const differences = expressions.filter(([, { parses }], index) => parses !== (verdicts[index] === 'ok'));
for (const [text, { parses, place }] of differences) {
  console.log(`only ${parses ? 'ours' : "Tomcat's"} parses\t${JSON.stringify(text)}\t${place}`);
}
const rejected = verdicts.filter((verdict) => verdict !== 'ok').length;
console.log(
  `${expressions.length} distinct expressions, ${rejected} rejected by Tomcat, ${differences.length} differences`,
);
