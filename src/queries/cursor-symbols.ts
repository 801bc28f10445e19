// Finds the reference or the declaration at an offset of a file.
import type { JavaField, JavaMethod } from '../java/model.js';
import type { Program } from '../program/create-program.js';
import type { Reference } from '../references/reference.js';
import { readProperties } from '../source/properties.js';
import type { Location, SourceFile } from '../source/source-file.js';
import { createMemberSymbol } from '../types/lookup.js';
import type { ResolvedSymbol } from '../types/resolved-reference.js';

/** The name at a cursor. */
export interface CursorTarget {
  readonly location: Location;
  /** One for each environment of the file. Empty at a declaration. */
  readonly references: readonly Reference[];
  readonly symbols: readonly ResolvedSymbol[];
}

/** An offset at the end of a name counts, since a cursor is between two characters. */
function isAt(location: Location | undefined, file: SourceFile, offset: number): location is Location {
  if (location?.file.path !== file.path || location.start === location.end) return false;
  return location.start <= offset && offset <= location.end;
}

function getLength({ location }: Reference): number {
  return location.end - location.start;
}

/** Narrows a path of ids, such as `form:table`, to the segment at `offset`. */
function selectIdSegment(target: CursorTarget, offset: number): CursorTarget {
  const { file, start } = target.location;
  for (const { 0: name, index } of file.slice(target.location).matchAll(/[\p{L}\p{N}_-]+/gu)) {
    const location = { file, start: start + index, end: start + index + name.length };
    const symbols = target.symbols.filter((symbol) => symbol.name === name);
    if (symbols.length > 0 && isAt(location, file, offset)) return { ...target, location, symbols };
  }
  return target;
}

export function findReferenceAt(
  { references: index }: Program,
  file: SourceFile,
  offset: number,
): CursorTarget | undefined {
  const candidates = [...index.getReferences(file.path), ...index.getAttributeReferences(file.path)]
    .filter(({ kind, location }) => kind !== 'constraint' && isAt(location, file, offset))
    .sort((a, b) => getLength(a) - getLength(b));
  const [innermost] = candidates;
  if (!innermost) return undefined;
  const { start, end } = innermost.location;
  const references = candidates.filter(({ location }) => location.start === start && location.end === end);
  const target = { location: innermost.location, references, symbols: references.flatMap(({ symbols }) => symbols) };
  return innermost.kind === 'id' ? selectIdSegment(target, offset) : target;
}

function findJavaDeclarationAt({ applications }: Program, file: SourceFile, offset: number): CursorTarget | undefined {
  for (const javaClass of applications.flatMap(({ classes }) => classes.getDeclaredClasses(file))) {
    const { name, declaration, fields, methods } = javaClass;
    if (isAt(declaration, file, offset))
      return { location: declaration, references: [], symbols: [{ kind: 'class', name, location: declaration }] };
    const members: (JavaField | JavaMethod)[] = [...fields, ...methods];
    const member = members.find((candidate) => isAt(candidate.declaration, file, offset));
    if (member?.declaration)
      return { location: member.declaration, references: [], symbols: [createMemberSymbol(member)] };
  }
  return undefined;
}

/** Returns the first symbol that some reference resolves to, and that `isMatch` accepts. */
function findUsedSymbol(
  { references }: Program,
  isMatch: (symbol: ResolvedSymbol, reference: Reference) => boolean,
): ResolvedSymbol | undefined {
  for (const path of references.paths) {
    for (const reference of references.getReferences(path)) {
      const symbol = reference.symbols.find((candidate) => isMatch(candidate, reference));
      if (symbol) return symbol;
    }
  }
  return undefined;
}

/** A key's symbol has the location in one locale's file, and the cursor may be in another. */
function findKeyDeclarationAt(program: Program, file: SourceFile, offset: number): CursorTarget | undefined {
  const entry = readProperties(file).entries.find(({ location }) => isAt(location, file, offset));
  if (!entry) return undefined;
  const symbol = findUsedSymbol(
    program,
    ({ kind, name, owner = '' }, { instantiation }) =>
      kind === 'key' &&
      name === entry.key &&
      instantiation.application.getBundle(owner).files.some(({ path }) => path === file.path),
  );
  return symbol && { location: entry.location, references: [], symbols: [symbol] };
}

function findDeclarationAt(program: Program, file: SourceFile, offset: number): CursorTarget | undefined {
  if (file.path.endsWith('.java')) return findJavaDeclarationAt(program, file, offset);
  if (file.path.endsWith('.properties')) return findKeyDeclarationAt(program, file, offset);
  const symbol = findUsedSymbol(program, ({ location }) => isAt(location, file, offset));
  return symbol?.location && { location: symbol.location, references: [], symbols: [symbol] };
}

export function findTargetAt(program: Program, file: SourceFile, offset: number): CursorTarget | undefined {
  return findReferenceAt(program, file, offset) ?? findDeclarationAt(program, file, offset);
}
