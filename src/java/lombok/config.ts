// lombok.config: each directory's file overrides those of its ancestors, up to `config.stopBubbling = true`.
import { posix } from 'node:path';
import type { SourceFile } from '../../source/source-file.js';
import { getOrInsert } from '../../support/collections.js';

/** Keyed by lower-case setting name. A setting that is not a list has one value. */
export type LombokConfig = ReadonlyMap<string, readonly string[]>;

type ReadConfigFile = (path: string) => SourceFile | undefined;

const ASSIGNMENT = /^([\w.]+)\s*([-+]?=)\s*(.*)$/;

function readConfigLines(path: string, readFile: ReadConfigFile, visitedPaths = new Set<string>()): string[] {
  if (visitedPaths.has(path)) return [];
  visitedPaths.add(path);
  return (readFile(path)?.text.split(/[\r\n]+/) ?? []).flatMap((untrimmed) => {
    const line = untrimmed.trim();
    const imported = /^import\s+(.+)/.exec(line)?.[1];
    return imported === undefined
      ? line
      : readConfigLines(posix.join(posix.dirname(path), imported), readFile, visitedPaths);
  });
}

function applyConfigLines(lines: readonly string[], inherited: LombokConfig): LombokConfig {
  const config = new Map(inherited);
  for (const line of lines) {
    config.delete(/^clear\s+(\S+)/.exec(line)?.[1]?.toLowerCase() ?? '');
    const [, name, operator, value = ''] = ASSIGNMENT.exec(line) ?? [];
    if (name === undefined) continue;
    const key = name.toLowerCase();
    const otherValues =
      operator === '=' ? [] : (config.get(key) ?? []).filter((existingValue) => existingValue !== value);
    config.set(key, operator === '-=' ? otherValues : [...otherValues, value]);
  }
  return config;
}

export function getLombokSetting(config: LombokConfig, key: string): string | undefined {
  return config.get(key.toLowerCase())?.[0];
}

export function getLombokFlag(config: LombokConfig, key: string): boolean | undefined {
  const value = getLombokSetting(config, key);
  return value === undefined ? undefined : value.toLowerCase() === 'true';
}

/** Returns a function that maps a source file's path to its configuration. */
export function createLombokConfigResolver(readFile: ReadConfigFile): (path: string) => LombokConfig {
  const configs = new Map<string, LombokConfig>();
  const getDirectoryConfig = (directory: string): LombokConfig =>
    getOrInsert(configs, directory, () => {
      const lines = readConfigLines(posix.join(directory, 'lombok.config'), readFile);
      const localConfig = applyConfigLines(lines, new Map());
      const parent = posix.dirname(directory);
      return parent === directory || getLombokFlag(localConfig, 'config.stopBubbling')
        ? localConfig
        : applyConfigLines(lines, getDirectoryConfig(parent));
    });
  return (path) => getDirectoryConfig(posix.dirname(path));
}
