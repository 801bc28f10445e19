import { existsSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { decodeFile } from '../source/decode.js';
import { CheckError } from '../source/problem.js';
import type { SourceFile } from '../source/source-file.js';
import type { Config } from './config.js';
import { DEFAULT_CONFIG } from './defaults.js';
import { getAncestorDirectories, isWithin, getRelativePath, findRepositoryRoot } from './repository.js';
import { resolveClasspathPattern } from './roots.js';

export interface ConfigRequest {
  readonly directory: string;
  /** Relative to the working directory. If it and `object` are undefined, the config file is searched for. */
  readonly file?: string | undefined;
  readonly object?: unknown;
  /** Additional patterns, relative to the checked directory or else to the working directory. */
  readonly classpath?: readonly string[] | undefined;
}

export interface LoadedConfig extends Config {
  /** The file that it was read from. Its path is relative to the checked directory. */
  readonly file: SourceFile | undefined;
  /** The paths from which another commit's config would be read, in order. Relative to the checked directory. */
  readonly candidatePaths: readonly string[];
  /** Returns the config for another `file`, or for the absence of one. Throws a CheckError like `loadConfig`. */
  withFile(file: SourceFile | undefined): Promise<Config>;
}

const CONFIG_FILE_NAMES = ['jsf-el-check.yml', 'jsf-el-check.yaml'];
const MAX_CONFIG_BYTES = 1 << 20;

/** Returns the directories whose `.github` may hold the config, from `directory` up to the repository root. */
function getSearchDirectories(directory: string): string[] {
  const ancestors = [...getAncestorDirectories(directory)];
  return ancestors.slice(0, ancestors.indexOf(findRepositoryRoot(directory) ?? '') + 1 || undefined);
}

function getDefaultPaths(directory: string): string[] {
  return CONFIG_FILE_NAMES.map((name) => join(directory, '.github', name));
}

function findConfig(directory: string): string | undefined {
  const root = findRepositoryRoot(directory);
  for (const ancestor of getSearchDirectories(directory)) {
    const [path, secondPath] = getDefaultPaths(ancestor).filter((candidate) => existsSync(candidate));
    if (path && secondPath) throw new CheckError(`There are two configs, ${path} and ${secondPath}. Keep one.`);
    if (path && !isWithin(realpathSync(root ?? ancestor), realpathSync(path))) {
      throw new CheckError(`The config ${path} is a symbolic link that points outside the checkout.`);
    }
    if (path) return path;
  }
  return undefined;
}

function readConfigFile(directory: string, path: string): SourceFile {
  try {
    if (statSync(path).size > MAX_CONFIG_BYTES) throw new Error('it is larger than 1 MiB');
    return decodeFile(getRelativePath(directory, path), readFileSync(path));
  } catch (error) {
    const reason = existsSync(path) && error instanceof Error ? error.message : 'there is no such file';
    throw new CheckError(`Cannot read the config ${path}: ${reason}.`);
  }
}

/**
 * Returns the directory that contains the config at `path`, or its `.github`. If that is not an ancestor of
 * `directory`, returns the repository root.
 */
function getConfigBaseDirectory(directory: string, path: string): string {
  const parentDirectory = dirname(path);
  const baseDirectory = basename(parentDirectory) === '.github' ? dirname(parentDirectory) : parentDirectory;
  return isWithin(baseDirectory, directory) ? baseDirectory : (findRepositoryRoot(directory) ?? directory);
}

// Imported lazily, because loading zod and the YAML parser takes longer than checking a small application.
async function loadFromFile(directory: string, file: SourceFile): Promise<Config> {
  const [{ interpretConfig }, { readYaml }] = await Promise.all([import('./interpret.js'), import('./yaml.js')]);
  return interpretConfig(readYaml(file), [directory, getConfigBaseDirectory(directory, resolve(directory, file.path))]);
}

async function loadFromObject(directory: string, value: unknown): Promise<Config> {
  if (value === undefined) return DEFAULT_CONFIG;
  const { interpretConfig } = await import('./interpret.js');
  return interpretConfig({ value, locate: () => undefined }, [directory]);
}

/** Throws a CheckError with file and line for an invalid config. */
export async function loadConfig(request: ConfigRequest): Promise<LoadedConfig> {
  const directory = resolve(request.directory);
  const extraClasspath = (request.classpath ?? []).map((pattern) =>
    resolveClasspathPattern(pattern, [directory, process.cwd()]),
  );
  async function createConfig(file: SourceFile | undefined): Promise<Config> {
    const config = await (file ? loadFromFile(directory, file) : loadFromObject(directory, request.object));
    return { ...config, classpath: [...config.classpath, ...extraClasspath] };
  }

  const isSearched = request.file === undefined && request.object === undefined;
  const path = isSearched ? findConfig(directory) : request.file;
  const file = path === undefined ? undefined : readConfigFile(directory, resolve(path));
  const defaultPaths = getSearchDirectories(directory).flatMap(getDefaultPaths);
  const candidatePaths = isSearched
    ? defaultPaths.map((entry) => getRelativePath(directory, entry))
    : file
      ? [file.path]
      : [];
  return { ...(await createConfig(file)), file, candidatePaths, withFile: createConfig };
}
