import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

interface PackageManifest {
  readonly name: string;
  readonly version: string;
  readonly license?: string;
  readonly author?: string | { readonly name: string };
}

const PACKAGE_DIRECTORY = /^.*node_modules\/(?:@[^/]+\/)?[^/]+/;
const LICENCE_FILE = /^(?:licen[cs]e|copying|notice)/i;

function formatNotice(directory: string): string {
  const { name, version, license, author } = JSON.parse(
    readFileSync(join(directory, 'package.json'), 'utf8'),
  ) as PackageManifest;
  const texts = readdirSync(directory)
    .filter((file) => LICENCE_FILE.test(file))
    .sort()
    .map((file) => readFileSync(join(directory, file), 'utf8').replaceAll('\r\n', '\n').trim());
  if (texts.length === 0) {
    if (!license) throw new Error(`${name} states no licence, and cannot be bundled.`);
    const authorSuffix = author ? `, by ${typeof author === 'string' ? author : author.name}` : '';
    texts.push(`The package holds no licence file. Its manifest states the ${license} licence${authorSuffix}.`);
  }
  return [`${name} ${version}${license ? ` (${license})` : ''}`, ...texts].join('\n\n');
}

/**
 * Returns the licence of each package that contains one of `inputs` (paths relative to `root`), followed by the data
 * notices in `origins`.
 */
export function createThirdPartyNotices(root: string, inputs: readonly string[], origins: readonly string[]): string {
  const directories = new Set(inputs.flatMap((input) => PACKAGE_DIRECTORY.exec(input)?.[0] ?? []));
  const sections = [
    'This bundle holds code and data of the following projects, each under its own licence.',
    ...new Set([...directories].map((directory) => formatNotice(join(root, directory))).sort()),
    ...origins.map((text) => text.trim()),
  ];
  return `${sections.join(`\n\n${'='.repeat(80)}\n\n`)}\n`;
}
