// Converts between the checker's paths and 1-based positions, and the protocol's URIs and 0-based positions.
import { resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { Range, type Location as LspLocation } from 'vscode-languageserver';
import { getRelativePath } from '../config/repository.js';
import type { Region } from '../rules/result.js';

/** Returns the path of `uri` relative to `directory`, or undefined if `uri` does not name a local file. */
export function toTreePath(directory: string, uri: string): string | undefined {
  try {
    return getRelativePath(directory, fileURLToPath(uri));
  } catch {
    return undefined;
  }
}

export function toUri(directory: string, path: string): string {
  return pathToFileURL(resolve(directory, path)).href;
}

export function toRange({ line, column, endLine, endColumn }: Region): Range {
  return Range.create(line - 1, column - 1, endLine - 1, endColumn - 1);
}

export function toLspLocation(directory: string, region: Region): LspLocation {
  return { uri: toUri(directory, region.file), range: toRange(region) };
}
