// `TreeDiff` pairs a deleted file with a similar added one, which is enough for a suggestion. An edit needs more evidence.
import { posix } from 'node:path';
import type { SourceFile } from '../../source/source-file.js';
import { createWordPattern, splitWords } from '../../source/words.js';
import { memoizeWeak, memoize } from '../../support/memoize.js';
import type { TreeDiff } from '../tree-diff.js';
import { getFileKind } from '../file-kind.js';

/** The minimum Jaccard index of the two files' content words, and of their expressions. */
const MIN_SIMILARITY = 0.8;
const MIN_SHARED_WORDS = 3;

/** Comments, directives, and the names of tags. */
const MARKUP = /<!--.*?-->|<%--.*?--%>|<[!?][^>]*>|<%@[^>]*>|<\/?[\w:.-]+/gs;
const ATTRIBUTE = /\s([\w:.-]+)\s*=\s*("[^"]*"|'[^']*')/g;
/** The literal values of other attributes, such as namespaces, templates and styles, recur in unrelated pages. */
const CONTENT_ATTRIBUTES: ReadonlySet<string> = new Set([
  'id',
  'value',
  'label',
  'title',
  'header',
  'action',
  'outcome',
]);
const JAVA_BOILERPLATE = /\/\*.*?\*\/|\/\/[^\n]*|^\s*(?:package|import)\s[^;]*;|@\w+/gms;

/** Returns the file's text; for Java, without the class's own name. */
const getNormalisedText = memoizeWeak((file: SourceFile): string => {
  const text = file.slice({ start: 0, end: file.length });
  return getFileKind(file.path) === 'java'
    ? text.replace(createWordPattern([posix.parse(file.path).name], 'g'), '')
    : text;
});

function stripMarkup(text: string): string {
  return text
    .replace(MARKUP, ' ')
    .replace(ATTRIBUTE, (_, name: string, value: string) =>
      CONTENT_ATTRIBUTES.has(name) || /[#$]\{/.test(value) ? value : ' ',
    );
}

const getContent = memoizeWeak((file: SourceFile) => {
  const text = getNormalisedText(file);
  const content = getFileKind(file.path) === 'java' ? text.replace(JAVA_BOILERPLATE, ' ') : stripMarkup(text);
  return {
    compactText: text.replace(/\s+/g, ''),
    words: new Set(splitWords(content)),
    expressions: new Set(content.match(/[#$]\{[^}]*\}/g)),
  };
});

/** Whether one set is a small extension of the other. A replaced element may be all that tells two pages apart. */
function isSimilar(first: ReadonlySet<string>, second: ReadonlySet<string>): boolean {
  const [smaller, larger] = first.size < second.size ? [first, second] : [second, first];
  return smaller.size >= MIN_SIMILARITY * larger.size && smaller.isSubsetOf(larger);
}

/** Returns the words that at least half of the unchanged files with this `extension` contain. */
function findCommonWords(extension: string, { after, changed }: TreeDiff): Set<string> {
  const paths = after.paths.filter((path) => path.endsWith(extension) && !changed.has(path));
  const counts = new Map<string, number>();
  for (const file of paths.flatMap((path) => after.getFile(path) ?? [])) {
    for (const word of getContent(file).words) counts.set(word, (counts.get(word) ?? 0) + 1);
  }
  return new Set([...counts].filter(([, count]) => count >= Math.max(2, paths.length / 2)).map(([word]) => word));
}

const getRenameTest = memoizeWeak((edits: TreeDiff) => {
  const { before, after, changed } = edits;
  const getCommonWords = memoize((extension: string) => findCommonWords(extension, edits));
  const hasSameContent = (oldFile: SourceFile, newFile: SourceFile): boolean => {
    const [oldContent, newContent] = [getContent(oldFile), getContent(newFile)];
    if (oldContent.compactText === newContent.compactText) return true;
    if (!isSimilar(oldContent.expressions, newContent.expressions)) return false;
    const commonWords = getCommonWords(posix.extname(oldFile.path));
    const [oldWords, newWords] = [oldContent.words.difference(commonWords), newContent.words.difference(commonWords)];
    return oldWords.intersection(newWords).size >= MIN_SHARED_WORDS && isSimilar(oldWords, newWords);
  };
  return memoize((oldPath: string): boolean => {
    const diff = edits.getLineDiff(oldPath);
    if (!diff || !hasSameContent(diff.before, diff.after)) return false;
    const name = posix.basename(oldPath);
    const isMoved = name === posix.basename(diff.after.path);
    return ![...changed].some((path) => {
      if (path === oldPath || path === diff.after.path || getFileKind(path) !== getFileKind(oldPath)) return false;
      if (before.has(path) === after.has(path) || (isMoved && posix.basename(path) !== name)) return false;
      const rival = before.getFile(path) ?? after.getFile(path);
      return rival && (before.has(path) ? hasSameContent(rival, diff.after) : hasSameContent(diff.before, rival));
    });
  });
});

/** Whether the file paired with `oldPath` has the same content beyond boilerplate, and no other file could be meant. */
export function isCertainFileRename(oldPath: string, edits: TreeDiff): boolean {
  return getRenameTest(edits)(oldPath);
}
