// Extracts the operations that the Action calls from GitHub's published OpenAPI description, which unpacks to 400 MB.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const PACKAGE = '@octokit/openapi@24.0.0';
const OUTPUT = new URL('../test/action/github-api.generated.json', import.meta.url);
const OPERATIONS = [
  ['post', '/repos/{owner}/{repo}/code-scanning/sarifs'],
  ['get', '/repos/{owner}/{repo}/code-scanning/sarifs/{sarif_id}'],
  ['get', '/repos/{owner}/{repo}/pulls/{pull_number}/files'],
  ['get', '/repos/{owner}/{repo}/compare/{basehead}'],
] as const;
const PROSE = new Set(['description', 'example', 'examples', 'title']);

interface OpenApiDescription {
  readonly paths: Record<
    string,
    Record<string, { parameters: unknown; requestBody?: unknown } | undefined> | undefined
  >;
}

const directory = mkdtempSync(join(tmpdir(), 'openapi-'));
try {
  const archive = execFileSync('npm', ['pack', '--silent', PACKAGE], { cwd: directory, encoding: 'utf8' }).trim();
  const member = 'package/generated/api.github.com.deref.json';
  const json = execFileSync('tar', ['-xzOf', archive, member], {
    cwd: directory,
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  const { paths } = JSON.parse(json) as OpenApiDescription;
  const operations = OPERATIONS.map(([method, path]) => {
    const operation = paths[path]?.[method];
    if (!operation) throw new Error(`${PACKAGE} has no ${method} ${path}.`);
    return { method: method.toUpperCase(), path, parameters: operation.parameters, requestBody: operation.requestBody };
  });
  const source = `${PACKAGE} (MIT licence), by scripts/github-api-schema.ts`;
  const omitProse = (key: string, value: unknown): unknown => (PROSE.has(key) ? undefined : value);
  writeFileSync(OUTPUT, `${JSON.stringify({ source, operations }, omitProse, 2)}\n`);
} finally {
  rmSync(directory, { recursive: true });
}
