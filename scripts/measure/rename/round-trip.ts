// Applies one rename in memory, checks the result, and renames back.
import { realpathSync } from 'node:fs';
import { getRelativePath } from '../../../src/config/repository.js';
import { planWorkspaceRename, type RenameRun } from '../../../src/pipeline/rename.js';
import type { Workspace } from '../../../src/pipeline/workspace.js';
import type { Program } from '../../../src/program/create-program.js';
import { updateProgram } from '../../../src/program/update-program.js';
import type { Finding } from '../../../src/rules/result.js';
import { CheckError } from '../../../src/source/problem.js';
import { renameJavaDeclarations } from './java-declarations.js';
import type { RenameSample } from './samples.js';

/** The content of each changed path. Undefined for a path that no longer exists. */
type Contents = ReadonlyMap<string, Uint8Array | undefined>;

export interface RoundTrip {
  readonly sample: RenameSample;
  /** The message with which the rename was refused, if it was. */
  readonly refusal?: string;
  readonly editCount: number;
  readonly newFindings: readonly string[];
  /** The files that renaming back did not restore, or the message with which that was refused. */
  readonly differences: readonly string[];
  readonly planningMilliseconds: number;
}

function toContents({ fileChanges }: RenameRun, { directory, tree }: Workspace): Contents {
  const toTreePath = (path: string): string => getRelativePath(realpathSync(directory), path);
  const contents = new Map<string, Uint8Array | undefined>();
  for (const { path, newPath = path, content = tree.readBytes(toTreePath(path)) } of fileChanges) {
    contents.set(toTreePath(path), undefined);
    contents.set(toTreePath(newPath), typeof content === 'string' ? Buffer.from(content) : content);
  }
  return contents;
}

/** A rename adds no line, so a finding is identified by its file, line, rule and severity. */
function findNewFindings(before: Program, after: Program, { plan }: RenameRun): string[] {
  const getKey = ({ file, line, rule, severity }: Finding): string =>
    `${plan.moves.find(({ to }) => to === file)?.from ?? file}:${line} ${rule} ${severity}`;
  const oldFindings = Map.groupBy(before.result.findings, getKey);
  return after.result.findings
    .filter((finding) => finding.severity !== 'note' && !oldFindings.get(getKey(finding))?.pop())
    .map((finding) => `${getKey(finding)}: ${finding.message}`);
}

async function tryRename(
  oldName: string,
  newName: string,
  workspace: Workspace,
  program: Program,
): Promise<RenameRun | string> {
  try {
    return await planWorkspaceRename({ oldName, newName }, workspace, program);
  } catch (error) {
    if (error instanceof CheckError) return error.message;
    throw error;
  }
}

/**
 * If `isIdeFirst`, the Java declaration gets its old name back before the pages do. Returns undefined if the
 * declaration cannot be renamed by this script.
 */
export async function runRoundTrip(
  sample: RenameSample,
  workspace: Workspace,
  program: Program,
  isIdeFirst: boolean,
): Promise<RoundTrip | undefined> {
  const { oldName, newName } = sample;
  const startTime = performance.now();
  const run = await tryRename(oldName, newName, workspace, program);
  const result = {
    sample,
    editCount: 0,
    newFindings: [],
    differences: [],
    planningMilliseconds: performance.now() - startTime,
  };
  if (typeof run === 'string') return { ...result, refusal: run };
  const javaContents = renameJavaDeclarations(sample, program);
  if (!javaContents) return undefined;
  const contents = toContents(run, workspace);
  const renamedProgram = await updateProgram(program, new Map([...contents, ...javaContents]));

  const secondProgram = isIdeFirst && javaContents.size > 0 ? await updateProgram(program, contents) : renamedProgram;
  const secondWorkspace = { ...workspace, tree: secondProgram.tree };
  const secondRun = await tryRename(newName, oldName, secondWorkspace, secondProgram);
  const restored =
    typeof secondRun === 'string' ? undefined : new Map([...contents, ...toContents(secondRun, secondWorkspace)]);
  const isRestored = ([path, content]: [string, Uint8Array | undefined]): boolean => {
    const original = workspace.tree.readBytes(path);
    return original && content ? Buffer.compare(original, content) === 0 : original === content;
  };
  return {
    ...result,
    editCount: run.plan.edits.length,
    newFindings: findNewFindings(program, renamedProgram, run),
    differences:
      typeof secondRun === 'string'
        ? [secondRun]
        : [...(restored ?? [])].filter((entry) => !isRestored(entry)).map(([path]) => path),
  };
}
