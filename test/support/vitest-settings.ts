/** Settings shared by all vitest configurations. */
export const SETTINGS = {
  globalSetup: 'test/support/global-setup.ts',
  // What this machine's Maven and Gradle have downloaded must not change a result.
  env: { JSF_EL_CHECK_CACHES: 'off' },
  // By default vitest leaves one core idle, which is half of a two-core machine.
  maxWorkers: '100%',
};
