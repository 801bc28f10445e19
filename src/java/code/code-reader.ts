import type { SourceFile } from '../../source/source-file.js';
import { appendToGroup, getOrInsert } from '../../support/collections.js';
import { memoizeWeak, memoize, once } from '../../support/memoize.js';
import type { JavaField, JavaMethod } from '../model.js';
import { getSimpleName } from '../types.js';
import { CallGraph, MAX_TEXTUAL_REFERENCES } from './callers.js';
import { getAssignedValue, type JavaNode, findEnclosingNode } from './code.js';
import { foldConstant } from './constants.js';
import { findNodesAroundOffsets, findNodesInSpan, findWordOffsets } from './member-nodes.js';

const CONTEXT_LENGTH = 80;
const MAX_SIMILAR_LITERALS = 8;
const QUOTED_WORD = /"[\w$\x80-\uffff]+"/g;

/** Caches per file whether each pattern matches. Applications that share modules repeat the same searches. */
const getSearchCache = memoizeWeak<SourceFile, Map<string, boolean>>(() => new Map());

/**
 * Queries on the method bodies and initializers of the sources. Only the members that a text search selects are parsed.
 */
export class CodeReader extends CallGraph {
  readonly findNodesInSpan = findNodesInSpan;

  private readonly getFilesByLiteral = once(() => {
    const files = new Map<string, SourceFile[]>();
    for (const file of this.files)
      for (const word of new Set(file.text.match(QUOTED_WORD))) appendToGroup(files, word.slice(1, -1), file);
    return files;
  });

  /** Memoized because the short prefixes of many names are the same literals. */
  private readonly getLiteralOffsets = memoize((word: string) =>
    memoize((file: SourceFile) => findWordOffsets(file, `"${word}"`)),
  );

  /** Returns the uses of `field` in its declaring file. */
  readonly findFieldUsesInFile = memoize((field: JavaField): readonly JavaNode[] => {
    const file = field.declaration?.file;
    return file ? this.findFieldUsesAtOffsets(file, findWordOffsets(file, field.name), field) : [];
  });

  /** Returns the `candidateFiles` whose text matches `pattern`. */
  findFilesMatching(pattern: RegExp, candidateFiles = this.files): SourceFile[] {
    const key = String(pattern);
    return candidateFiles.filter((file) => getOrInsert(getSearchCache(file), key, () => pattern.test(file.text)));
  }

  /** Maps each match of `pattern` to the files that contain it. One search serves all alternatives of the pattern. */
  groupFilesByMatch(pattern: RegExp): Map<string, SourceFile[]> {
    const [globalPattern, files] = [new RegExp(pattern, 'g'), new Map<string, SourceFile[]>()];
    for (const file of this.files)
      for (const match of new Set(file.text.match(globalPattern))) appendToGroup(files, match, file);
    return files;
  }

  /** Returns the calls, instance creations and annotations whose entire simple name matches `namePattern`. */
  findCalls(namePattern: RegExp, candidateFiles = this.files): JavaNode[] {
    const callPattern = new RegExp(String.raw`\b(?:${namePattern.source})\s*[(<]`, 'g');
    const fullNamePattern = new RegExp(`^(?:${namePattern.source})$`);
    const isCall = (node: JavaNode): boolean =>
      ['call', 'new', 'annotation'].includes(node.kind) && fullNamePattern.test(node.name);
    const findOffsets = ({ text }: SourceFile): number[] =>
      Array.from(text.matchAll(callPattern), ({ index }) => index);
    const files = this.findFilesMatching(new RegExp(callPattern.source), candidateFiles);
    return files.flatMap((file) => findNodesAroundOffsets(file, findOffsets(file), isCall));
  }

  /** Returns the string literals in `file` that equal `word`. */
  findStringLiterals(word: string, file: SourceFile, offsets = findWordOffsets(file, `"${word}"`)): JavaNode[] {
    return findNodesAroundOffsets(file, offsets, ({ name }) => name === `"${word}"`);
  }

