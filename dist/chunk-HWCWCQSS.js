import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);

// src/changes/region.ts
function getLineRegion(file, line) {
  const text = file.getLine(line);
  const column = Math.max(0, text.search(/\S/)) + 1;
  return { file: file.path, line, column, endLine: line, endColumn: Math.max(column, text.trimEnd().length + 1) };
}
function toSpan(file, region) {
  return { start: file.getOffset(region), end: file.getOffset({ line: region.endLine, column: region.endColumn }) };
}

export {
  getLineRegion,
  toSpan
};
