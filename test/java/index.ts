import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createClassIndex, loadJavaParser } from '../../src/java/create-index.js';
import { SourceFile } from '../../src/source/source-file.js';

await loadJavaParser();

/**
 * Creates a class index from `texts`, keyed by path. Files that are not sources, such as lombok.config, remain
 * readable.
 */
export function createTestIndex(texts, archives = []) {
  const files = new Map(Object.entries(texts).map(([path, text]) => [path, new SourceFile(path, text)]));
  const sources = [...files.values()].filter(({ path }) => /\.(?:java|kt|groovy)$/.test(path));
  return createClassIndex({ sources, archives, readFile: (path) => files.get(path) });
}

export function readSourceTexts(directory) {
  const paths = readdirSync(directory, { recursive: true }).filter((path) => /\.(?:java|config)$/.test(path));
  return Object.fromEntries(
    paths.map((path) => [path.replaceAll('\\', '/'), readFileSync(join(directory, path), 'utf8')]),
  );
}
