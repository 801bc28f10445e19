import { expect, onTestFinished, test, vi } from 'vitest';
import { createApiClient } from '../../src/action/api.js';

// Tested directly, because tests never start the bundle without the URL of a mock server.
test('without GITHUB_API_URL there is no client', () => {
  onTestFinished(() => void vi.unstubAllEnvs());
  vi.stubEnv('GITHUB_API_URL', '');
  vi.stubEnv('GITHUB_REPOSITORY', 'acme/shop');
  expect(createApiClient('token')).toEqual({ missingSetting: 'GITHUB_API_URL is not set' });
});
