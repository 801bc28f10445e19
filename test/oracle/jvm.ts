// Runs the programs of src/main/java in a runtime.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildOracle, getClassPath } from './build.js';
import { withTempDirectory } from './files.js';
import { isVerbose, runProcess } from './run.js';

const SMALL_JVM = ['-Xmx512m', '-XX:+UseSerialGC', '-XX:TieredStopAtLevel=1'];
const FIXED_LOCALE = ['-Duser.language=en', '-Duser.country=US', '-Duser.timezone=UTC', '-Dfile.encoding=UTF-8'];
const MAX_CONCURRENT_JVMS = 2;

/** Runs the class `main` of the `oracle` package in `runtime`, and returns one verdict for each of `lines`. */
export async function getRuntimeVerdicts(main, runtime, lines) {
  if (lines.length === 0) return [];
  await buildOracle();
  return withTempDirectory(async (directory) => {
    const [input, output] = [join(directory, 'input'), join(directory, 'output')];
    const properties = [`-Doracle.stage=${runtime.stage}`, `-Doracle.verbose=${isVerbose}`];
    writeFileSync(input, lines.map((line) => `${line}\n`).join(''));
    const options = [...SMALL_JVM, ...FIXED_LOCALE, ...properties, '-cp', getClassPath(runtime)];
    await runProcess('java', [...options, `oracle.${main}`, input, output]);
    return readFileSync(output, 'utf8').split(/\r?\n/).slice(0, lines.length);
  });
}

/** Returns the result of `callback` for each of `runtimes`, with at most `MAX_CONCURRENT_JVMS` calls in progress. */
export async function mapRuntimes(runtimes, callback) {
  const results = [];
  const pending = runtimes.entries();
  const runWorker = async () => {
    for (const [index, runtime] of pending) results[index] = await callback(runtime);
  };
  await Promise.all(Array.from({ length: MAX_CONCURRENT_JVMS }, runWorker));
  return results;
}
