import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);

// src/source/limits.ts
var LIMITS = {
  /** The bytes of one page, Java source, descriptor or bundle. */
  fileBytes: 8 * 1024 * 1024,
  /** The start tags, end tags, comments and attributes of one page or descriptor. */
  fileMarkup: 5e5,
  /** The expressions of one page or descriptor. */
  fileExpressions: 5e4,
  /** The characters of all the expressions of one page. */
  pageExpressionLength: 2e6,
  /** Brackets, and operators applied one to the result of another, in one expression. */
  expressionNesting: 500,
  /** The characters of one expression. */
  expressionLength: 1e5,
  /** Tags within tags, in one page or descriptor. */
  tagNesting: 1e3,
  /** Includes, templates, tag files and composites within one another. */
  includeNesting: 100,
  /** The instantiations of one fragment, beyond one for each page; proportionally fewer in deep includes. */
  fragmentVariants: 5e3,
  /** The different sets of variables with which one piece of content is inserted. */
  insertVariants: 1e3,
  /** The components of one view that have an id, a reference or a condition. */
  viewComponents: 1e5,
  /** Java classes within one another. */
  classNesting: 100,
  /** The nesting depth of type arguments, in source or after substitution. */
  genericNesting: 32,
  /** The bytes of one entry of a jar, once inflated. */
  jarEntryBytes: 8 * 1024 * 1024,
  /** The bytes of a jar within a war or a Spring Boot jar. */
  nestedJarBytes: 512 * 1024 * 1024,
  /** The aliases that the config may expand. */
  yamlAliases: 1e3,
  /** The total number of characters that the entities of one file's DOCTYPE may expand to. */
  entityExpansion: 1e6
};

// src/source/problem.ts
function createTagDepthProblem(location) {
  const message = `Tags are nested more than ${LIMITS.tagNesting} levels deep, so the file is not read.`;
  return { kind: "limit-exceeded", path: location.file.path, location, message };
}
var CheckError = class extends Error {
  name = "CheckError";
};

export {
  LIMITS,
  createTagDepthProblem,
  CheckError
};
