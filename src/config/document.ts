import type { CheckError } from '../source/problem.js';
import type { Location } from '../source/source-file.js';
import { createConfigError } from './config-error.js';

/** The keys and indices that lead to a value. */
export type KeyPath = readonly PropertyKey[];

/** A config before validation: a YAML file, or an object. */
export interface ConfigDocument {
  readonly value: unknown;
  /** Returns the location of the value at `path`, or of its last key. Undefined for a config passed as an object. */
  locate(path: KeyPath, part?: 'key' | 'value'): Location | undefined;
}

function formatPathPrefix(path: KeyPath): string {
  const segments = path.map((segment) => (typeof segment === 'number' ? `[${segment}]` : `.${String(segment)}`));
  return path.length === 0 ? '' : `${segments.join('').slice(1)}: `;
}

export function createValueError(document: ConfigDocument, path: KeyPath, message: string): CheckError {
  return createConfigError(document.locate(path), formatPathPrefix(path) + message);
}

export function createKeyError(document: ConfigDocument, path: KeyPath, message: string): CheckError {
  return createConfigError(document.locate(path, 'key'), formatPathPrefix(path.slice(0, -1)) + message);
}
