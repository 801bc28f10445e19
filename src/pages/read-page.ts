import { getTotalExpressionLength } from '../el/delimit.js';
import { scanDecodedText } from '../el/scan.js';
import { findDensityProblem, createContentLimitProblem } from '../source/density.js';
import { LIMITS } from '../source/limits.js';
import type { Problem } from '../source/problem.js';
import { takePrefetchedResult } from '../source/read-ahead.js';
import type { SourceFile } from '../source/source-file.js';
import { normalizeLineEndings } from '../source/xml-text.js';
import { getOrInsert } from '../support/collections.js';
import { readFacelet } from './facelets.js';
import { extractPageFacts } from './facts.js';
import { readJsp } from './jsp.js';
import { EMPTY_LIST } from './nodes.js';
import { type SerializedPage, deserializePage } from './serialized-page.js';
import type { Page } from './page.js';
import type { PageParseResult } from './parse-result.js';
import { getTechnology } from './technology.js';

export { canBePage } from './technology.js';

type Technology = Page['technology'];

/** Sass interpolates with `#{}` too, and leaves it in comments and source maps: `#{$width}`, `#{map-get($m, a)}`. */
const SASS_INTERPOLATION = /^\s*&|^[^'"]*\$/;

/** Archives, images and UTF-32 have a NUL this early. A page with a stray NUL later on is still read. */
const BINARY_HEADER_LENGTH = 16;

const EMPTY_PARSE_RESULT: PageParseResult = {
  children: EMPTY_LIST,
  comments: EMPTY_LIST,
  scriptlets: EMPTY_LIST,
  declarations: EMPTY_LIST,
  problem: undefined,
};

function readStylesheet(file: SourceFile): PageParseResult {
  const candidates = file.text.includes('#{')
    ? scanDecodedText(file, normalizeLineEndings(file.text, 0), '#')
    : EMPTY_LIST;
  const expressions = candidates.filter(({ parsed }) => !SASS_INTERPOLATION.test(parsed.source));
  const text = { kind: 'text', expressions, namespaces: new Map<string, string>(), inComment: false } as const;
  return expressions.length > 0 ? { ...EMPTY_PARSE_RESULT, children: [text] } : EMPTY_PARSE_RESULT;
}

const READERS: Record<Technology, (file: SourceFile) => PageParseResult> = {
  facelets: readFacelet,
  jsp: readJsp,
  stylesheet: readStylesheet,
};

function findElLengthProblem(file: SourceFile): Problem | undefined {
  const limit = LIMITS.pageExpressionLength;
  if (file.text.length <= limit || getTotalExpressionLength(file.text) <= limit) return undefined;
  return createContentLimitProblem(file, `${limit} characters of EL`);
}

/** A page in such a form has no expression to be found, and would pass as an empty one. */
function findNonTextProblem({ path, text }: SourceFile): Problem | undefined {
  const isLfsPointer = text.startsWith('version https://git-lfs.github.com/spec/');
  // macOS stores a file's extended attributes in a binary file named `._NAME`.
  const isBinary = text.slice(0, BINARY_HEADER_LENGTH).includes('\0') && !/(?:^|\/)\._[^/]*$/.test(path);
  if (!isLfsPointer && !isBinary) return undefined;
  const cause = isLfsPointer ? 'a Git LFS pointer' : 'binary, or in an unsupported encoding such as UTF-32';
  return { kind: 'malformed-file', path, message: `The file is ${cause}, so it is not read.` };
}

function parseWithinLimits(file: SourceFile, technology: Technology): PageParseResult {
  const problem = findNonTextProblem(file) ?? findDensityProblem(file) ?? findElLengthProblem(file);
  const parseResult = problem ? { ...EMPTY_PARSE_RESULT, problem } : READERS[technology](file);
  return parseResult.problem ? { ...parseResult, children: EMPTY_LIST, metadata: EMPTY_LIST } : parseResult;
}

function createPage(file: SourceFile, technology: Technology, parseResult: PageParseResult): Page {
  const { children, metadata = EMPTY_LIST, problem } = parseResult;
  const facts = extractPageFacts(file, technology, parseResult);
  return { file, technology, children, metadata, facts, problems: problem ? [problem] : EMPTY_LIST };
}

const pageCaches: Record<Technology, WeakMap<SourceFile, Page>> = {
  facelets: new WeakMap(),
  jsp: new WeakMap(),
  stylesheet: new WeakMap(),
};

/**
 * Parses `file` as `technology`, regardless of its name and content, as an including page would. Cached per file and
 * technology.
 */
export function readPageAs(file: SourceFile, technology: Technology): Page {
  return getOrInsert(pageCaches[technology], file, () => {
    const serialized = takePrefetchedResult(file, 'parse') as SerializedPage | undefined;
    if (serialized?.technology === technology) return deserializePage(file, serialized);
    return createPage(file, technology, parseWithinLimits(file, technology));
  });
}

/**
 * Returns undefined for a file that is not a Faces or JSP page, such as static HTML, a Thymeleaf template or a
 * stylesheet without EL.
 */
export function readPage(file: SourceFile): Page | undefined {
  const technology = getTechnology(file);
  const page = technology && readPageAs(file, technology);
  return technology === 'stylesheet' && page?.children.length === 0 ? undefined : page;
}

/**
 * Like `readPage`, but returns an empty page if the parser throws. For queries over all pages: the page's own check
 * reports the failure.
 */
export function readPageOrEmpty(file: SourceFile): Page | undefined {
  try {
    return readPage(file);
  } catch {
    const technology = getTechnology(file);
    return technology && createPage(file, technology, EMPTY_PARSE_RESULT);
  }
}
