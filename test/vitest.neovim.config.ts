import { defineConfig } from 'vitest/config';
import { SETTINGS } from './support/vitest-settings.js';

// The test of the language server in Neovim, which needs `nvim` on the PATH.
export default defineConfig({ test: { include: ['test/**/*.neovim-test.ts'], ...SETTINGS, testTimeout: 300_000 } });
