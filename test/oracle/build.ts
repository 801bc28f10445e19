// Fetches the runtimes' jars, and compiles the programs of src/main/java for `jakarta` and for `javax`.
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { readFiles, ORACLE_DIRECTORY, writeFiles } from './files.js';
import { runProcess } from './run.js';
import { getServerByName } from './runtimes.js';

const TARGET = join(ORACLE_DIRECTORY, 'target');

/** The oldest stack of each platform that has all that the model uses, so that the classes run on the newer ones. */
const COMPILED_AGAINST = { javax: 'mojarra-2.3', jakarta: 'mojarra-3.0' };

export function getPartDirectory(part) {
  return join(TARGET, 'parts', part);
}

function getJarPatterns(parts) {
  return parts.map((part) => join(getPartDirectory(part), '*'));
}

/** Rebuilds target/`name` with `populate`, unless it was already built from the same `inputs`. */
async function buildIfStale(name, inputs, populate) {
  const directory = join(TARGET, name);
  const stamp = createHash('sha256').update(JSON.stringify(inputs)).digest('hex');
  if (existsSync(join(directory, stamp))) return;
  rmSync(directory, { recursive: true, force: true });
  await populate(directory);
  writeFiles(directory, { [stamp]: '' });
}

function compileForPlatform(platform, pom) {
  const { parts, libraries } = getServerByName(COMPILED_AGAINST[platform]);
  const classPath = getJarPatterns([...parts, libraries.primefaces]).join(delimiter);
  const sources = Object.entries(readFiles(join(ORACLE_DIRECTORY, 'src/main/java'))).map(([path, text]) => [
    `sources/${path}`,
    text.replaceAll('jakarta.', `${platform}.`),
  ]);
  const resources = readFiles(join(ORACLE_DIRECTORY, 'src/main/resources'));
  return buildIfStale(platform, [pom, classPath, sources, resources], (directory) => {
    writeFiles(directory, Object.fromEntries(sources));
    writeFiles(join(directory, 'classes'), resources);
    const options = ['-J-Xmx384m', '--release', '25', '-proc:none', '-encoding', 'UTF-8', '-cp', classPath];
    return runProcess('javac', [
      ...options,
      '-d',
      join(directory, 'classes'),
      ...sources.map(([path]) => join(directory, path)),
    ]);
  });
}

async function buildAll() {
  const pom = readFileSync(join(ORACLE_DIRECTORY, 'pom.xml'), 'utf8');
  await buildIfStale('parts', pom, () => runProcess('mvn', ['--batch-mode', '--quiet', 'process-sources']));
  await Promise.all(Object.keys(COMPILED_AGAINST).map((platform) => compileForPlatform(platform, pom)));
}

let buildPromise;

export function buildOracle() {
  return (buildPromise ??= buildAll());
}

export function getClassPath({ platform, parts }) {
  return [join(TARGET, platform, 'classes'), ...getJarPatterns(parts)].join(delimiter);
}
