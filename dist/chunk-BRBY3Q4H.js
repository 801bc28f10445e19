import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);

// src/cli/exit-code.ts
var EXIT_CODES = { passed: 0, failed: 1, couldNotCheck: 2 };

export {
  EXIT_CODES
};
