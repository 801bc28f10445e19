// Builds the extension and the server into target/.
import { execFileSync } from 'node:child_process';
import { copyFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { createThirdPartyNotices } from '../../scripts/third-party-notices.js';

const ROOT = join(import.meta.dirname, '../..');
const TARGET = join(import.meta.dirname, 'target');

const bundleArguments = ['--import', 'tsx', 'scripts/bundle.ts', '--no-types', '--out', join(TARGET, 'server')];
execFileSync(process.execPath, bundleArguments, { cwd: ROOT, stdio: 'inherit' });
const { metafile } = await build({
  absWorkingDir: import.meta.dirname,
  entryPoints: ['extension.ts'],
  outfile: join(TARGET, 'extension.cjs'),
  bundle: true,
  external: ['vscode'],
  platform: 'node',
  // The extension host's version.
  target: 'node22',
  metafile: true,
});
const notices = createThirdPartyNotices(import.meta.dirname, Object.keys(metafile.inputs), []);
writeFileSync(join(TARGET, 'THIRD-PARTY-NOTICES.txt'), notices);
copyFileSync(join(ROOT, 'LICENSE'), join(import.meta.dirname, 'LICENSE'));
