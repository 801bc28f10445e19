// Seeded expressions over the model, mostly well-typed, and the compact form of their verdicts.
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { parse } from 'yaml';
import { EL_RUNTIMES } from './runtimes.js';

const GRAMMAR = parse(readFileSync(new URL('grammar.yml', import.meta.url), 'utf8'), { schema: 'failsafe' });
const KINDS = Object.keys(GRAMMAR);
const COUNT = 10_000;
const DEPTH = 3;
const PROBABILITY = { simplest: 0.35, otherKind: 0.08, misspelling: 0.02 };

/** The Park-Miller generator. Using a library would tie the recorded verdicts to that library's version. */
export function createRandom(state) {
  return () => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647;
}

/** An expression, and in `parts` each value that it is computed from. */
function generateExpression(random) {
  const pick = (list) => list[Math.floor(random() * list.length)];
  const parts = [];

  function generateValue(kind, depth) {
    const [simplest, composed] = GRAMMAR[kind === 'any' || random() < PROBABILITY.otherKind ? pick(KINDS) : kind];
    const form = pick(depth === 0 || (depth < DEPTH && random() < PROBABILITY.simplest) ? simplest : composed);
    // Only the last name of a form is misspelt, which keeps the typo out of short-circuited branches.
    const template = random() < PROBABILITY.misspelling ? form.replace(/\.([a-z]\w+)(\(\))?$/, '.$1x$2') : form;
    const text = template.replace(/<(\w+)>(\.?)/g, (_, part, dot) => {
      const inner = generateValue(part, depth - 1);
      return dot && /^\d+$/.test(inner) ? `(${inner}).` : inner + dot;
    });
    parts.push(text);
    return text;
  }

  return { expression: generateValue('any', DEPTH), parts };
}

export function generateExpressions() {
  const random = createRandom(1);
  const distinct = new Map();
  while (distinct.size < COUNT) {
    const generated = generateExpression(random);
    distinct.set(generated.expression, generated);
  }
  return [...distinct.values()];
}

export const GENERATED_VERDICTS = new URL('verdicts/generated.txt', import.meta.url);

/** One character an expression. The file's legend gives, for each that is used, the runtimes in which it worked. */
const CHARACTERS = '+.123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ';
/** Marks an expression with a null intermediate value, which ends evaluation of the chain. */
const NULL_MARKER = '_';

function computeDigest(generated) {
  const texts = generated.map(({ expression }) => expression);
  return createHash('sha256').update(texts.join('\n')).digest('hex');
}

/** Returns the names of the runtimes in which `expression` works, or undefined if one of its `parts` is null. */
function getOutcome({ expression, parts }, verdicts) {
  if (parts.some((part) => verdicts.get(part).some((verdict) => verdict.startsWith('ok null')))) return undefined;
  const working = EL_RUNTIMES.filter((_, index) => verdicts.get(expression)[index].startsWith('ok'));
  return working.map(({ name }) => name).join(' ');
}

/** `verdicts` has, for each part of each expression, its verdict in each of `EL_RUNTIMES`. */
export function encodeVerdicts(generated, verdicts) {
  const outcomes = generated.map((entry) => getOutcome(entry, verdicts));
  const distinct = [...new Set(outcomes)].filter((outcome) => outcome !== undefined);
  if (distinct.length > CHARACTERS.length) throw new Error('There are more outcomes than characters.');
  const legend = distinct.map((outcome, index) => `${CHARACTERS[index]} ${outcome}`.trimEnd());
  const characters = outcomes.map((outcome) => CHARACTERS[distinct.indexOf(outcome)] ?? NULL_MARKER).join('');
  return [computeDigest(generated), legend.join('\n'), characters.replace(/.{100}/g, '$&\n')].join('\n\n');
}

/** Returns the expressions with no null intermediate value, each with the runtimes in which it works. */
export function readGenerated() {
  const generated = generateExpressions();
  const [digest, legend, characters] = readFileSync(GENERATED_VERDICTS, 'utf8').split('\n\n');
  if (digest !== computeDigest(generated))
    throw new Error('The generated expressions changed: record the verdicts again.');
  const runtimes = new Map(
    legend.split('\n').map((line) => [line[0], EL_RUNTIMES.filter(({ name }) => line.split(' ').includes(name))]),
  );
  return [...characters.replaceAll('\n', '')].flatMap((character, index) =>
    character === NULL_MARKER ? [] : { expression: generated[index].expression, worksIn: runtimes.get(character) },
  );
}
