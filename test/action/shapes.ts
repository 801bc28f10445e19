// A pull request on a small application, and the checkout layouts (shapes) that a workflow can use for it.
import { mkdirSync, rmSync } from 'node:fs';
import { join, posix } from 'node:path';
import { pathToFileURL } from 'node:url';
import { formatDependency, createFacesConfig, prefixPaths, createWarPom, createZip } from '../build/artifacts.js';
import { createFacelet, createProject } from '../support/project.js';
import { createRepository } from '../support/repository.js';
import { APPLICATION, GETTER_RENAMED, WEB } from '../support/staff.js';
import { startMockGitHub } from './github.js';
import { runAction } from './runner.js';

const JAVA = 'src/main/java';
const JAR = `${WEB}/WEB-INF/lib/clock.jar`;
const PART = `${WEB}/WEB-INF/part.xhtml`;
const createClockJar = (type) => createZip({ 'META-INF/faces-config.xml': createFacesConfig({ clock: type }) });
const createCallerPage = (value) =>
  createFacelet(`<ui:include src="/WEB-INF/part.xhtml"><ui:param name="who" value="#{${value}}"/></ui:include>`);

const BASE = {
  ...APPLICATION,
  'pom.xml': createWarPom([]),
  [JAR]: createClockJar('java.util.Date'),
  [PART]: createFacelet('<ui:composition>#{who.name}</ui:composition>'),
  [`${WEB}/team.xhtml`]: createCallerPage('staff'),
  [`${WEB}/time.xhtml`]: createFacelet('#{clock.time}'),
};

const DROPPED = 'the dependency that may supply a name is dropped';

export const CHANGES = {
  'a getter is renamed': GETTER_RENAMED,
  'a page is broken': { [`${WEB}/week.xhtml`]: createFacelet('#{staff.holiday}') },
  'a fragment is deleted': { [PART]: null },
  'a caller passes another type': { [`${WEB}/team.xhtml`]: createCallerPage('staff.name') },
  'a jar is replaced': { [JAR]: createClockJar('java.lang.String') },
  [DROPPED]: { 'pom.xml': createWarPom([]) },
  'nothing breaks': { [`${WEB}/week.xhtml`]: createFacelet('\n#{staff.shift}') },
};

export const DEFAULT_SHAPE = {
  event: 'merge',
  isShallow: true,
  filter: '',
  isSparse: false,
  subdirectory: '',
  hasSubmodule: false,
  isMoved: false,
  hasPathInput: false,
  remote: 'reachable',
};

/** The application's files before and after one of the changes. */
export function getFileVersions(change) {
  const supplied = {
    'pom.xml': createWarPom([formatDependency('vendor:beans:1')]),
    [`${WEB}/user.xhtml`]: createFacelet('#{supplied.value}'),
  };
  const before = { ...BASE, ...(change === DROPPED && supplied) };
  return [
    before,
    Object.fromEntries(Object.entries({ ...before, ...CHANGES[change] }).filter(([, content]) => content !== null)),
  ];
}

/** Commits the application as the only one of the repository, with its Java in a submodule if there is one. */
function commitApplication(origin, directory, files, submodule) {
  const isInSuperproject = ([path]) => !submodule || !path.startsWith(JAVA);
  for (const old of ['hr', 'apps']) rmSync(join(origin.directory, old), { recursive: true, force: true });
  origin.edit(prefixPaths(directory, Object.fromEntries(Object.entries(files).filter(isInSuperproject))));
  if (!submodule) return origin.commit();
  const sources = Object.entries(files).filter((entry) => !isInSuperproject(entry));
  submodule.edit(Object.fromEntries(sources.map(([path, text]) => [posix.relative(JAVA, path), text])));
  const id = submodule.git('status', '--porcelain') === '' ? submodule.git('rev-parse', 'HEAD') : submodule.commit();
  const path = `${directory}/${JAVA}`;
  mkdirSync(join(origin.directory, path), { recursive: true });
  origin.git('update-index', '--add', '--cacheinfo', `160000,${id},${path}`);
  const url = pathToFileURL(submodule.directory).href;
  return origin.commit({ '.gitmodules': `[submodule "java"]\n\tpath = ${path}\n\turl = ${url}\n` });
}

function createEvent(kind, { base, head, merge }) {
  const createBranchPayload = (sha) => ({ sha, repo: { full_name: 'acme/shop' } });
  const payload = { pull_request: { number: 7, base: createBranchPayload(base), head: createBranchPayload(head) } };
  const pullRequestEvent = { name: 'pull_request', ref: 'refs/pull/7/merge', sha: merge, payload };
  const queue = { ref: 'refs/heads/gh-readonly-queue/main/pr-7', payload: { merge_group: { base_sha: base } } };
  return {
    merge: [merge, pullRequestEvent],
    head: [head, pullRequestEvent],
    target: [head, { name: 'pull_request_target', sha: base, payload }],
    queue: [merge, { name: 'merge_group', sha: merge, ...queue }],
    push: [merge, { name: 'push', sha: merge, payload: { before: base } }],
  }[kind];
}

/**
 * Runs the Action on `change`, checked out as `shape` describes. The result includes the application's directory in the
 * repository.
 */
export async function runShape(shape, change) {
  const [before, after] = getFileVersions(change);
  const origin = createRepository({ 'docs/index.md': 'Docs' });
  const submodule = shape.hasSubmodule ? createRepository() : undefined;
  const directory = shape.isMoved ? 'apps/people' : 'hr';
  origin.git('config', 'uploadpack.allowFilter', 'true');
  const base = commitApplication(origin, 'hr', before, submodule);
  const head = commitApplication(origin, directory, after, submodule);
  const merge = origin.git('commit-tree', `${head}^{tree}`, '-p', base, '-p', head, '-m', 'Merge');
  origin.git('update-ref', 'refs/pull/7/merge', merge);
  const files = origin
    .git('diff', '--name-only', '--no-renames', base, head)
    .split('\n')
    .map((filename) => ({ filename }));
  const [commit, event] = createEvent(shape.event, { base, head, merge });

  const workspace = createProject();
  const root = join(workspace, shape.subdirectory);
  const runGit = (...args) => origin.git('-C', root, '-c', 'protocol.file.allow=always', ...args);
  const depth = shape.isShallow ? ['--depth=1'] : [];
  origin.git('init', '--quiet', root);
  runGit('remote', 'add', 'origin', pathToFileURL(origin.directory).href);
  runGit('fetch', '--quiet', ...depth, ...(shape.filter ? [`--filter=${shape.filter}`] : []), 'origin', commit);
  if (shape.isSparse) runGit('sparse-checkout', 'set', directory);
  runGit('checkout', '--quiet', '--detach', commit);
  if (submodule) runGit('submodule', 'update', '--quiet', '--init', ...depth);
  const removedRepositories = { reachable: [], gone: [origin, submodule], 'submodule gone': [submodule], archive: [] }[
    shape.remote
  ];
  for (const removed of removedRepositories) if (removed) rmSync(removed.directory, { recursive: true });
  if (shape.remote === 'archive') rmSync(join(root, '.git'), { recursive: true });

  const api = await startMockGitHub({ files: [{ body: files }], compare: [{ body: { files } }] });
  const inputs = { scope: 'changed', path: shape.hasPathInput ? posix.join(shape.subdirectory, directory) : '.' };
  return {
    applicationDirectory: directory,
    ...(await runAction({ workspace, event, inputs, api, env: { JSF_EL_CHECK_CACHES: 'off' } })),
  };
}
