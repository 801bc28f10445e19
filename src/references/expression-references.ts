// Converts the result of inferring an expression to references.
import { toFileSpan } from '../el/expression.js';
import type { Span } from '../source/source-file.js';
import type { ResolvedReference } from '../types/resolved-reference.js';
import type { TypeCheckError } from '../types/type-check-error.js';
import type { InferenceResult } from '../views/results.js';
import type { Reference } from './reference.js';

function createReference(
  inference: InferenceResult,
  span: Span,
  access?: ResolvedReference,
  error?: TypeCheckError,
): Reference {
  const { expression, instantiation, unverifiedAccesses, isGuarded } = inference;
  const unknownCallers = error && 'unknownCallers' in error ? error.unknownCallers : undefined;
  const cause = error ? unknownCallers : unverifiedAccesses.find(({ start }) => start === span.start)?.cause;
  const isKey = access?.kind === 'property' && access.base?.kind === 'bundle';
  const { start, end } = toFileSpan(expression, span);
  return {
    kind: isKey ? 'key' : (access?.kind ?? 'constraint'),
    name: access?.name ?? expression.parsed.source.slice(Math.max(0, span.start), span.end),
    location: { file: expression.file, start, end },
    status: cause ? 'unknown' : error ? 'missing' : 'resolved',
    symbols: access?.symbols ?? [],
    reason: cause?.reason,
    isGuarded,
    instantiation,
    error,
    inference,
    access,
  };
}

/** Returns a reference for each name, and a `constraint` for each error that is not at a name. */
export function collectExpressionReferences(inference: InferenceResult): Reference[] {
  const { references: accesses, errors } = inference;
  const references = accesses.map((access) =>
    createReference(
      inference,
      access,
      access,
      errors.find(({ start }) => start === access.start),
    ),
  );
  for (const error of errors) {
    if (!references.some((reference) => reference.error === error)) {
      references.push(createReference(inference, error, undefined, error));
    }
  }
  return references;
}
