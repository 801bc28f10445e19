import { CheckError } from '../source/problem.js';
import type { Location } from '../source/source-file.js';

/** Returns the error for an invalid config. `location` is undefined for a config that was passed as an object. */
export function createConfigError(location: Location | undefined, message: string): CheckError {
  if (!location) return new CheckError(`config: ${message}`);
  const { line, column } = location.file.getPosition(location.start);
  return new CheckError(`${location.file.path}:${line}:${column}: ${message}`);
}
