// Seeded. For a longer run, set FUZZ_FACTOR, and FUZZ_SEED for other inputs.
import { fileURLToPath } from 'node:url';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { SignatureReader } from '../../src/java/class-file/signature.js';
import { parseJavaStub } from '../../src/java/source/stub-parser.js';
import { createClassType } from '../../src/java/types.js';
import { createTestIndex, readSourceTexts } from './index.js';

const getFuzzOptions = (count) => ({
  seed: Number(process.env.FUZZ_SEED ?? 20261221),
  numRuns: count * Number(process.env.FUZZ_FACTOR ?? 1),
});
const SAMPLES = Object.values(readSourceTexts(fileURLToPath(new URL('samples', import.meta.url))));
const TOKENS = String.raw`{ } ( ) < > [ ] ; , . = @ " ' """ /* */ // \ \u0041 ... : -> class interface enum record new
  default import package module static public extends implements A B List int void get x 1 @Named return add this é`
  .split(/\s+/)
  .concat('\n');
const createTextArbitrary = (maxLength) =>
  fc.array(fc.constantFrom(...TOKENS), { maxLength, size: 'max' }).map((values) => values.join(' '));
const mutatedSample = fc
  .tuple(fc.constantFrom(...SAMPLES), fc.nat(), fc.nat(20), createTextArbitrary(3))
  .map(
    ([text, offset, length, replacement]) =>
      text.slice(0, offset % text.length) + replacement + text.slice((offset % text.length) + length),
  );

/** Runs every query on `index`, and returns the source spans in the results. */
function collectSpans(index) {
  const spans = index.listClassNames().flatMap((name) => {
    const classInfo = index.find(name);
    const { properties } = index.getMembers(createClassType(name));
    for (const { getter } of properties.values()) if (getter) index.inferReturnType(getter, []);
    for (const field of classInfo.fields) void field.constant;
    index.findSubtypes(name);
    const code = index.code.findNodesInSpan(classInfo.declaration.file);
    for (const node of code)
      void [index.code.inferType(node), index.code.evaluateString(node), index.code.findAssignedValues(node)];
    const declared = [classInfo, ...classInfo.methods, ...classInfo.fields];
    const annotations = declared.flatMap((node) => node.annotations).filter(({ values, names }) => values && names);
    const named = [...declared, ...annotations].flatMap(({ declaration, body }) =>
      [declaration ?? [], body ?? []].flat(),
    );
    return [...named, ...code.map(({ start, end }) => ({ start, end }))];
  });
  return [...spans, ...index.problems.map(({ location: offset }) => offset)];
}

test.each(['A.java', 'A.kt'])(
  'any text parsed as %s produces spans inside the file, and at most one problem',
  async (path) => {
    const inMethod = createTextArbitrary(30).map(
      (code) => `class A { java.util.List x; public java.util.List getX() { ${code} } }`,
    );
    const property = fc.property(fc.oneof(createTextArbitrary(60), mutatedSample, inMethod), (text) => {
      const index = createTestIndex({ [path]: text });
      expect(
        collectSpans(index).filter(({ start, end }) => !(0 <= start && start <= end && end <= text.length)),
      ).toEqual([]);
      expect(index.problems.length).toBeLessThanOrEqual(1);
    });
    await fc.assert(property, getFuzzOptions(300));
  },
);

test('members after a method are found for any method body with balanced braces', async () => {
  const neutralTokens = TOKENS.filter((token) => !/[{}"'/]/.test(token));
  const tokensWithQuotedBraces = ['"}"', "'{'", '"\\"{"', "'\\''", '/* } " */', '// { \n', '"""\n}"\n"""', 'a / b'];
  const { code } = fc.letrec((tie) => ({
    code: fc
      .array(
        fc.oneof(
          { maxDepth: 3 },
          fc.constantFrom(...neutralTokens, ...tokensWithQuotedBraces),
          tie('code').map((inner) => `{ ${inner} }`),
        ),
        { maxLength: 8 },
      )
      .map((values) => values.join(' ')),
  }));
  const property = fc.property(code, (body) => {
    const { types, parseError } = parseJavaStub(`class Outer { void first() { ${body} } int second; }`);
    expect([types[0].members.map(({ text }) => text), parseError]).toEqual([['void first()', 'int second'], undefined]);
  });
  await fc.assert(property, {
    ...getFuzzOptions(600),
    examples: [['{ class a @Named ( }'], ['class a @Named ( { ; }']],
  });
});

test('any signature is either parsed or rejected as malformed', async () => {
  const parts = fc.constantFrom(...'L T ; < > ( ) [ : . * + - I V a/b X La; TX;'.split(' '));
  const property = fc.property(fc.array(parts, { maxLength: 14 }), (values) => {
    for (const read of ['readClassSignature', 'readMethodSignature', 'readType']) {
      try {
        new SignatureReader(values.join(''))[read]();
      } catch (error) {
        expect(error.message).toBe('it has a malformed signature');
      }
    }
  });
  await fc.assert(property, getFuzzOptions(1000));
});
