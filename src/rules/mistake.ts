// Computes `Finding.mistake`, the id that all findings with one root cause share. It uses a message's id and data, and
// depends on no template text, line number or other finding, so it survives most edits.
import { createHash } from 'node:crypto';
import type { RuleId } from '../config/rule-ids.js';
import type { Finding } from './result.js';
import type { Diagnosis } from './rule.js';

type FindingSource = Pick<Finding, 'rule' | 'file' | 'expression'>;

const ID_LENGTH = 10;

/** For these rules the method exists, so each invalid way to call it is a separate root cause. */
const CALL_RULES: ReadonlySet<RuleId> = new Set(['invalid-arguments', 'invalid-signature']);

function getKeyParts({ rule, file, expression }: FindingSource, diagnosis: Diagnosis): unknown[] {
  const { message, name, owner, rootCauseKey } = diagnosis;
  if (rootCauseKey !== undefined) return [rootCauseKey];
  if (name === undefined) return [file, message.id, message.data, expression.replace(/\s+/g, '')];
  if (owner !== undefined) return CALL_RULES.has(rule) ? [owner, message.id, message.data] : [owner, name];
  return rule === 'unknown-variable' ? [name] : [file, name, message.id, message.data];
}

function hashKey(parts: readonly unknown[]): string {
  return createHash('sha256').update(JSON.stringify(parts)).digest('hex').slice(0, ID_LENGTH);
}

export function createMistakeId(source: FindingSource, diagnosis: Diagnosis): string {
  return hashKey([source.rule, ...getKeyParts(source, diagnosis)]);
}
