// Writes the list of the rules and the table of docs/rules/README.md from src/config/rule-ids.ts.
// With --check, writes nothing and fails if either is out of date.
import { readFileSync } from 'node:fs';
import { writeGenerated } from './write-generated.js';
import { RULE_IDS } from '../src/config/rule-ids.js';
import type { Rule } from '../src/rules/rule.js';

const toExportName = (id: string): string => id.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase());

async function formatRuleRow(id: string): Promise<string> {
  const exported = (await import(`../src/rules/checks/${id}.js`)) as Record<string, Rule>;
  const { severity, summary } = exported[toExportName(id)] as Rule;
  return `| [${id}](${id}.md) | ${severity} | ${summary} |\n`;
}

writeGenerated(
  'src/rules/all.generated.ts',
  [
    '// Generated from config/rule-ids.ts by `npm run generate`.',
    ...RULE_IDS.map((id) => `import { ${toExportName(id)} } from './checks/${id}.js';`),
    "import type { Rule } from './rule.js';\n",
    `export const RULES: readonly Rule[] = [\n${RULE_IDS.map((id) => `  ${toExportName(id)},\n`).join('')}];\n`,
  ].join('\n'),
);

const rows = (await Promise.all(RULE_IDS.map(formatRuleRow))).join('');
const index = readFileSync(new URL('../docs/rules/README.md', import.meta.url), 'utf8');
writeGenerated(
  'docs/rules/README.md',
  index.replace(/(?:^\| \[.*\n)+/m, () => rows),
);
