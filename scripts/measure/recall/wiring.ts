// Misspells the ids and the widgets that pages refer to. Like the other scans, it shares no code with the checker.
import type { SourceFile, Span } from '../../../src/source/source-file.js';
import { shuffleByKey } from '../seeded.js';
import { misspellName } from './misspell.js';
import type { Mutation } from './mutations.js';
import type { ScannedPage } from './scan-pages.js';

interface IdReference extends Span {
  readonly file: SourceFile;
  readonly name: string;
}

const TAG = /<\w+:(\w+)\s(?:[^<>"']|"[^"]*"|'[^']*')*>/g;
const LIST = /(?<=\s(update|process|render|reRender|execute|for)\s*=\s*")[^"]*/g;
const LAST_ID = /(?<=^|[\s,])(?:[\w:@-]*:)?([A-Za-z][\w-]*)(?=$|[\s,])/g;
/** A tag that makes no Ajax request never reads its lists. */
const NO_AJAX = /\sajax\s*=\s*"false"|\stype\s*=\s*"(?:button|reset)"/;
/** Their `for` is a key of messages, or a name in a composite's interface. */
const TAGS_WITH_NON_ID_FOR = /^(?:messages|growl|convert\w*|validat\w*|\w+Listener)$/;

function findIdReferences({ file, text }: ScannedPage): IdReference[] {
  return [...text.matchAll(TAG)].flatMap(({ 0: tag, 1: tagName = '', index: tagStart }) =>
    [...tag.matchAll(LIST)]
      .filter(([, attribute]) => (attribute === 'for' ? !TAGS_WITH_NON_ID_FOR.test(tagName) : !NO_AJAX.test(tag)))
      .flatMap(({ 0: list, index: listStart }) => {
        const literal = list.replace(/[#$]\{[^}]*\}/g, (expression) => '#'.repeat(expression.length));
        return [...literal.matchAll(LAST_ID)].map(({ 0: item, 1: name = '', index }) => {
          const end = tagStart + listStart + index + item.length;
          return { file, name, start: end - name.length, end };
        });
      }),
  );
}

function findWidgetReferences({ file, text }: ScannedPage): IdReference[] {
  return [...text.matchAll(/(?<=\bPF\(['"])\w+(?=['"]\)\.)/g)].map(({ 0: name, index }) => ({
    file,
    name,
    start: index,
    end: index + name.length,
  }));
}

const SCANS = {
  id: { mentionsIn: findIdReferences, declaration: /(?<=[\s:]id\s*=\s*")[\w-]+/g },
  widget: { mentionsIn: findWidgetReferences, declaration: /(?<=\swidgetVar\s*=\s*")\w+/g },
};

/** Returns mutations for a uniform sample of at most `maxCount` references to names that some page declares. */
export function chooseWiringMutations(
  kind: keyof typeof SCANS,
  maxCount: number,
  pages: readonly ScannedPage[],
  seed: string,
): Mutation[] {
  const { mentionsIn: findReferences, declaration } = SCANS[kind];
  const declared = new Set(pages.flatMap(({ text }) => text.match(declaration) ?? []));
  const getReferenceSeed = ({ file, start }: IdReference): string => `${seed} ${file.path} ${start}`;
  // The tags of a Struts page have a `for` too, and no components.
  const references = pages
    .filter(({ file }) => !file.text.includes('struts.apache.org/tags'))
    .flatMap(findReferences)
    .filter(({ name }) => declared.has(name));
  return shuffleByKey(references, getReferenceSeed)
    .slice(0, maxCount)
    .map((reference) => {
      const { file, name, start, end } = reference;
      const edits = [
        {
          file,
          start,
          end,
          ...misspellName(name, getReferenceSeed(reference), (candidate) => declared.has(candidate)),
        },
      ];
      return {
        kind,
        expression: { file, start, end, chains: [] },
        targetSpan: { start, end },
        edits,
        isOutside: false,
      };
    });
}
