import type { Region } from '../rules/result.js';
import { toArtifactUri } from './repository-paths.js';
import { formatNumber, sanitizeText } from './wording.js';

export interface LinkOptions {
  /** The path of the checked directory, relative to the repository root. */
  readonly pathPrefix: string;
  /** Such as `https://github.com/acme/shop/blob`. Without it and a commit, there are no links. */
  readonly browseUrl: string | undefined;
  readonly commit: string | undefined;
}

const MAX_TEXT_LENGTH = 600;
const MAX_CODE_LENGTH = 200;

const ENTITIES = new Map([
  ['&', '&amp;'],
  ['<', '&lt;'],
  ['>', '&gt;'],
]);

/**
 * Truncates and escapes `raw` so that GitHub's Markdown shows it literally, also in a table cell: no markup, math or
 * autolinks.
 */
export function escapeMarkdown(raw: string, maxLength = MAX_TEXT_LENGTH): string {
  const truncated = raw.length > maxLength ? `${raw.slice(0, maxLength)}…` : raw;
  return sanitizeText(truncated.replace(/\s+/g, ' '))
    .replace(/[&<>\\`*_[\]|~$]|(?<=\])\(/g, (character) => ENTITIES.get(character) ?? `\\${character}`)
    .replace(/:(?=\/\/)|www(?=\.)|@(?=[\w-]+\.\w)/gi, '$&<!---->');
}

export function formatCode(raw: string): string {
  return `<code>${escapeMarkdown(raw, MAX_CODE_LENGTH)}</code>`;
}

/** `label` is Markdown. */
export function formatLink(label: string, { file, line }: Pick<Region, 'file' | 'line'>, options: LinkOptions): string {
  const { browseUrl, commit, pathPrefix } = options;
  const { uri, isOutside } = toArtifactUri(file, pathPrefix);
  if (browseUrl === undefined || commit === undefined || isOutside || file.includes('!/')) return label;
  const path = uri.replaceAll('(', '%28').replaceAll(')', '%29');
  return `[${label}](${browseUrl}/${commit}/${path}#L${line})`;
}

export function formatRow(...cells: readonly string[]): string {
  return `| ${cells.join(' | ')} |`;
}

export interface OutputLimit {
  readonly items: number;
  readonly bytes: number;
}

/** Renders as many `items` as `limit` allows, followed by the number omitted. */
export function renderWithinLimit<Item>(
  limit: OutputLimit,
  items: readonly Item[],
  renderItem: (item: Item) => string,
): string {
  const parts: string[] = [];
  let bytes = 0;
  for (const item of items.slice(0, limit.items)) {
    const part = renderItem(item);
    bytes += Buffer.byteLength(part) + 1;
    if (bytes > limit.bytes) break;
    parts.push(part);
  }
  const omittedCount = items.length - parts.length;
  return parts.join('\n') + (omittedCount > 0 ? `\n\n… and ${formatNumber(omittedCount)} more.` : '');
}

/** `title` is HTML, and `body` Markdown. */
export function formatCollapsedSection(title: string, body: string): string {
  return `<details><summary>${title}</summary>\n\n${body}\n\n</details>`;
}
