// Lists the texts and attribute values of an application's XML descriptors.
import type { Program } from '../../program/create-program.js';
import type { Location, SourceFile } from '../../source/source-file.js';
import { readXml, walkElements } from '../../source/xml.js';
import { sliceLocation } from './edit-set.js';

export interface DescriptorValue {
  /** The name of the attribute or, for a text, of its element. */
  readonly name: string;
  readonly value: string;
  readonly location: Location;
}

const ATTRIBUTE = /([\w:.-]+)\s*=\s*(?:"([^"]*)"|'([^']*)')/dg;

export function getDescriptorValues(file: SourceFile): DescriptorValue[] {
  const { root } = readXml(file);
  return [...(root ? walkElements(root) : [])].flatMap((element) => {
    const { name, location, textLocation } = element;
    const attributes = Array.from(file.slice(location).matchAll(ATTRIBUTE), ({ 1: attribute = '', indices }) => {
      const [start, end] = indices?.findLast(Boolean) ?? [0, 0];
      return { name: attribute, location: sliceLocation(location, start, end - start) };
    });
    return [{ name, location: textLocation }, ...attributes]
      .map((entry) => ({ ...entry, value: file.slice(entry.location) }))
      .filter(({ value }) => value !== '');
  });
}

/** Returns the files of all applications whose path matches `pathPattern`. */
export function getApplicationFiles({ applications, tree }: Program, pathPattern: RegExp): SourceFile[] {
  const paths = new Set(applications.flatMap(({ layout }) => layout.paths.filter((path) => pathPattern.test(path))));
  return [...paths].flatMap((path) => tree.getFile(path) ?? []);
}
