// Does the IDE's part of a rename: it renames the Java declarations of a member or a bean.
import type { Program } from '../../../src/program/create-program.js';
import { findDeclaringClasses, getNewJavaName } from '../../../src/refactoring/rename/rename-member.js';
import { parseRenameRequest } from '../../../src/refactoring/rename/rename-request.js';
import { replaceSpans } from '../../../src/source/decode.js';
import type { Location, SourceFile } from '../../../src/source/source-file.js';
import { createWordPattern, findMatchLocations } from '../../../src/source/words.js';
import { NAME_SUFFIX, type RenameSample } from './samples.js';

type JavaEdit = Location & { readonly text: string };

const DEFAULT_NAME_ANNOTATION = /(?<=@(?:Named|ManagedBean|Component|Controller|Service))\b(?!\s*\()/g;

function planBeanEdits({ application, oldName, newName }: RenameSample): JavaEdit[] | undefined {
  const edits = application.names.lookupName(oldName, true).map(({ location, origin }): JavaEdit[] | undefined => {
    if (!location) return undefined;
    const { file } = location;
    if (!file.path.endsWith('.java')) return file.text.includes('managed-bean-name') ? [] : undefined;
    const namePattern = new RegExp(String.raw`(?<=@\w+\s*\((?:[^()]*=)?\s*")${RegExp.escape(oldName)}(?=")`, 'g');
    const literals = findMatchLocations(file, namePattern);
    if (literals.length > 0) return literals.map((literal) => ({ ...literal, text: newName }));
    const [annotationEnd, otherAnnotation] = findMatchLocations(file, DEFAULT_NAME_ANNOTATION);
    // The annotation of a producer's class names another bean.
    if (!annotationEnd || otherAnnotation || origin.includes('producer')) return undefined;
    const isManagedBean = file.text.slice(0, annotationEnd.end).endsWith('ManagedBean');
    return [{ ...annotationEnd, text: `(${isManagedBean ? 'name = ' : ''}"${newName}")` }];
  });
  return edits.every((list) => list !== undefined) ? edits.flat() : undefined;
}

function planMemberEdits({ application, oldName, newName }: RenameSample, program: Program): JavaEdit[] {
  const request = parseRenameRequest(oldName, newName, program);
  const members = (request.targets.get(application) ?? []).flatMap((target) =>
    target.kind === 'member' ? target.members : [],
  );
  const newNames = new Map(
    members.map((member) => [member.name, getNewJavaName(member, request.newName, request.isProperty)]),
  );
  const files = new Set(
    findDeclaringClasses(members, application).flatMap(({ declaration }) => declaration?.file ?? []),
  );
  return [...files].flatMap((file) => {
    // Lombok derives the accessors from the field.
    const fieldName = request.newName.slice(0, -NAME_SUFFIX.length);
    const hasGeneratedAccessor = request.isProperty && file.text.includes('lombok');
    const names = hasGeneratedAccessor ? new Map([...newNames, [fieldName, request.newName]]) : newNames;
    return findMatchLocations(file, createWordPattern(names.keys(), 'g'))
      .filter(
        ({ start }) =>
          !/^(?:package|import)\b|^[^"]*"[^"]*$/.test(file.text.slice(file.text.lastIndexOf('\n', start) + 1, start)),
      )
      .map((location) => ({ ...location, text: names.get(file.slice(location)) ?? '' }));
  });
}

/** Returns the new content of each Java file, or undefined if the declaration has a form that this cannot rename. */
export function renameJavaDeclarations(
  sample: RenameSample,
  program: Program,
): Map<string, Uint8Array | undefined> | undefined {
  const isMember = ['property', 'method', 'constant'].includes(sample.kind);
  const edits = sample.kind === 'bean' ? planBeanEdits(sample) : isMember ? planMemberEdits(sample, program) : [];
  const editFile = (file: SourceFile, fileEdits: JavaEdit[]): Uint8Array | undefined =>
    replaceSpans(file, program.tree.readBytes(file.path) ?? new Uint8Array(), fileEdits);
  return (
    edits &&
    new Map([...Map.groupBy(edits, ({ file }) => file)].map(([file, list]) => [file.path, editFile(file, list)]))
  );
}
