import { readFileSync } from 'node:fs';

/** The rows of a tab-separated file, whose heading must be `columns`. A line that starts with `#` is a comment. */
export function readTsv<Column extends string>(path: string, columns: readonly Column[]): Record<Column, string>[] {
  const [heading, ...lines] = readFileSync(path, 'utf8')
    .split(/\r?\n/)
    .filter((line) => line !== '' && !line.startsWith('#'));
  if (heading !== columns.join('\t')) throw new Error(`${path} must have the columns ${columns.join(', ')}.`);
  return lines.map((line) => {
    const cells = line.split('\t');
    if (cells.length !== columns.length) throw new Error(`${path} has a row of ${cells.length} cells: ${line}`);
    return Object.fromEntries(columns.map((column, index) => [column, cells[index]])) as Record<Column, string>;
  });
}

export type TableCell = string | number;

export function renderMarkdownTable(heading: readonly string[], rows: readonly (readonly TableCell[])[]): string {
  const formatCell = (cell: TableCell): string =>
    typeof cell === 'number' ? cell.toLocaleString('en-US') : cell.replaceAll('|', '\\|');
  return [heading, heading.map(() => '---'), ...rows].map((row) => `| ${row.map(formatCell).join(' | ')} |`).join('\n');
}

/** Rounded down, so that a share just under a target does not read as meeting it. */
export function formatPercent(part: number, total: number): string {
  return total === 0 ? '-' : `${(Math.floor((1000 * part) / total) / 10).toFixed(1)}%`;
}

export function sumBy<Item>(items: readonly Item[], count: (item: Item) => number): number {
  return items.reduce((total, item) => total + count(item), 0);
}

export function collapseWhitespace(formatCell: string): string {
  return formatCell.replace(/\s+/g, ' ');
}
