// Formats the result of `unused` for a terminal.
import { posix } from 'node:path';
import type { Unused, UnusedEntry, UnusedPage } from '../queries/unused/entry.js';
import { joinParagraphs, TextFormatter, type TextOptions } from './text.js';
import { formatCount, sanitizeText } from './wording.js';

export function renderUnused({ pages, keys, beans, members, omissions }: Unused, options: TextOptions): string {
  const formatter = new TextFormatter(options);
  const formatPath = ({ file }: UnusedEntry): string => posix.join(options.pathPrefix ?? '', file);
  const formatPage = (page: UnusedPage): string => sanitizeText(`  ${formatPath(page)}: ${page.kind}`);
  const formatEntry = (entry: UnusedEntry): string =>
    sanitizeText(`  ${formatPath(entry)}:${entry.line}: ${entry.name}`);
  const counts = Object.entries({ page: pages, key: keys, bean: beans, member: members }).map(([noun, entries]) =>
    formatCount(entries.length, noun),
  );
  return joinParagraphs([
    formatter.formatSection(
      'Pages that no entry point reaches',
      pages.filter(({ mayBeBookmarked }) => !mayBeBookmarked).map(formatPage),
    ),
    formatter.formatSection(
      'Unlinked views, which may be bookmarked, and the files that only they reach',
      pages.filter(({ mayBeBookmarked }) => mayBeBookmarked).map(formatPage),
    ),
    formatter.formatSection('Message keys', keys.map(formatEntry)),
    formatter.formatSection('Beans', beans.map(formatEntry)),
    formatter.formatSection('Public members of beans', members.map(formatEntry)),
    omissions.map((omission) => sanitizeText(omission)),
    [formatter.colours.bold(`Unused: ${counts.join(', ')}.`)],
  ]);
}
