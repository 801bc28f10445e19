import { existsSync, readFileSync, writeFileSync } from 'node:fs';

/**
 * Writes `text` to `path`, relative to the project root. With --check, writes nothing and fails if the file is out of
 * date.
 */
export function writeGenerated(path: string, text: string): void {
  const url = new URL(`../${path}`, import.meta.url);
  if (!process.argv.includes('--check')) {
    writeFileSync(url, text);
  } else if (!existsSync(url) || readFileSync(url, 'utf8') !== text) {
    console.error(`${path} is out of date. Run: npm run generate`);
    process.exitCode = 1;
  }
}
