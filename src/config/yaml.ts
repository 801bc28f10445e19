import { isAlias, isMap, isNode, isScalar, isSeq, parseDocument, visit, type Document, type YAMLError } from 'yaml';
import { LIMITS } from '../source/limits.js';
import type { Location, SourceFile } from '../source/source-file.js';
import { createConfigError } from './config-error.js';
import type { ConfigDocument, KeyPath } from './document.js';

const QUOTING_ADVICE = 'Put quotes around a value that starts with * # ! @ or contains a colon followed by a space.';

function getAdvice(error: YAMLError): string {
  switch (error.code) {
    case 'TAB_AS_INDENT':
      return 'Indent with spaces.';
    case 'DUPLICATE_KEY':
      return 'Merge the two entries.';
    case 'MULTIPLE_DOCS':
      return 'Remove the second document.';
    case 'TAG_RESOLVE_FAILED':
    case 'BAD_SCALAR_START':
    case 'BAD_ALIAS':
      return QUOTING_ADVICE;
    case 'BAD_DQ_ESCAPE':
      return 'Use single quotes around a value that contains backslashes.';
    default:
      return 'Check the indentation, and that each bracket and quote is closed.';
  }
}

function findLocation(file: SourceFile, yaml: Document, path: KeyPath, part: 'key' | 'value'): Location {
  let node: unknown = yaml.contents;
  let nearest: Location = { file, start: 0, end: 0 };
  const updateNearest = (candidate: unknown): void => {
    if (isNode(candidate) && candidate.range && candidate.range[1] > candidate.range[0]) {
      nearest = { file, start: candidate.range[0], end: candidate.range[1] };
    }
  };
  updateNearest(node);
  for (const [index, segment] of path.entries()) {
    if (isAlias(node)) node = node.resolve(yaml);
    if (isMap(node)) {
      const pair = node.items.find(({ key }) => isScalar(key) && String(key.value) === segment);
      updateNearest(pair?.key);
      node = part === 'key' && index === path.length - 1 ? undefined : pair?.value;
    } else {
      node = isSeq(node) && typeof segment === 'number' ? node.items[segment] : undefined;
    }
    updateNearest(node);
  }
  return nearest;
}

/**
 * Throws a CheckError for an alias without an anchor, which is how YAML parses an unquoted pattern such as `*.jsp`.
 * Returns the location of the first valid alias.
 */
function validateAliases(file: SourceFile, yaml: Document): Location | undefined {
  const anchors = new Set<string>();
  let firstAliasLocation: Location | undefined;
  visit(yaml, {
    Node(_key, node) {
      if (node.anchor) anchors.add(node.anchor);
      if (!isAlias(node)) return;
      const location = { file, start: node.range?.[0] ?? 0, end: node.range?.[1] ?? 0 };
      if (!anchors.has(node.source)) {
        throw createConfigError(
          location,
          `YAML reads *${node.source} as an alias. Put it in quotes: '*${node.source}'.`,
        );
      }
      firstAliasLocation ??= location;
    },
  });
  return firstAliasLocation;
}

/** Throws a CheckError for text that is not YAML. */
export function readYaml(file: SourceFile): ConfigDocument {
  // Normalizes lone CRs, and the no-break spaces of text copied from a web page. Both replacements preserve offsets.
  const text = file.text.replace(/\r(?!\n)/g, '\n').replaceAll('\u00A0', ' ');
  const yaml = parseDocument(text, { prettyErrors: false, merge: true, logLevel: 'error' });
  const error = yaml.errors[0] ?? yaml.warnings.find(({ code }) => code === 'TAG_RESOLVE_FAILED');
  if (error) {
    const reason = error.code === 'RESOURCE_EXHAUSTION' ? 'It is nested too deeply' : error.message.split(';')[0];
    throw createConfigError(
      { file, start: error.pos[0], end: error.pos[1] },
      `Invalid YAML. ${reason}. ${getAdvice(error)}`,
    );
  }
  const firstAlias = validateAliases(file, yaml);
  try {
    const value: unknown = yaml.toJS({ maxAliasCount: LIMITS.yamlAliases });
    return { value, locate: (path, part = 'value') => findLocation(file, yaml, path, part) };
  } catch (thrown) {
    const reason =
      thrown instanceof ReferenceError
        ? `The aliases expand to more than ${LIMITS.yamlAliases} copies. Replace the aliases with their values.`
        : `Invalid YAML. ${thrown instanceof Error ? thrown.message : String(thrown)}.`;
    throw createConfigError(firstAlias ?? { file, start: 0, end: 0 }, reason);
  }
}
