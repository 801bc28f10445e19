// Builds dist/: the command, the Action and the library, with all that they need to run with nothing installed.
//   --out DIRECTORY  sets the output directory
//   --check          writes nothing, and fails if the output directory differs from a new build
//   --no-types       leaves out index.d.ts, which takes most of the time
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { build, type BuildOptions } from 'esbuild';
import { getRelativePath } from '../src/config/repository.js';
import { createThirdPartyNotices } from './third-party-notices.js';

/** By path within the bundle. */
type Files = Map<string, Uint8Array>;

const ROOT = fileURLToPath(new URL('..', import.meta.url));
const NOTICES = 'THIRD-PARTY-NOTICES.txt';
const ASSETS = new Map([
  ['web-tree-sitter.wasm', 'node_modules/web-tree-sitter/web-tree-sitter.wasm'],
  ['tree-sitter-java.wasm', 'node_modules/tree-sitter-java/tree-sitter-java.wasm'],
  ['config.schema.json', 'src/config/config.generated.schema.json'],
]);

const BUILD_OPTIONS = {
  absWorkingDir: ROOT,
  entryPoints: {
    cli: 'src/cli/bin.ts',
    action: 'src/action/main.ts',
    index: 'src/index.ts',
    'read-worker': 'src/pipeline/read-worker.ts',
  },
  outdir: 'dist',
  bundle: true,
  // Each dynamic import becomes a chunk that is loaded on demand.
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node24',
  // The bundled CommonJS packages call `require` for Node's built-in modules.
  banner: {
    js: `import { createRequire as createBundleRequire } from 'node:module';\nconst require = createBundleRequire(import.meta.url);`,
  },
  // A direct eval disables V8's scope optimisations for its whole chunk. web-tree-sitter has one that no grammar uses.
  define: { eval: 'globalThis.eval' },
  // The licences are in THIRD-PARTY-NOTICES.txt.
  legalComments: 'none',
  // Source paths appear in comments and affect chunk hashes, so they must not depend on the real path of node_modules.
  preserveSymlinks: true,
  metafile: true,
  write: false,
} as const satisfies BuildOptions;

function listFiles(directory: string): string[] {
  if (!existsSync(directory)) return [];
  return readdirSync(directory, { recursive: true, encoding: 'utf8' })
    .map((path) => join(directory, path))
    .filter((path) => statSync(path).isFile())
    .map((path) => getRelativePath(directory, path))
    .sort();
}

async function buildCode(): Promise<{ files: Files; inputs: string[] }> {
  const { outputFiles, metafile } = await build(BUILD_OPTIONS);
  const files: Files = new Map(outputFiles.map(({ path, contents }) => [basename(path), contents]));
  // Lets a copy of the output directory run without the project's package.json.
  files.set('package.json', Buffer.from('{ "type": "module" }\n'));
  return { files, inputs: Object.values(metafile.outputs).flatMap(({ inputs }) => Object.keys(inputs)) };
}

function collectDataFiles(): Files {
  const files: Files = new Map();
  for (const source of listFiles(join(ROOT, 'src'))) {
    const path = /(?:^|\/)(data\/.+)/.exec(source)?.[1];
    if (path === undefined) continue;
    if (files.has(path)) throw new Error(`Two files of src/ would both be ${path}.`);
    files.set(path, readFileSync(join(ROOT, 'src', source)));
  }
  return files;
}

async function buildLibraryTypes(): Promise<string> {
  const { generateDtsBundle } = await import('dts-bundle-generator');
  const entry = { filePath: join(ROOT, 'src/index.ts'), output: { noBanner: true, exportReferencedTypes: false } };
  return generateDtsBundle([entry], { preferredConfigPath: join(ROOT, 'tsconfig.json') }).join('');
}

async function buildBundle(withTypes: boolean): Promise<Files> {
  const { files, inputs } = await buildCode();
  const origins: string[] = [];
  for (const [path, bytes] of collectDataFiles()) {
    if (path.includes('/NOTICE')) origins.push(Buffer.from(bytes).toString());
    files.set(path, bytes);
  }
  for (const [path, source] of ASSETS) files.set(path, readFileSync(join(ROOT, source)));
  files.set(NOTICES, Buffer.from(createThirdPartyNotices(ROOT, [...inputs, ...ASSETS.values()], origins)));
  if (withTypes) files.set('index.d.ts', Buffer.from(await buildLibraryTypes()));
  return files;
}

function findDifferences(directory: string, files: Files): string[] {
  const present = new Set(listFiles(directory));
  return [...new Set([...present, ...files.keys()])].sort().flatMap((path) => {
    const bytes = files.get(path);
    if (!bytes) return [`extra: ${path}`];
    if (!present.has(path)) return [`missing: ${path}`];
    return readFileSync(join(directory, path)).equals(bytes) ? [] : [`differs: ${path}`];
  });
}

function writeBundle(directory: string, files: Files): void {
  if (listFiles(directory).length > 0 && !existsSync(join(directory, NOTICES))) {
    throw new Error(`${directory} holds something other than a bundle, and is left as it is.`);
  }
  rmSync(directory, { recursive: true, force: true });
  for (const [path, bytes] of files) {
    mkdirSync(dirname(join(directory, path)), { recursive: true });
    writeFileSync(join(directory, path), bytes, { mode: path === 'cli.js' ? 0o755 : 0o644 });
  }
}

const { values } = parseArgs({
  options: { out: { type: 'string' }, check: { type: 'boolean' }, 'no-types': { type: 'boolean' } },
});
const directory = resolve(values.out ?? join(ROOT, 'dist'));
const files = await buildBundle(!values['no-types']);
const stale = values.check ? findDifferences(directory, files) : [];
if (!values.check) writeBundle(directory, files);
if (stale.length > 0) {
  console.error([`${directory} does not match the source. Run: npm run bundle`, ...stale].join('\n  '));
  process.exitCode = 1;
}
