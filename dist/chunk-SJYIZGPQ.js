import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);

// src/rules/result.ts
function getFixEdits(finding) {
  const { file, line, column, endLine, endColumn, fix: text, edits = [] } = finding;
  return text === void 0 ? edits : [{ file, line, column, endLine, endColumn, text }];
}
function extendResult(result, extension) {
  const members = { ...Object.getOwnPropertyDescriptors(result), ...Object.getOwnPropertyDescriptors(extension) };
  return Object.defineProperties({}, members);
}

export {
  getFixEdits,
  extendResult
};
