import type { Location } from '../source/source-file.js';

/** A name that Jakarta EE renamed, in an application that runs on the new name. */
export interface RenamedNameError {
  readonly kind: 'renamed-name';
  readonly location: Location;
  readonly name: string;
  readonly newName: string;
  /** A `key` overrides a standard message. A `script` name is the global object of the Ajax script. */
  readonly usage: 'page' | 'key' | 'script';
}
