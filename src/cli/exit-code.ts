export const EXIT_CODES = { passed: 0, failed: 1, couldNotCheck: 2 } as const;

export type ExitCode = (typeof EXIT_CODES)[keyof typeof EXIT_CODES];
