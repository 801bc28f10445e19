import { intern } from '../support/intern.js';

export interface QualifiedName {
  readonly text: string;
  /** Empty if there is none. */
  readonly prefix: string;
  readonly local: string;
  /** Whether it is a valid XML name. */
  readonly isValid: boolean;
}

const XML_NAME = /^[a-zA-Z_\u00c0-\uffff][\w.:\u00b7-\uffff-]*$/;
const MAX_CACHE_SIZE = 50_000;
const namesByText = new Map<string, QualifiedName>();
/**
 * `recentNames` is a direct-mapped cache in front of `namesByText`. Its hash is computed without allocating a string.
 */
const SLOT_COUNT = 1 << 13;
const recentNames = new Array<QualifiedName | undefined>(SLOT_COUNT).fill(undefined);

function internName(sourceText: string): QualifiedName {
  const cachedName = namesByText.get(sourceText);
  if (cachedName) return cachedName;
  if (namesByText.size >= MAX_CACHE_SIZE) namesByText.clear();
  const text = intern(sourceText);
  const colon = text.indexOf(':');
  const prefix = colon < 0 ? '' : intern(text.slice(0, colon));
  const name = { text, prefix, local: colon < 0 ? text : intern(text.slice(colon + 1)), isValid: XML_NAME.test(text) };
  namesByText.set(text, name);
  return name;
}

/**
 * Returns the interned name between `start` and `end`. An application has few names and millions of occurrences, so a
 * cache hit allocates nothing.
 */
export function readQualifiedName(source: string, start: number, end: number): QualifiedName {
  const length = end - start;
  if (length === 0) return internName('');
  const sample = source.charCodeAt(start) * 961 + source.charCodeAt(start + (length >> 1)) * 31;
  const slot = ((sample + source.charCodeAt(end - 1)) * 17 + length) & (SLOT_COUNT - 1);
  const cachedName = recentNames[slot];
  if (cachedName?.text.length === length) {
    let index = 0;
    while (index < length && cachedName.text.charCodeAt(index) === source.charCodeAt(start + index)) index++;
    if (index === length) return cachedName;
  }
  return (recentNames[slot] = internName(source.slice(start, end)));
}
