// Parses members on demand. Parsing every body would dominate the run time, so a text search selects the members to
// parse.
import type { SourceFile, Span } from '../../source/source-file.js';
import { getOrInsert } from '../../support/collections.js';
import { memoizeWeak } from '../../support/memoize.js';
import { toJavaSyntax, splitStatements } from '../source/other-languages.js';
import type { MemberStub, TypeStub } from '../source/declaration-stubs.js';
import { isWordPart } from '../source/scanner.js';
import { getJavaFileStub } from '../source/source-classes.js';
import type { JavaNode } from './code.js';
import { parseJavaFragment } from './read-code.js';

/** No method this long fits in a class file, comments aside. */
const MAX_MEMBER_LENGTH = 200_000;

/** `suffix` is the text appended to make the span a complete compilation unit. */
interface ParseUnit extends Span {
  readonly suffix?: string;
}

const nodeCache = new WeakMap<Span, readonly JavaNode[]>();

function getMemberSpan({ annotations, start, text, body, initializer, additionalDeclarators }: MemberStub): Span {
  const lastDeclarator = additionalDeclarators.at(-1);
  const end = (lastDeclarator?.initializer ?? lastDeclarator ?? body ?? initializer)?.end ?? start + text.length;
  return { start: annotations[0]?.start ?? start, end };
}

function getAnnotationUnits({ annotations }: TypeStub): ParseUnit[] {
  return annotations.map(({ start, end }) => ({ start, end, suffix: ' class D{}}' }));
}

/**
 * Returns the spans that are parsed separately, in order: a member with its nested classes, or a Kotlin or Groovy
 * statement.
 */
const getParseUnits = memoizeWeak((file: SourceFile): readonly ParseUnit[] => {
  const { isJava, types } = getJavaFileStub(file);
  if (!isJava) return splitStatements(file.text);
  const members = types
    .flatMap((type) => [...getAnnotationUnits(type), ...type.members.map(getMemberSpan)])
    .sort((a, b) => a.start - b.start);
  let previousEnd = 0;
  return members.filter(({ start, end }) => start >= previousEnd && (previousEnd = end) > start);
});

function parseUnit(file: SourceFile, unit: ParseUnit): readonly JavaNode[] {
  return getOrInsert(nodeCache, unit, () => {
    const source = file.text.slice(unit.start, unit.end);
    if (source.length > MAX_MEMBER_LENGTH) return [];
    return parseJavaFragment(
      file,
      unit.start,
      getJavaFileStub(file).isJava ? ['class C{', source, unit.suffix ?? ';}'] : ['', toJavaSyntax(source), ';'],
    );
  });
}

/** Returns all nodes in a span of `file`, in pre-order. */
export function findNodesInSpan(file: SourceFile, { start, end }: Span = { start: 0, end: Infinity }): JavaNode[] {
  return getParseUnits(file)
    .filter((unit) => unit.start < end && start < unit.end)
    .flatMap((unit) => parseUnit(file, unit).filter((node) => start <= node.start && node.end <= end));
}

/** Returns the nodes that satisfy `predicate` in the members that contain `offsets`, which must be sorted. */
export function findNodesAroundOffsets(
  file: SourceFile,
  offsets: readonly number[],
  predicate: (node: JavaNode) => boolean,
): JavaNode[] {
  let offsetIndex = 0;
  return (offsets.length === 0 ? [] : getParseUnits(file)).flatMap((unit) => {
    while ((offsets[offsetIndex] ?? Infinity) < unit.start) offsetIndex++;
    return (offsets[offsetIndex] ?? Infinity) < unit.end ? parseUnit(file, unit).filter(predicate) : [];
  });
}

export function findWordOffsets({ text }: SourceFile, word: string): number[] {
  const offsets: number[] = [];
  for (let offset = text.indexOf(word); offset >= 0 && word !== ''; offset = text.indexOf(word, offset + word.length)) {
    if (!isWordPart(text.charCodeAt(offset - 1)) && !isWordPart(text.charCodeAt(offset + word.length)))
      offsets.push(offset);
  }
  return offsets;
}
