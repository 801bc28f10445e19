// Finds the files that the copy tasks of a Gradle project filter, and the paths that they write to.
import { compileAntPatterns } from '../ant-patterns.js';
import type { ModuleBuild, ResourceFiltering, GeneratedOutput } from '../build.js';
import { AT_SIGN_DELIMITERS, DOLLAR_BRACE_DELIMITERS } from '../filtering.js';
import { joinPath, isInDirectory, stripDirectory } from '../paths.js';
import { extractStrings, type GradleLine } from './script.js';

interface CopyTaskContext {
  readonly directory: string;
  readonly webAppDirectory: string;
  readonly lines: readonly GradleLine[];
  readonly resolvePaths: (pathTexts: readonly string[]) => string[];
}

export const WAR_TASK = /\b(war|War|bootWar)\b/;
const RESOURCES_TASK = /\b[pP]rocessResources\b/;

function getQualifiedText({ blockHeaders, text }: GradleLine): string {
  return [...blockHeaders, text].join('.');
}

/**
 * Returns the string arguments of the calls that match `callPattern`, in the headers and statements of the blocks that
 * enclose `line`.
 */
function findCallArguments(callPattern: RegExp, line: GradleLine, lines: readonly GradleLine[]): string[] {
  const isInEnclosingBlock = ({ blockHeaders }: GradleLine): boolean =>
    blockHeaders.every((header, index) => header === line.blockHeaders[index]);
  const siblingLines = lines.filter(
    (otherLine) => otherLine.blockHeaders.length > 0 && otherLine.body.length === 0 && isInEnclosingBlock(otherLine),
  );
  return [...line.blockHeaders, ...siblingLines.map(({ text }) => text)]
    .filter((text) => callPattern.test(text))
    .flatMap(extractStrings);
}

/**
 * Every name counts as replaced: `expand` consumes every `${…}`, and `ReplaceTokens` usually receives a computed map.
 */
function readFiltering(
  line: GradleLine,
  { directory, webAppDirectory, lines, resolvePaths }: CopyTaskContext,
): ResourceFiltering[] {
  const isExpandCall = /(?:^|\.)expand\b/.test(line.text);
  if (!isExpandCall && !/\bfilter\b.*ReplaceTokens/.test(line.text)) return [];
  const qualifiedText = getQualifiedText(line);
  const defaultRoots = WAR_TASK.test(qualifiedText)
    ? [webAppDirectory]
    : RESOURCES_TASK.test(qualifiedText)
      ? [joinPath(directory, 'src/main/resources')]
      : [];
  const explicitRoots = resolvePaths(findCallArguments(/^from\b/, line, lines));
  const roots =
    line.blockHeaders.some((header) => /^from\b/.test(header)) && explicitRoots.length > 0
      ? explicitRoots
      : [...defaultRoots, ...explicitRoots];
  const [includes, excludes] = [/\b(?:filesMatching|include)\b/, /\b(?:filesNotMatching|exclude)\b/].map(
    (callPattern) => compileAntPatterns(findCallArguments(callPattern, line, lines)),
  );
  const isIncluded = (path: string): boolean => (includes?.(path) ?? true) && !excludes?.(path);
  return [
    {
      isFilteredPath: (path) =>
        roots.some((root) => isInDirectory(path, root) && isIncluded(stripDirectory(path, root))),
      delimiters: [isExpandCall ? DOLLAR_BRACE_DELIMITERS : AT_SIGN_DELIMITERS],
      isReplacedName: () => true,
    },
  ];
}

function readGeneratedOutputs(
  line: GradleLine,
  warDirectory: string,
  { lines, resolvePaths }: CopyTaskContext,
): GeneratedOutput[] {
  const generator = `Gradle's ${line.blockHeaders[0] ?? 'script'}`;
  if (!WAR_TASK.test(line.blockHeaders.join('.'))) {
    const isDestination = /^(?:into|(?:destination|dest|output)(?:Dir|Directory|File))\b/.test(line.text);
    return isDestination
      ? resolvePaths([extractStrings(line.text).join('/')]).map((path) => ({ path, generator }))
      : [];
  }
  // The war includes the contents of an archive, or the output of a task.
  if (
    !/^from\b/.test(line.text) ||
    (extractStrings(line.text).length > 0 && !/zipTree|tarTree|tasks|\{buildDir\}/.test(line.text))
  )
    return [];
  const [targetPath = ''] = findCallArguments(
    /^into\b/,
    { ...line, blockHeaders: [...line.blockHeaders, line.text] },
    lines,
  );
  return [{ path: joinPath(warDirectory, targetPath.replace(/^\/|\/$/g, '')), generator }];
}

export function readCopyTasks(
  project: CopyTaskContext,
): Pick<ModuleBuild, 'filterings' | 'generatedOutputs' | 'stagingRoots'> {
  const { directory, lines } = project;
  // Gradle writes directly into the archive. This virtual directory represents it.
  const warDirectory = joinPath(directory, 'build/war');
  return {
    stagingRoots: [warDirectory, joinPath(directory, 'build/resources/main/META-INF/resources')],
    filterings: lines.flatMap((line) => readFiltering(line, project)),
    generatedOutputs: lines.flatMap((line) => readGeneratedOutputs(line, warDirectory, project)),
  };
}
