// Deploys web applications from their files, and requests their pages.
import { cp } from 'node:fs/promises';
import { join } from 'node:path';
import { buildOracle, getPartDirectory } from './build.js';
import { WEB_ROOT, withTempDirectory, writeFiles } from './files.js';
import { getRuntimeVerdicts } from './jvm.js';

async function writeApplication(project, { files, libraries = [] }, runtime) {
  writeFiles(project, files);
  for (const name of libraries) {
    const part = runtime.libraries[name];
    if (!part) throw new Error(`${name} is none of ${Object.keys(runtime.libraries).join(', ')}`);
    await cp(getPartDirectory(part), join(project, WEB_ROOT, 'WEB-INF/lib'), { recursive: true });
  }
}

/**
 * For each application, the verdict of each of its `requests`: a `path`, and any parameters to `submit` with its form.
 * With `requiresCommand`, each form that has a submit button is submitted, and no other.
 * With `returnsHtml`, nothing is submitted, and the verdict of a page that renders is its HTML.
 * An application has `files` in Maven's layout, and may carry some of the runtime's `libraries`. They share one JVM.
 */
export async function serveApplications(runtime, applications) {
  await buildOracle();
  return withTempDirectory(async (directory) => {
    const lines = [];
    for (const [index, application] of applications.entries()) {
      const project = join(directory, `application${index}`);
      await writeApplication(project, application, runtime);
      for (const { path, submit = '', requiresCommand = false, returnsHtml = false } of application.requests)
        lines.push([project, path, submit, requiresCommand, returnsHtml].join('\t'));
    }
    const verdicts = await getRuntimeVerdicts('Serve', runtime, lines);
    return applications.map(({ requests }) => verdicts.splice(0, requests.length));
  });
}
