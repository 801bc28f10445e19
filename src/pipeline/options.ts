import type { ConfigObject } from '../config/config-object.generated.js';
import type { ParsedExpression } from '../rules/result.js';

/** Paths are relative to the working directory. */
export interface CheckOptions {
  /** The directory to check. By default, the working directory. */
  readonly directory?: string | undefined;
  /** The path of a config file, or a config object. By default, `.github/jsf-el-check.yml` is searched for. */
  readonly config?: string | ConfigObject | undefined;
  /** Patterns of additional jars and class directories. They may also be relative to `directory`. */
  readonly classpath?: readonly string[] | undefined;
  /** A git revision. Only findings that are new since that revision are reported. */
  readonly since?: string | undefined;
  /** A file of known findings, which are suppressed. */
  readonly baseline?: string | undefined;
  /** Returns false for an expression that is to be excluded. */
  readonly filter?: ((expression: ParsedExpression) => boolean) | undefined;
}
