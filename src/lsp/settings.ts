// The config and the baseline of the language server. While a file is broken, its last valid version stays in use.
import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { DEFAULT_BASELINE, readBaseline, type Baseline } from '../changes/baseline.js';
import { loadConfig, type ConfigRequest, type LoadedConfig } from '../config/load.js';
import { CheckError } from '../source/problem.js';
import { getFileText } from './editor-tree.js';

function isSameConfig(a: LoadedConfig, b: LoadedConfig): boolean {
  return a.file?.path === b.file?.path && getFileText(a.file) === getFileText(b.file);
}

/** Returns the message of a CheckError, and throws any other `error`. */
function getUserMessage(error: unknown): string {
  if (error instanceof CheckError) return error.message;
  throw error;
}

export class Settings {
  /** The last config that was valid, or else the defaults. */
  config: LoadedConfig | undefined;
  baseline: Baseline = [];
  private configError: string | undefined;
  private baselineError: string | undefined;

  constructor(private readonly request: ConfigRequest) {}

  /** Why the config or the baseline is not applied. */
  get errors(): string[] {
    return [this.configError ?? [], this.baselineError ?? []].flat();
  }

  /** Reads both files again, and returns the result of `task` with the config. */
  async reload<Result>(task: (config: LoadedConfig) => Promise<Result>): Promise<Result> {
    const { config, result } = await this.runWithValidConfig(async (candidate) => ({
      config: candidate,
      result: await task(candidate),
    }));
    this.config = config;
    this.loadBaseline(config);
    return result;
  }

  /** Tries the config on disk, then the last valid one, then the defaults. `task` throws if a configured class is missing. */
  private async runWithValidConfig<Result>(task: (config: LoadedConfig) => Promise<Result>): Promise<Result> {
    const lastConfig = this.config;
    this.configError = undefined;
    try {
      const config = await loadConfig(this.request);
      return await task(lastConfig && isSameConfig(config, lastConfig) ? lastConfig : config);
    } catch (error) {
      this.configError = getUserMessage(error);
    }
    try {
      if (lastConfig) return await task(lastConfig);
    } catch (error) {
      if (!(error instanceof CheckError)) throw error;
    }
    return task(await loadConfig({ ...this.request, file: undefined, object: {} }));
  }

  /** Keeps the last valid baseline if the file is malformed, as it is during a merge conflict. */
  private loadBaseline(config: LoadedConfig): void {
    const path = resolve(config.baseline ?? join(this.request.directory, DEFAULT_BASELINE));
    this.baselineError = undefined;
    try {
      const hasBaseline = config.baseline !== undefined || existsSync(path);
      this.baseline = hasBaseline ? readBaseline(path, this.request.directory).entries : [];
    } catch (error) {
      this.baselineError = getUserMessage(error);
    }
  }
}
