// Serves a directory in Maven's layout, and prints the verdict of each page in each of the named servers.
import { parseArgs } from 'node:util';
import { readFiles } from './files.js';
import { getServerByName } from './runtimes.js';
import { serveApplications } from './serve.js';

const options = { on: { type: 'string', multiple: true }, with: { type: 'string', multiple: true } };
const { values, positionals } = parseArgs({ options, allowPositionals: true });
const [directory, ...paths] = positionals;
if (!values.on || paths.length === 0) {
  console.error('Usage: npx tsx test/oracle/visit.ts --on SERVER [--with LIBRARY] DIR /PAGE...');
  process.exit(2);
}
const application = { files: readFiles(directory), libraries: values.with, requests: paths.map((path) => ({ path })) };
for (const server of values.on.map(getServerByName)) {
  const [verdicts] = await serveApplications(server, [application]);
  for (const [index, path] of paths.entries()) console.log([server.name, path, verdicts[index]].join('\t'));
}
