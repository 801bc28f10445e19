import { posix } from 'node:path';
import { getRelativePath } from '../config/repository.js';
import { formatCheckArguments } from '../report/next-steps.js';
import { TOOL, type ToolSource } from '../report/tool.js';
import type { Checkout } from './checkout.js';

/** Returns the repository and ref in the step's `uses`. Undefined for a local action. */
export function getActionSource(): ToolSource | undefined {
  const { GITHUB_ACTION_REPOSITORY: repository, GITHUB_ACTION_REF: ref } = process.env;
  return repository && ref ? { repository, ref } : undefined;
}

/**
 * Returns the command line that repeats the check from the root of a developer's clone. It has no classpath, since the
 * runner's jars are not there.
 */
export function getLocalCommandLine(
  { directory, prefix }: Checkout,
  config: string | undefined,
  since: string | undefined,
): string[] {
  const source = getActionSource();
  return [
    ...(source ? ['npx', '--allow-git=root', `github:${source.repository}#${source.ref}`] : [TOOL.name]),
    ...formatCheckArguments({
      directory: prefix,
      config: config && posix.join(prefix, getRelativePath(directory, config)),
      since,
    }),
  ];
}
