// Unresolved types: class names are as in the source, and a type variable is represented as a class.
import { LIMITS } from '../../source/limits.js';
import { getOrInsert } from '../../support/collections.js';
import type { JavaType } from '../model.js';
import { parseTypeName } from '../type-name.js';
import { OBJECT } from '../types.js';
import { decodeUnicodeEscapes } from './scanner.js';

/** The cache is cleared above this size, to bound the memory of a process that checks many applications. */
const MAX_CACHE_SIZE = 50_000;
/** Interns types by text, so that each class resolves a given type once. */
const typeCache = new Map<string, JavaType | undefined>();

export function parseUnresolvedType(text: string): JavaType | undefined {
  if (typeCache.size > MAX_CACHE_SIZE) typeCache.clear();
  return getOrInsert(typeCache, text, () =>
    parseTypeName(decodeUnicodeEscapes(text), (name, args) => ({ kind: 'class', name, args })),
  );
}

/** Returns Object, which means unknown, if `text` is malformed or exceeds the nesting limit. */
export function parseUnresolvedTypeOrObject(text: string): JavaType {
  return parseUnresolvedType(text) ?? OBJECT;
}

export function createArrayType(element: JavaType, dimensions: number): JavaType {
  if (dimensions > LIMITS.genericNesting) return OBJECT;
  return dimensions === 0 ? element : { kind: 'array', element: createArrayType(element, dimensions - 1) };
}
