// Draws docs/images/output.svg: what the command prints for a copy of the example with three injected errors. Build dist/ first.
//   --dist DIR  runs the command that is there instead
import { spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';

const ROOT = fileURLToPath(new URL('..', import.meta.url));
const INJECTED_ERRORS = [
  ['src/main/webapp/cart.xhtml', 'line.amount', 'line.ammount'],
  ['src/main/java/shop/CartLine.java', 'setQuantity', 'changeQuantity'],
  ['src/main/webapp/index.xhtml', 'SOLD_OUT', 'SOLDOUT'],
] as const;

const COLUMNS = 112;
const [CELL_WIDTH, LINE_HEIGHT, MARGIN] = [7.8, 19, 16];
const STYLE = `text { font: 13px ui-monospace, Menlo, Consolas, 'DejaVu Sans Mono', monospace; fill: #e6edf3; white-space: pre }
.s1 { font-weight: bold } .s2 { fill: #9198a1 } .s31 { fill: #ff7b72 } .s32 { fill: #3fb950 } .s33 { fill: #d29922 }`;

/** A character with its active SGR codes. */
type Cell = readonly [character: string, codes: readonly number[]];

function captureTerminalOutput(dist: string): string {
  const cwd = mkdtempSync(join(tmpdir(), 'jsf-el-check-'));
  try {
    cpSync(join(ROOT, 'fixtures/example'), cwd, { recursive: true });
    for (const [path, from, to] of INJECTED_ERRORS) {
      writeFileSync(join(cwd, path), readFileSync(join(cwd, path), 'utf8').replace(from, to));
    }
    const args = ['--import', 'data:text/javascript,process.stdout.isTTY=true', join(dist, 'cli.js')];
    const { status, stdout, stderr } = spawnSync(process.execPath, args, {
      cwd,
      env: { JSF_EL_CHECK_CACHES: 'off' },
      encoding: 'utf8',
    });
    if (status !== 1) throw new Error(`The command exited with ${status}. ${stderr}`);
    return stdout.trimEnd();
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

function parseCells(line: string): Cell[] {
  let codes: number[] = [];
  return line.split('\u001B').flatMap((part, index) => {
    const [, code, text = part] = (index > 0 && /^\[(\d+)m(.*)$/.exec(part)) || [];
    if (code === '22') codes = codes.filter((activeCode) => activeCode > 2);
    else if (code === '39') codes = codes.filter((activeCode) => activeCode <= 2);
    else if (code !== undefined) codes = [...codes, Number(code)];
    return Array.from(text, (character): Cell => [character, codes]);
  });
}

function wrapCells(cells: readonly Cell[]): (readonly Cell[])[] {
  if (cells.length <= COLUMNS) return [cells];
  const space = cells.slice(0, COLUMNS).findLastIndex(([character]) => character === ' ');
  const end = space > 0 ? space + 1 : COLUMNS;
  return [cells.slice(0, end), ...wrapCells(cells.slice(end))];
}

function renderTextElement(cells: readonly Cell[], row: number): string {
  const spans = cells.map(([character, codes], index) => {
    const classes = codes.map((code) => `s${code}`).join(' ');
    const opening = codes === cells[index - 1]?.[1] ? '' : `${index > 0 ? '</tspan>' : ''}<tspan class="${classes}">`;
    return opening + character.replace('&', '&amp;').replace('<', '&lt;');
  });
  const y = MARGIN + (row + 0.75) * LINE_HEIGHT;
  return cells.length === 0 ? '' : `<text x="${MARGIN}" y="${y}">${spans.join('')}</tspan></text>\n`;
}

const { values } = parseArgs({ options: { dist: { type: 'string' } } });
const output = captureTerminalOutput(resolve(values.dist ?? join(ROOT, 'dist')));
const rows = `$ jsf-el-check\n${output}`.split('\n').map(parseCells).flatMap(wrapCells);
const [width, height] = [Math.ceil(COLUMNS * CELL_WIDTH) + 2 * MARGIN, rows.length * LINE_HEIGHT + 2 * MARGIN];
writeFileSync(
  join(ROOT, 'docs/images/output.svg'),
  `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}" width="${width}" xml:space="preserve" role="img">
<title>jsf-el-check reports a property with no setter, a misspelt property and a misspelt enum constant</title>
<style>${STYLE}</style>
<rect width="100%" height="100%" rx="8" fill="#0d1117"/>
${rows.map(renderTextElement).join('')}</svg>
`,
);
