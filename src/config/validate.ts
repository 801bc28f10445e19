import * as z from 'zod';
import type { CheckError } from '../source/problem.js';
import { findNearestName } from '../support/nearest-name.js';
import { createKeyError, createValueError, type ConfigDocument, type KeyPath } from './document.js';
import { configSchema, type ConfigSettings } from './schema.js';

type SchemaIssue = z.core.$ZodIssue;

const TYPE_DESCRIPTIONS = new Map([
  ['string', 'text'],
  ['array', 'a list'],
  ['object', 'keys and values'],
  ['map', 'keys and values'],
]);

function describeValue(value: unknown): string {
  if (value === null || value === undefined) return 'nothing';
  if (Array.isArray(value)) return 'a list';
  if (typeof value === 'string') return `'${value}'`;
  if (typeof value === 'number' || typeof value === 'boolean') return String(value);
  return TYPE_DESCRIPTIONS.get(typeof value) ?? `a ${typeof value}`;
}

function formatSuggestion(invalidValue: unknown, choices: readonly string[]): string {
  const word = typeof invalidValue === 'string' ? invalidValue : '';
  const prefixMatches = choices.filter(
    (choice) => word.length > 2 && (choice.startsWith(word) || word.startsWith(choice)),
  );
  const nearest = findNearestName(word, choices) ?? (prefixMatches.length === 1 ? prefixMatches[0] : undefined);
  return nearest ? `Did you mean '${nearest}'?` : `Use one of: ${choices.join(', ')}.`;
}

/**
 * zod's error callback. Messages are created here because only a raw issue identifies the object that has an unknown
 * key.
 */
function formatIssueMessage(issue: z.core.$ZodRawIssue): string | undefined {
  switch (issue.code) {
    case 'unrecognized_keys': {
      const [key = ''] = issue.keys;
      const knownKeys = issue.inst instanceof z.ZodObject ? Object.keys(issue.inst.shape) : [];
      return `Unknown ${issue.path?.[0] === 'rules' ? 'rule' : 'key'} '${key}'. ${formatSuggestion(key, knownKeys)}`;
    }
    case 'invalid_value': {
      const stringValues = issue.values.filter((value) => typeof value === 'string');
      const choices = stringValues.length > 0 ? stringValues : issue.values.map(String);
      return `Cannot be ${describeValue(issue.input)}. ${formatSuggestion(issue.input, choices)}`;
    }
    case 'invalid_type':
      return TYPE_DESCRIPTIONS.get(issue.expected) ?? issue.expected;
    case 'too_small':
      return 'Cannot be empty.';
    default:
      return undefined;
  }
}

function isTypeMismatch(issue: SchemaIssue): boolean {
  if (issue.path.length > 0) return false;
  return issue.code === 'invalid_type' || (issue.code === 'invalid_value' && typeof issue.input === 'object');
}

/** Prefers an unknown key, because a misspelled key is also the cause of a missing required key. */
function selectPrimaryIssue(issues: readonly SchemaIssue[]): SchemaIssue | undefined {
  return issues.find(({ code }) => code === 'unrecognized_keys') ?? issues[0];
}

function formatTypeMismatch(kinds: readonly string[], actual: unknown): string {
  const hint =
    actual === null ? ' Put quotes around a value that starts with #, or that contains a comma inside { }.' : '';
  return `Expected ${kinds.join(' or ')}, but found ${describeValue(actual)}.${hint}`;
}

function toCheckError(document: ConfigDocument, issue: SchemaIssue, parent: KeyPath): CheckError {
  const path = [...parent, ...issue.path];
  switch (issue.code) {
    case 'unrecognized_keys':
      return createKeyError(document, [...path, ...issue.keys.slice(0, 1)], issue.message);
    case 'invalid_type':
      return createValueError(document, path, formatTypeMismatch([issue.message], issue.input));
    case 'invalid_union': {
      const choices = issue.errors.flatMap((issues) => selectPrimaryIssue(issues) ?? []);
      const intendedBranch = choices.find((choice) => !isTypeMismatch(choice));
      if (intendedBranch) return toCheckError(document, intendedBranch, path);
      const kinds = choices.map((choice) => (choice.code === 'invalid_type' ? choice.message : 'text'));
      return createValueError(document, path, formatTypeMismatch(kinds, issue.input));
    }
    default:
      return createValueError(document, path, issue.message);
  }
}

/** Throws a CheckError for the first schema violation. An empty document is valid. */
export function validateConfig(document: ConfigDocument): ConfigSettings {
  const parsed = configSchema.safeParse(document.value ?? {}, {
    error: formatIssueMessage,
    reportInput: true,
    jitless: true,
  });
  if (parsed.success) return parsed.data;
  const issue = selectPrimaryIssue(parsed.error.issues);
  throw issue ? toCheckError(document, issue, []) : parsed.error;
}