  /**
   * Yields the literals equal to `word` in all files. Of those that follow the same word, such as keys after `map.put`,
   * at most `MAX_SIMILAR_LITERALS` are yielded. If `isPrefix`, only literals that may be concatenated with a suffix
   * count.
   */
  *sampleStringLiterals(word: string, isPrefix: boolean): Generator<JavaNode> {
    const counts = new Map<string, number>();
    for (const file of this.getFilesByLiteral().get(word) ?? []) {
      const offsets = this.getLiteralOffsets(word)(file).filter((offset) => {
        if (isPrefix && !/^"[^"]*"\s*[+;]/.test(file.text.slice(offset, offset + word.length + CONTEXT_LENGTH)))
          return false;
        const precedingWord =
          /\w*(?=\W*$)/.exec(file.text.slice(Math.max(0, offset - CONTEXT_LENGTH), offset))?.[0] ?? '';
        counts.set(precedingWord, (counts.get(precedingWord) ?? 0) + 1);
        return (counts.get(precedingWord) ?? 0) <= MAX_SIMILAR_LITERALS;
      });
      yield* this.findStringLiterals(word, file, offsets);
    }
  }

  /** Returns the uses of `field` in all files, or undefined if its name has too many occurrences to analyze. */
  readonly findAllFieldUses = memoize((field: JavaField): readonly JavaNode[] | undefined => {
    const declaringFile = field.declaration?.file;
    const subtypeFiles = new Set(this.classes.findSubtypes(field.owner).map(({ declaration }) => declaration?.file));
    const otherMatches = this.files.flatMap((file) => {
      const offsets = file === declaringFile ? [] : findWordOffsets(file, field.name);
      const canUseSimpleName =
        offsets.length > 0 &&
        (subtypeFiles.has(file) || (field.isStatic && file.text.includes(getSimpleName(field.owner))));
      return {
        file,
        offsets: canUseSimpleName
          ? offsets
          : offsets.filter(
              (offset) =>
                !field.isStatic && file.text[offset - 1] === '.' && file.text[offset + field.name.length] !== '(',
            ),
      };
    });
    if (otherMatches.flatMap(({ offsets }) => offsets).length > MAX_TEXTUAL_REFERENCES) return undefined;
    return [
      ...this.findFieldUsesInFile(field),
      ...otherMatches.flatMap(({ file, offsets }) => this.findFieldUsesAtOffsets(file, offsets, field)),
    ];
  });

  /** Undefined if the method has no body in the sources. */
  findMethodDeclaration({ body }: JavaMethod): JavaNode | undefined {
    return body && findNodesAroundOffsets(body.file, [body.start], (node) => node.body?.start === body.start)[0];
  }

  /** Returns the operands of the `return` statements of `declaration`, excluding nested methods and lambdas. */
  findReturnedExpressions(declaration: JavaNode): JavaNode[] {
    return findNodesInSpan(declaration.file, declaration)
      .filter((node) => node.kind === 'return' && findEnclosingNode(node, 'method', 'lambda') === declaration)
      .flatMap(({ operands }) => operands);
  }

  /** Returns the values assigned to the local variable that `node` names, or to the field within its declaring file. */
  findAssignedValues(node: JavaNode): JavaNode[] {
    const field = this.resolveField(node);
    return (node.variable?.uses ?? (field ? this.findFieldUsesInFile(field) : [])).flatMap(
      (use) => getAssignedValue(use) ?? [],
    );
  }

  /** Returns the string value of a constant expression, or of a local variable with a single constant assignment. */
  evaluateString(node: JavaNode | undefined): string | undefined {
    const [onlyValue, ...otherValues] = node?.variable?.kind === 'local' ? this.findAssignedValues(node) : [node];
    const constant =
      onlyValue && otherValues.length === 0 ? foldConstant(onlyValue, this.getScope(onlyValue)) : undefined;
    return constant?.type === 'string' ? constant.value : undefined;
  }

  private findFieldUsesAtOffsets(file: SourceFile, offsets: readonly number[], field: JavaField): JavaNode[] {
    // A generic class's field is a new object for each receiver type, so fields are compared by owner.
    return findNodesAroundOffsets(
      file,
      offsets,
      (node) => node.name === field.name && this.resolveField(node)?.owner === field.owner,
    );
  }
}
