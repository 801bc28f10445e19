import { readdirSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { afterAll, beforeAll, describe, vi } from 'vitest';
import { testMarkdown } from './support/markdown-cases.js';

const directory = fileURLToPath(new URL('cases/', import.meta.url));

describe.each(['on', 'off'])('with the expansion cache %s', (state) => {
  beforeAll(() => void vi.stubEnv('JSF_EL_CHECK_EXPANSION_CACHE', state));
  afterAll(() => void vi.unstubAllEnvs());
  for (const name of readdirSync(directory, { recursive: true, encoding: 'utf8' }).sort()) {
    if (name.endsWith('.md') && name !== 'README.md') testMarkdown(name, directory + name);
  }
});
