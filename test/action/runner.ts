import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { expect } from 'vitest';
import { parse } from 'yaml';
import { getBundleDirectory, ROOT } from '../support/bundle.js';
import { createProject } from '../support/project.js';
import { GIT_ENV, createRepository } from '../support/repository.js';
import { startMockGitHub, TOKEN } from './github.js';

export const MANIFEST = parse(readFileSync(join(ROOT, 'action.yml'), 'utf8'));

const PRELOAD = fileURLToPath(new URL('no-waiting.cjs', import.meta.url));

/** Parses the workflow commands in `log` as the Actions runner does. */
function parseWorkflowCommands(log) {
  return log.split(/\r\n?|\n/).flatMap((line) => {
    const [, name, list = '', message] =
      /^\s*::([\w-]+)(?: (.*?))?::(.*)$/.exec(line) ?? /##\[([\w-]+)( .*?)?\](.*)/.exec(line) ?? [];
    if (!name) return [];
    const decode = (value) => value.replace(/%(25|0D|0A|3A|2C)/g, decodeURIComponent);
    const properties = [...list.matchAll(/(\w+)=([^,]*)/g)].map(([, key, value]) => [key, decode(value)]);
    return [{ name, ...Object.fromEntries(properties), message: decode(message) }];
  });
}

/** Starts the bundled Action as the runner does, against a mock API server. */
export async function runAction({ workspace, inputs = {}, event = {}, env = {}, api, node = process.execPath }) {
  const { name = 'push', ref = 'refs/heads/main', sha = 'a'.repeat(40), payload = {} } = event;
  const server = api ?? (await startMockGitHub());
  const temp = createProject({ output: '', summary: '', waits: '', event: JSON.stringify(payload) });
  const defaults = Object.entries(MANIFEST.inputs).map(([key, input]) => [key, input.default ?? '']);
  const inputEntries = Object.entries({ ...Object.fromEntries(defaults), token: TOKEN, ...inputs });
  const child = spawn(node, ['--require', PRELOAD, join(getBundleDirectory(), '..', MANIFEST.runs.main)], {
    cwd: workspace,
    env: {
      ...GIT_ENV,
      ...Object.fromEntries(inputEntries.map(([key, value]) => [`INPUT_${key.toUpperCase()}`, value])),
      HOME: temp,
      RUNNER_TEMP: temp,
      GITHUB_ACTIONS: 'true',
      GITHUB_WORKSPACE: workspace,
      GITHUB_API_URL: server.url,
      GITHUB_SERVER_URL: 'https://github.example',
      GITHUB_REPOSITORY: 'acme/shop',
      GITHUB_EVENT_NAME: name,
      GITHUB_EVENT_PATH: join(temp, 'event'),
      GITHUB_REF: ref,
      GITHUB_SHA: sha,
      GITHUB_OUTPUT: join(temp, 'output'),
      GITHUB_STEP_SUMMARY: join(temp, 'summary'),
      ...env,
    },
  });
  const [log, stderr, [status]] = await Promise.all([text(child.stdout), text(child.stderr), once(child, 'close')]);
  const readTempFile = (file) => readFileSync(join(temp, file), 'utf8');
  expect(stderr).toBe('');
  expect(log + readTempFile('summary') + readTempFile('output')).not.toContain(TOKEN);

  const outputs = Object.fromEntries(
    [...readTempFile('output').matchAll(/^(.+)<<.+\n(.*)$/gm)].map((match) => match.slice(1)),
  );
  const commands = parseWorkflowCommands(log);
  const sarifPath = join(workspace, outputs['sarif-file'] ?? 'jsf-el-check.sarif');
  const annotations = commands.filter(({ name }) => ['error', 'warning', 'notice'].includes(name));
  return {
    status,
    log,
    outputs,
    commands,
    annotations,
    api: server,
    summary: readTempFile('summary'),
    waits: readTempFile('waits').split('\n').filter(Boolean).map(Number),
    sarif: existsSync(sarifPath) ? JSON.parse(readFileSync(sarifPath, 'utf8')).runs[0] : undefined,
    /** The annotations on files, as `error path:line`. */
    fileAnnotations: annotations.filter(({ file }) => file).map(({ name, file, line }) => `${name} ${file}:${line}`),
    /** The annotations without a file, as `notice: message`. */
    generalAnnotations: annotations.filter(({ file }) => !file).map(({ name, message }) => `${name}: ${message}`),
  };
}

/** Clones `origin` at `commit` as actions/checkout does: detached, and with depth 1 unless `full` is set. */
export function checkOut(origin, commit, { full = false } = {}) {
  const clone = createRepository();
  clone.git('remote', 'add', 'origin', pathToFileURL(origin.directory).href);
  clone.git('fetch', '--quiet', '--no-tags', ...(full ? [] : ['--depth=1']), 'origin', commit);
  clone.git('checkout', '--quiet', '--detach', commit);
  return clone;
}

/** Creates pull request 7 with its merge ref, as on GitHub. `later` is committed to main after the branch point. */
export function createPullRequest(files, changes, { later = { 'README.md': 'later' }, from = 'acme/shop' } = {}) {
  const origin = createRepository(files);
  origin.git('checkout', '--quiet', '-b', 'feature');
  origin.commit(changes);
  const head = origin.commit();
  origin.git('checkout', '--quiet', 'main');
  const base = origin.commit(later);
  origin.git('checkout', '--quiet', '--detach');
  origin.git('merge', '--quiet', '--no-ff', '--no-edit', 'feature');
  const merge = origin.git('rev-parse', 'HEAD');
  origin.git('update-ref', 'refs/pull/7/merge', merge);
  const payload = {
    pull_request: {
      number: 7,
      base: { sha: base, ref: 'main', repo: { full_name: 'acme/shop' } },
      head: { sha: head, ref: 'feature', repo: { full_name: from } },
    },
  };
  return { origin, base, head, merge, event: { name: 'pull_request', ref: 'refs/pull/7/merge', sha: merge, payload } };
}

/** Returns the sorted `uri:line` locations of a SARIF run's `results`. */
export function getResultLocations({ results }) {
  const physicalLocations = results.map(({ locations }) => locations[0].physicalLocation);
  return physicalLocations.map(({ artifactLocation, region }) => `${artifactLocation.uri}:${region.startLine}`).sort();
}
