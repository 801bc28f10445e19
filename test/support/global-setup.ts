import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Provides a temporary directory for build output that all workers of a test run share. */
export default function setup({ provide }) {
  const directory = mkdtempSync(join(tmpdir(), 'jsf-el-check-run-'));
  provide('runDirectory', directory);
  return () => rmSync(directory, { recursive: true, force: true });
}
