// Text searches over an application's sources, for queries that need no name resolution.
import type { SourceFile } from '../source/source-file.js';
import { appendToGroup } from '../support/collections.js';
import { toLowerFirst, toUpperFirst } from '../support/letter-case.js';
import { memoize, once } from '../support/memoize.js';
import { getJavaFileStub } from './source/source-classes.js';

const GETTER = / (?:get|is)([A-Z]\w*)\(/g;
const FACET_CALL = /\bgetFacet(?:s\(\)\s*\.\w+)?\(\s*(?:"([^"]+)"|(?:\w+\.)*(\w+)\s*\))/g;
const STRING_CONSTANT = /\bString\s+(\w+)\s*=\s*"([^"]+)"/g;
const KOTLIN_PROPERTY = /\b(?:va[lr]|fun) (\w+)/g;

/** Returns `Total` for `total`, `getTotal` and `setTotal`. */
export function getAccessorStem(member: string): string {
  const unprefixed = member.replace(/^(?:(?:[gG]et|[iI]s|[sS]et)(?=[A-Z]))+/, '');
  return toUpperFirst(unprefixed);
}

/** The members of Kotlin and Groovy classes are not parsed, so their whole text is searched. */
function collectGetterStems(file: SourceFile): Set<string> {
  const { isJava, types } = getJavaFileStub(file);
  const headers = isJava ? types.flatMap(({ members }) => members.map(({ text }) => text)).join(';') : file.text;
  const getters = headers.matchAll(file.path.endsWith('.kt') ? KOTLIN_PROPERTY : GETTER);
  return new Set([...getters].map(([, name = '']) => getAccessorStem(name)));
}

/** Returns the simple name after each `@`, for a file that cannot be parsed. */
export function scanAnnotationNames({ text }: SourceFile): string[] {
  return Array.from(text.matchAll(/@(?:[\w.]+\.)?(\w+)/g), ([, name = '']) => name);
}

export class SourceTextIndex {
  constructor(private readonly sources: readonly SourceFile[]) {}

  /** Whether a string literal in the sources ends in `fileName`. */
  hasFileNameLiteral(fileName: string): boolean {
    return this.getFileNameLiterals().has(fileName);
  }

  private readonly getFileNameLiterals = once(
    () =>
      new Set(
        this.sources.flatMap(({ text }) => Array.from(text.matchAll(/["/]([\w.-]+\.\w+)"/g), ([, name]) => name)),
      ),
  );

  /** Whether the sources have the string literal `name`, or declare a setter for the property `name`. */
  readonly hasLiteralOrSetter = memoize((name: string): boolean => {
    const spellings = [`"${name}"`, `void set${getAccessorStem(name)}(`];
    return this.sources.some(({ text }) => spellings.some((spelling) => text.includes(spelling)));
  });

  /** Returns the literals that the sources pass to `getFacet` or `getFacets().get`, directly or through a constant. */
  readonly getFacetNames = once(() => {
    const texts = this.sources.map(({ text }) => text);
    const calls = texts.filter((text) => text.includes('getFacet')).flatMap((text) => [...text.matchAll(FACET_CALL)]);
    const constantNames = new Set(calls.flatMap(([, , constantName]) => constantName ?? []));
    const constants = constantNames.size === 0 ? [] : texts.flatMap((text) => [...text.matchAll(STRING_CONSTANT)]);
    return new Set([
      ...calls.flatMap(([, literal]) => literal ?? []),
      ...constants.flatMap(([, name = '', literal = '']) => (constantNames.has(name) ? literal : [])),
    ]);
  });

  /** Maps each stem to the files that declare a getter for it. */
  readonly getFilesByGetterStem = once(() => {
    const files = new Map<string, SourceFile[]>();
    for (const file of this.sources) for (const stem of collectGetterStems(file)) appendToGroup(files, stem, file);
    return files;
  });

  /** Whether `stem` occurs anywhere in the sources, for example as a field, a method, a Map key or a query alias. */
  readonly hasTextualReference = memoize((stem: string): boolean => {
    const spellings = [toLowerFirst(stem), stem];
    const wordPattern = new RegExp(`(?:\\b|\\bset|\\bget|\\bis)(?:${spellings.join('|').replaceAll('$', '\\$')})\\b`);
    const tail = stem.slice(1);
    return this.sources.some(({ text }) => text.includes(tail) && wordPattern.test(text));
  });

  /** Whether one source file declares a getter for each of `stems`. */
  hasClassWithGetters(stems: readonly string[]): boolean {
    const [first = [], ...others] = stems.map((stem) => this.getFilesByGetterStem().get(stem) ?? []);
    return first.some((file) => others.every((files) => files.includes(file)));
  }
}
