// Compares the checker with the current runtimes on generated applications. Exits with 1 if a working page has an error.
import { parseArgs } from 'node:util';
import { generateApplication } from './application-generator.js';
import { compareApplications, CURRENT_SERVERS } from './generated-applications.js';

const { values } = parseArgs({
  options: {
    seed: { type: 'string', default: '1' },
    count: { type: 'string', default: '2000' },
    print: { type: 'boolean' },
  },
});
if (![values.seed, values.count].every((value) => /^[1-9]\d*$/.test(value))) {
  console.error('Usage: npx tsx test/oracle/compare-generated.ts [--seed FIRST_SEED] [--count COUNT | --print]');
  process.exit(2);
}
const [firstSeed, applicationCount] = [Number(values.seed), Number(values.count)];
// The jars in the local Maven repository must not change a result.
process.env.JSF_EL_CHECK_CACHES = 'off';

if (values.print) {
  const { page, files } = generateApplication(firstSeed);
  for (const [path, body] of [['page.xhtml', page], ...files]) console.log(`<!-- ${path} -->\n${body}\n`);
} else {
  for (const server of CURRENT_SERVERS) {
    const { falseErrors, ...counts } = await compareApplications(server, firstSeed, applicationCount);
    console.log(server.name);
    console.table(counts);
    for (const line of falseErrors) console.log(line);
    if (falseErrors.length > 0) process.exitCode = 1;
  }
}
