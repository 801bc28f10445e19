import { mkdirSync, mkdtempSync, writeFileSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';

/** Writes files, given by relative path, into `directory`. */
export function writeFiles(directory, files) {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(directory, path)), { recursive: true });
    writeFileSync(join(directory, path), content);
  }
}

/** Creates a temporary directory that contains `files`. It is removed when the test ends. */
export function createProject(files = {}) {
  const directory = mkdtempSync(join(tmpdir(), 'jsf-el-check-'));
  onTestFinished(() => rm(directory, { recursive: true, force: true }));
  writeFiles(directory, files);
  return directory;
}

const NAMESPACES = [
  'xmlns="http://www.w3.org/1999/xhtml"',
  'xmlns:h="jakarta.faces.html"',
  'xmlns:f="jakarta.faces.core"',
  'xmlns:ui="jakarta.faces.facelets"',
  'xmlns:cc="jakarta.faces.composite"',
  'xmlns:my="jakarta.faces.composite/my"',
  'xmlns:jsf="jakarta.faces"',
  'xmlns:c="jakarta.tags.core"',
  'xmlns:fn="jakarta.tags.functions"',
  'xmlns:p="http://primefaces.org/ui"',
  'xmlns:o="http://omnifaces.org/ui"',
  'xmlns:of="http://omnifaces.org/functions"',
].join(' ');

/** Returns a Facelet that declares the common namespace prefixes on line 1. `body` starts on line 2. */
export function createFacelet(body) {
  return `<html ${NAMESPACES}>\n${body}\n</html>\n`;
}
