import { hash } from 'node:crypto';
import type { Program } from '../../src/program/create-program.js';
import { countReferences } from '../../src/program/reference-counts.js';
import { getSymbolId } from '../../src/references/reference.js';
import type { Location } from '../../src/source/source-file.js';
import { memoizeWeak } from '../../src/support/memoize.js';

/** A reference in a template has thousands of views. */
const hashViews = memoizeWeak((paths: ReadonlySet<string>) => hash('sha1', [...paths].sort().join()));

/** Returns the report and the reference index of `program` as plain data, to compare two programs. */
export function describeProgram(program: Program): Record<'result' | 'counts' | 'references', unknown> {
  const { result, references: index, config, tree } = program;
  const formatLocation = (location: Location | undefined): string => {
    if (!location) return '';
    const { file, start, end } = location;
    return `${file.path}:${start}-${end}${!file.inTree || tree.getFile(file.path) === file ? '' : ' (stale)'}`;
  };
  const references = index.paths.toSorted().flatMap((path) => {
    const lines = index.getReferences(path).flatMap((reference) => {
      const { kind, name, status, location, symbols } = reference;
      const targets = symbols.map((symbol) => `${getSymbolId(symbol)}@${formatLocation(symbol.location)}`);
      const line = `${formatLocation(location)} ${kind} ${name} ${status} ${targets.join()}`;
      return `${line} in ${hashViews(index.getViews(reference))}`;
    });
    return lines.sort();
  });
  return { result: { ...result }, counts: countReferences(program, config), references };
}
