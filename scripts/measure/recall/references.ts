// Misspells what pages name outside EL. Like the scan of expressions, it shares no code with the checker.
import { posix } from 'node:path';
import type { SourceFile, Span } from '../../../src/source/source-file.js';
import type { Tree } from '../../../src/source/tree.js';
import { shuffleByKey } from '../seeded.js';
import { misspellName } from './misspell.js';
import { blankDeadText, PAGE } from './scan-pages.js';
import { NOT_DEPLOYED } from './survey.js';

/** The maximum number of mutations of each kind per application. */
export const REFERENCE_KINDS = {
  converter: 40,
  resource: 40,
  outcome: 40,
  tag: 40,
  attribute: 40,
  'end-tag': 10,
} as const;

export type ReferenceKind = keyof typeof REFERENCE_KINDS;

/** A name that can be misspelt. */
interface ReferenceSite {
  readonly kind: ReferenceKind;
  readonly file: SourceFile;
  /** Where its tag starts. */
  readonly tag: number;
  /** The name, and the same name in the end tag. */
  readonly spans: readonly [Span, ...Span[]];
}

export interface Misspelling extends ReferenceSite {
  readonly text: string;
  readonly isTypo: boolean;
}

const TAG = /<(\/?)([\w-]+):(\w+)((?:[^<>"']|"[^"]*"|'[^']*')*)>/g;
const ATTRIBUTE = /\s([\w:.-]+)\s*=\s*(["'])(.*?)\2/dgs;
const DECLARATION = /xmlns:([\w-]+)\s*=\s*["']([^"']*)|<%@\s*taglib(?=[^>]*prefix="([\w-]+))(?=[^>]*uri="([^"]*))/g;
/** Faces, JSTL's core, PrimeFaces and OmniFaces. */
const KNOWN_NAMESPACES =
  /(?:jsf\/|faces\.)(?:html|core|facelets|composite)$|(?:jstl\/|tags\.)core$|^(?:http:\/\/)?(?:prime|omni)faces/;
/** The last name of a path or of a dotted id, without an extension or a query. */
const FILE_NAME = /([A-Za-z][\w-]{2,})(?:\.[\w.]+)?(?:\?.*)?$/d;
const LAST_WORD = /([A-Za-z]\w{2,})$/d;
/** A tag and attribute pair with fewer uses may itself be invalid. */
const MIN_USES = 3;

function classifyValue(
  tag: string,
  attribute: string,
  value: string,
  files: ReadonlySet<string>,
): ReferenceKind | undefined {
  if (/[#$]\{|^\w+:/.test(value)) return undefined;
  if (/^(?:converter|validator)(?:Id)?$/.test(attribute)) return 'converter';
  if (/^(?:outcome|action)$/.test(attribute) && /command|button|link|menuitem/i.test(tag)) return 'outcome';
  const isResource = attribute === 'name' && /^(?:outputScript|outputStylesheet|graphicImage)$/.test(tag);
  // A resource in an unavailable jar cannot be distinguished from a misspelt one.
  return isResource && files.has(posix.basename(value.replace(/\?.*/, ''))) ? 'resource' : undefined;
}

function findReferenceSites(file: SourceFile, files: ReadonlySet<string>): (ReferenceSite & { pair?: string })[] {
  const namespaces = new Map([...file.text.matchAll(DECLARATION)].map(([, a, b, c, d]) => [a ?? c, b ?? d ?? '']));
  const sites: (ReferenceSite & { pair?: string })[] = [];
  const open: { name: string; tag: number; span: Span }[] = [];
  for (const { 1: slash, 2: prefix = '', 3: name = '', 4: rest = '', index } of blankDeadText(file.text).matchAll(
    TAG,
  )) {
    if (!KNOWN_NAMESPACES.test(namespaces.get(prefix) ?? '')) continue;
    const start = index + prefix.length + (slash ? 3 : 2);
    const span = { start, end: start + name.length };
    const opened = slash ? open.pop() : undefined;
    if (opened?.name === name) {
      sites.push({ kind: 'tag', file, tag: opened.tag, spans: [opened.span, span] });
      if (file.path.endsWith('.xhtml')) sites.push({ kind: 'end-tag', file, tag: index, spans: [span] });
    } else if (rest.endsWith('/')) sites.push({ kind: 'tag', file, tag: index, spans: [span] });
    else if (!slash) open.push({ name, tag: index, span });
    for (const { 1: attribute = '', 3: value = '', indices } of rest.matchAll(ATTRIBUTE)) {
      const toAbsoluteSpans = ([from = 0, to = 0]: readonly number[] = [], base = 0): [Span] => [
        { start: span.end + base + from, end: span.end + base + to },
      ];
      if (/^[a-z]{3,}$/i.test(attribute) && attribute !== 'xmlns') {
        sites.push({
          kind: 'attribute',
          file,
          tag: index,
          spans: toAbsoluteSpans(indices?.[1]),
          pair: `${name} ${attribute}`,
        });
      }
      const kind = classifyValue(name, attribute, value, files);
      const word = kind && (kind === 'converter' ? LAST_WORD : FILE_NAME).exec(value)?.indices?.[1];
      if (kind && word) sites.push({ kind, file, tag: index, spans: toAbsoluteSpans(word, indices?.[3]?.[0]) });
    }
  }
  return sites;
}

/** A uniform sample of each kind. No tag is edited twice, and a page with a wrong end tag has no other edit. */
export function misspellReferences(tree: Tree, seed: string): Misspelling[] {
  const files = new Set(tree.paths.map((path) => posix.basename(path)));
  const pages = tree.paths.filter((path) => PAGE.test(path) && !NOT_DEPLOYED.test(path));
  const allSites = pages.flatMap((path) => tree.getFile(path) ?? []).flatMap((file) => findReferenceSites(file, files));
  const getSiteName = ({ file, spans }: ReferenceSite): string => file.text.slice(spans[0].start, spans[0].end);
  const usedNames = new Set([
    ...allSites.map(getSiteName),
    ...[...files].map((name) => name.replace(/\..*/, '')),
    'class',
  ]);
  const uses = Map.groupBy(allSites, ({ pair }) => pair);
  const byKind = Map.groupBy(
    allSites.filter(({ pair }) => pair === undefined || (uses.get(pair)?.length ?? 0) >= MIN_USES),
    ({ kind }) => kind,
  );
  const getSiteSeed = ({ file, spans }: ReferenceSite): string => `${seed} ${file.path} ${spans[0].start}`;
  const edited = new Set<string>();
  return (Object.keys(REFERENCE_KINDS) as ReferenceKind[]).flatMap((kind) => {
    const misspellings: Misspelling[] = [];
    for (const site of shuffleByKey(byKind.get(kind) ?? [], getSiteSeed)) {
      if (misspellings.length === REFERENCE_KINDS[kind]) break;
      const { path } = site.file;
      if (edited.has(kind === 'end-tag' ? path : `${path} ${site.tag}`)) continue;
      const misspelt = misspellName(getSiteName(site), getSiteSeed(site), (name) => usedNames.has(name));
      // Any other unknown attribute is legal.
      if (kind === 'attribute' && !misspelt.isTypo) continue;
      edited.add(path).add(`${path} ${site.tag}`);
      misspellings.push({ ...site, ...misspelt });
    }
    return misspellings;
  });
}
