import { readProperties } from '../source/properties.js';
import type { SourceFile } from '../source/source-file.js';

const MAX_EXPANSION_DEPTH = 12;
const MAX_EXPANDED_LENGTH = 2000;

/** Replaces each `${name}` in `text` recursively. An unknown or cyclic variable is left unexpanded. */
export function expandVariables(text: string, getValue: (name: string) => string | undefined): string {
  let expanded = text;
  for (let depth = 0; depth < MAX_EXPANSION_DEPTH && expanded.includes('${'); depth++) {
    const next = expanded.replace(/\$\{([^${}]+)\}/g, (placeholder, name: string) => getValue(name) ?? placeholder);
    if (next.length > MAX_EXPANDED_LENGTH) return text;
    if (next === expanded) break;
    expanded = next;
  }
  return expanded;
}

export function isExpanded(text: string): boolean {
  return !text.includes('${');
}

export function readPropertyMap(file: SourceFile | undefined): Map<string, string> {
  return new Map(file && readProperties(file).entries.map(({ key, value }) => [key, value.trim()]));
}
