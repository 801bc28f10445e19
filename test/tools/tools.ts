import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { getProgramOutput } from '../support/program.js';
import { createProject } from '../support/project.js';

const TOOLS_DIRECTORY = fileURLToPath(new URL('.', import.meta.url));
const NODE_24_PREFIX = join(TOOLS_DIRECTORY, 'target/node-24');

async function installTools() {
  if (existsSync(join(TOOLS_DIRECTORY, 'node_modules/@microsoft/sarif-multitool'))) return;
  await getProgramOutput('npm', ['ci', '--no-audit', '--no-fund'], { cwd: TOOLS_DIRECTORY });
}

/** Returns the path of a binary of Node 24, the Action's runtime: `NODE_24` if it is set, or else conda-forge's build. */
export async function getNode24Path() {
  const path = process.env.NODE_24 || join(NODE_24_PREFIX, 'bin/node');
  if (!process.env.NODE_24 && !existsSync(path)) {
    await getProgramOutput('micromamba', [
      'create',
      '-qy',
      '-p',
      NODE_24_PREFIX,
      '-c',
      'conda-forge',
      'nodejs=24',
    ]).catch((cause) => {
      throw new Error('micromamba could not install Node 24. Set NODE_24 to the path of a Node 24 binary.', {
        cause,
      });
    });
  }
  const version = (await getProgramOutput(path, ['--version'])).trim();
  if (!version.startsWith('v24.')) throw new Error(`${path} must be Node 24, but is ${version}.`);
  return path;
}

/** The errors that Microsoft's validator finds in a SARIF file, by the standard's rules and by GitHub's. */
export async function validateSarif(file) {
  await installTools();
  const validator = createRequire(import.meta.url)('@microsoft/sarif-multitool');
  const env = { ...process.env, DOTNET_SYSTEM_GLOBALIZATION_INVARIANT: '1' };
  // The validator runs one rule kind at a time, and exits with 0 even if it finds errors.
  const errors = ['Sarif', 'Gh'].map(async (kind) => {
    const output = join(createProject(), 'verdict.sarif');
    await getProgramOutput(
      validator,
      ['validate', file, '--rule-kind', kind, '-o', output, '--log', 'ForceOverwrite'],
      {
        env,
      },
    );
    const [{ results }] = JSON.parse(readFileSync(output, 'utf8').replace(/^\uFEFF/, '')).runs;
    return results
      .filter(({ level }) => level === 'error')
      .map(({ ruleId, message }) => `${ruleId} ${message.id} ${message.arguments?.join(' ')}`);
  });
  return (await Promise.all(errors)).flat();
}
