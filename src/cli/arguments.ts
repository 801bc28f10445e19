import { delimiter } from 'node:path';
import { parseArgs, type ParseArgsConfig } from 'node:util';
import { CheckError } from '../source/problem.js';
import { findNearestName } from '../support/nearest-name.js';

type FlagDefinitions = NonNullable<ParseArgsConfig['options']>;
type ParsedArguments<Definitions extends FlagDefinitions> = ReturnType<
  typeof parseArgs<{ options: Definitions; allowPositionals: true }>
>;

/** The flags that every command accepts. */
export const COMMON_FLAGS = {
  config: { type: 'string' },
  classpath: { type: 'string', multiple: true },
  format: { type: 'string' },
  output: { type: 'string' },
  help: { type: 'boolean', short: 'h' },
} as const;

export function splitClasspath(lists: readonly string[] = []): string[] {
  return lists.flatMap((list) => list.split(delimiter)).filter((pattern) => pattern !== '');
}

export function createUsageError(message: string): CheckError {
  return new CheckError(`${message} See --help.`);
}

/** Wraps `parseArgs` with error messages that suggest a correction. */
export function readArguments<const Definitions extends FlagDefinitions>(
  args: string[],
  options: Definitions,
): ParsedArguments<Definitions> {
  const flagsByName = new Map(Object.entries(options));
  for (const token of parseArgs({ args, options, strict: false, tokens: true }).tokens) {
    if (token.kind !== 'option') continue;
    const { name, rawName, value, inlineValue } = token;
    const type = flagsByName.get(name)?.type;
    if (type === undefined) {
      const suggestion = findNearestName(name, flagsByName.keys());
      throw createUsageError(`Unknown option ${rawName}.${suggestion ? ` Did you mean --${suggestion}?` : ''}`);
    }
    if (type === 'boolean' && value !== undefined) throw createUsageError(`${rawName} takes no value.`);
    if (type === 'string' && (!value || (!inlineValue && /^-./.test(value)))) {
      throw createUsageError(`${rawName} needs a value.`);
    }
  }
  return parseArgs({ args, options, allowPositionals: true });
}

export function parseChoice<Choice extends string>(flag: string, value: string, choices: readonly Choice[]): Choice {
  const choice = choices.find((candidate) => candidate === value);
  if (choice === undefined) throw createUsageError(`${flag} cannot be '${value}'. Use one of: ${choices.join(', ')}.`);
  return choice;
}
