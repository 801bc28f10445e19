// Compares the checker's findings with recorded verdicts, and the differences with accepted.yml.
import { readFileSync } from 'node:fs';
import { parse } from 'yaml';
import { isError } from './findings.js';
import { isFailure } from './verdicts.js';

const ACCEPTED = parse(readFileSync(new URL('accepted.yml', import.meta.url), 'utf8'), { schema: 'failsafe' });

/** `missed`: no finding, though all fail. `stricter`: an error though one works, or a warning though all do. */
function classifyDifference(findings, failures) {
  if (failures.every(Boolean)) return findings.length === 0 ? 'missed' : undefined;
  const isFalsePositive = failures.some(Boolean) ? findings.some(isError) : findings.length > 0;
  return isFalsePositive ? 'stricter' : undefined;
}

/** Returns the `cases` whose `findings` under one configuration differ from their `verdicts`. */
export function findDifferences(cases, findings, verdicts, { name, applicable }) {
  return cases.flatMap(({ id }, index) => {
    const kind = classifyDifference(findings[index], applicable.map(verdicts.get(id)).map(isFailure));
    const found = findings[index].map(({ severity, rule, message }) => `${severity} ${rule}: ${message}`);
    return kind ? { key: `${kind}: ${id}`, found, under: name } : [];
  });
}

function getAcceptedDifferences(suite) {
  return Object.entries(ACCEPTED[suite.name] ?? {}).flatMap(([kind, reasons]) =>
    Object.values(reasons).flatMap((ids) =>
      ids
        .trimEnd()
        .split('\n')
        .map((id) => `${kind}: ${id}`),
    ),
  );
}

/** A line for each difference that is not accepted, and for each accepted one that has gone. */
export function formatUnexpectedDifferences(suite, differences) {
  const accepted = getAcceptedDifferences(suite);
  const keys = new Set(differences.map(({ key }) => key));
  const lines = [...keys]
    .filter((key) => !accepted.includes(key))
    .map((key) => {
      const matching = differences.filter((difference) => difference.key === key);
      return `${key} (${matching.map(({ under }) => under).join(', ')}) ${matching[0].found.join(' ')}`;
    });
  return [...lines, ...accepted.filter((key) => !keys.has(key)).map((key) => `no longer ${key}`)].join('\n');
}
