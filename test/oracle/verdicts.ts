// The recorded verdicts of verdicts/*.tsv. A line is a case's id and its commonest verdict, then each other verdict
// after the runtimes that gave it.
import { readFileSync } from 'node:fs';
import { EL_RUNTIMES, FACES_RUNTIMES } from './runtimes.js';

export function getVerdictFile(suite) {
  return new URL(`verdicts/${suite.name}.tsv`, import.meta.url);
}

export function getCaseRuntimes({ expression }) {
  return expression === undefined ? FACES_RUNTIMES : EL_RUNTIMES;
}

/** `verdicts` are in the order of `runtimes`. */
export function formatLine(id, runtimes, verdicts) {
  const names = runtimes.map(({ name }) => name);
  const [defaultVerdict, ...others] = [...new Set(verdicts)]
    .map((verdict) => ({ verdict, givers: names.filter((_, index) => verdicts[index] === verdict) }))
    .sort((a, b) => b.givers.length - a.givers.length);
  const exceptions = others.map(({ verdict, givers: runtimeNames }) => `${runtimeNames.join(',')} ${verdict}`);
  return `${[id, defaultVerdict.verdict, ...exceptions].join('\t')}\n`;
}

/** By a case's id, a function from a runtime to its verdict. */
export function readVerdicts(suite) {
  const lines = readFileSync(getVerdictFile(suite), 'utf8').split('\n').filter(Boolean);
  return new Map(
    lines.map((line) => {
      const [id, defaultVerdict, ...exceptions] = line.split('\t');
      const byRuntime = new Map(
        exceptions.flatMap((exception) => {
          const [, runtimeNames, verdict] = /^(\S+) (.*)$/.exec(exception);
          return runtimeNames.split(',').map((name) => [name, verdict]);
        }),
      );
      return [id, (runtime) => byRuntime.get(runtime.name) ?? defaultVerdict];
    }),
  );
}

/**
 * Whether `verdict` is a failure. Faces evaluates an unknown name to null and a missing key to `???key???`. The model
 * has no null values, so `[]` indicates an unknown name.
 */
export function isFailure(verdict) {
  return verdict.startsWith('fails') || /(?<!\w)\[\]/.test(verdict) || verdict.includes('???');
}
