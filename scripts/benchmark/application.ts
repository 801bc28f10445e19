import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { hashToUnitInterval } from '../measure/seeded.js';
import * as sources from './sources.js';
import type { PageUnit } from './sources.js';

export interface GeneratorOptions {
  readonly pages: number;
  readonly seed: string;
  /** Keeps to what static-jsfexpression-validator checks: JSF 1.2, faces-config beans and no fragments. */
  readonly plain: boolean;
}

export interface InjectedError {
  readonly rule: string;
  readonly file: string;
  readonly line: number;
  readonly expression: string;
}

/** An application whose expected findings are known. */
export interface CheckedApplication {
  readonly directory: string;
  readonly expressions: number;
  readonly faults: readonly InjectedError[];
}

export interface GeneratedApplication extends CheckedApplication {
  readonly units: readonly PageUnit[];
}

export const WEB_ROOT = 'src/main/webapp';

export const NOUNS = (
  'Account Address Batch Branch Budget Carrier Claim Contract Course Depot Invoice Journey Ledger Licence ' +
  'Meeting Order Parcel Patient Payment Permit Project Quote Receipt Refund Route Salary Supplier Ticket'
).split(' ');
const UNITS_IN_PACKAGE = 20;
const PAGES_PER_ERROR = 4;

function createUnit(index: number, seed: string): PageUnit {
  const pickNoun = (key: string): string =>
    NOUNS[Math.floor(hashToUnitInterval(`${seed} ${index} ${key}`) * NOUNS.length)] ?? '';
  const [first, second] = [pickNoun('first'), pickNoun('second')];
  const group = `part${Math.floor(index / UNITS_IN_PACKAGE)}`;
  return {
    group,
    packageName: `app.${group}`,
    bean: `${first.toLowerCase()}${second}${index}`,
    beanClass: `${first}${second}${index}`,
    itemClass: `${second}Item${index}`,
    fields: [0, 1, 2, 3, 4, 5].map((fieldIndex) => `${pickNoun(`field ${fieldIndex}`).toLowerCase()}Text${fieldIndex}`),
  };
}

/** A correct expression of the unit's page, and its misspelling. */
function chooseTypo({ bean }: PageUnit, seed: string): { rule: string; correct: string; misspelt: string } {
  const randomValue = hashToUnitInterval(`${seed} ${bean} fault`);
  if (randomValue < 1 / 3) return { rule: 'unknown-property', correct: '#{row.quantity}', misspelt: '#{row.quantty}' };
  if (randomValue < 2 / 3)
    return { rule: 'unknown-method', correct: `#{${bean}.cancel}`, misspelt: `#{${bean}.cancle}` };
  return { rule: 'unknown-variable', correct: `#{${bean}.total}`, misspelt: `#{${bean.slice(1)}.total}` };
}

export function writeFiles(directory: string, files: Iterable<readonly [path: string, text: string]>): void {
  for (const [path, text] of files) {
    mkdirSync(dirname(join(directory, path)), { recursive: true });
    writeFileSync(join(directory, path), text);
  }
}

/** Writes an application to `directory`. It is valid except for one expression in every fourth page. */
export function generateApplication(directory: string, { pages, seed, plain }: GeneratorOptions): GeneratedApplication {
  const units = Array.from({ length: pages }, (_, index) => createUnit(index, seed));
  const files = new Map<string, string>([
    [`${WEB_ROOT}/WEB-INF/faces-config.xml`, sources.createFacesConfig(plain ? units : [])],
    ['src/main/java/app/Editor.java', sources.EDITOR],
  ]);
  if (!plain) files.set(`${WEB_ROOT}/WEB-INF/layout.xhtml`, sources.TEMPLATE);
  const faults: InjectedError[] = [];
  for (const [index, unit] of units.entries()) {
    const { group, bean, beanClass, itemClass } = unit;
    files.set(`src/main/java/app/${group}/${beanClass}.java`, sources.beanClass(unit, plain));
    files.set(`src/main/java/app/${group}/${itemClass}.java`, sources.itemClass(unit));
    if (!plain) files.set(`${WEB_ROOT}/resources/${group}/card.xhtml`, sources.COMPOSITE);

    const file = `${WEB_ROOT}/${group}/${bean}.xhtml`;
    let page = plain ? sources.createStandalonePage(unit) : sources.createTemplateClient(unit);
    if (index % PAGES_PER_ERROR === 0) {
      const { rule, correct, misspelt } = chooseTypo(unit, seed);
      faults.push({ rule, file, line: page.slice(0, page.indexOf(correct)).split('\n').length, expression: misspelt });
      page = page.replace(correct, misspelt);
    }
    files.set(file, page);
  }
  writeFiles(directory, files);
  const expressions = [...files.values()].reduce((total, text) => total + text.split('#{').length - 1, 0);
  return { directory, units, expressions, faults };
}
