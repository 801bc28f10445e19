import { getInput } from '@actions/core';
import { FAIL_LEVELS, type FailLevel } from '../report/wording.js';
import { OBJECT_ID } from '../source/git.js';
import { CheckError } from '../source/problem.js';
import { findNearestName } from '../support/nearest-name.js';

/** The ref and commit that code scanning associates an upload with. */
export interface UploadDestination {
  readonly ref: string;
  readonly sha: string;
}

export interface ActionInputs {
  readonly path: string;
  readonly config: string | undefined;
  readonly scope: 'auto' | 'all' | 'changed';
  readonly failOn: FailLevel;
  readonly classpath: readonly string[];
  readonly sarifFile: string;
  readonly upload: 'auto' | 'true' | 'false';
  readonly category: string | undefined;
  /** From `ref` and `sha`. */
  readonly destination: UploadDestination | undefined;
}

/** The first of `choices` is the default. It also applies if a workflow expression evaluates to an empty string. */
function readChoiceInput<Choice extends string>(name: string, choices: readonly [Choice, ...Choice[]]): Choice {
  const inputValue = getInput(name);
  const chosen = inputValue === '' ? choices[0] : choices.find((candidate) => candidate === inputValue.toLowerCase());
  if (chosen !== undefined) return chosen;
  const suggestion = findNearestName(inputValue, choices);
  const advice = suggestion === undefined ? '' : ` Did you mean '${suggestion}'?`;
  throw new CheckError(`The input '${name}' is '${inputValue}', but must be one of ${choices.join(', ')}.${advice}`);
}

function readPathInput(name: string): string | undefined {
  return getInput(name).replaceAll('\\', '/') || undefined;
}

function readDestinationInputs(): UploadDestination | undefined {
  const [ref, sha] = [getInput('ref'), getInput('sha')];
  if (ref === '' && sha === '') return undefined;
  if (ref === '' || sha === '') throw new CheckError("The inputs 'ref' and 'sha' must be set together.");
  if (!/^refs\/(?:(?:heads|tags)\/.+|pull\/\d+\/(?:head|merge))$/.test(ref)) {
    throw new CheckError(
      `The input 'ref' is '${ref}', but must be a fully qualified ref, such as refs/heads/main or refs/pull/7/head.`,
    );
  }
  if (!OBJECT_ID.test(sha)) throw new CheckError(`The input 'sha' is '${sha}', but must be a full commit SHA.`);
  return { ref, sha };
}

export function readToken(): string {
  return getInput('token');
}

export function readInputs(): ActionInputs {
  const lines = getInput('classpath').split(/\r\n?|\n/);
  return {
    path: readPathInput('path') ?? '.',
    config: readPathInput('config'),
    scope: readChoiceInput('scope', ['auto', 'all', 'changed']),
    failOn: readChoiceInput('fail-on', FAIL_LEVELS),
    classpath: lines.map((line) => line.trim()).filter((line) => line !== '' && !line.startsWith('#')),
    sarifFile: readPathInput('sarif-file') ?? 'jsf-el-check.sarif',
    upload: readChoiceInput('upload', ['auto', 'true', 'false']),
    category: getInput('category') || undefined,
    destination: readDestinationInputs(),
  };
}
