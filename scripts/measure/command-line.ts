/** Returns the items of `allowed` that the comma-separated `value` of `--option` lists; all if it is undefined. */
export function parseChoices<Name extends string>(
  option: string,
  value: string | undefined,
  allowed: readonly Name[],
): Name[] {
  const names = value?.split(',') ?? allowed;
  const invalidName = names.find((name) => !allowed.some((allowedName) => allowedName === name));
  if (invalidName !== undefined) throw new Error(`--${option} takes ${allowed.join(', ')}; not '${invalidName}'.`);
  return allowed.filter((name) => names.includes(name));
}

export function parseCount(option: string, value: string): number {
  if (!/^\d+$/.test(value)) throw new Error(`--${option} takes a non-negative integer; not '${value}'.`);
  return Number(value);
}

/** Prints the sections that `command` returns. If it throws, prints the message and sets exit code 2. */
export async function runCommand(command: () => string[] | Promise<string[]>): Promise<void> {
  try {
    console.log((await command()).join('\n\n'));
  } catch (error) {
    console.error(error instanceof Error ? error.message : error);
    process.exitCode = 2;
  }
}
