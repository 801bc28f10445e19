// Edits the references in EL to a member, a bean or a key.
import { isIdentifier, RESERVED_WORDS } from '../../el/tokens.js';
import type { Program } from '../../program/create-program.js';
import { getTemplateTags } from '../../queries/page-targets.js';
import type { UsageMatch } from '../../queries/usage-matches.js';
import type { Location } from '../../source/source-file.js';
import { formatElType, isKnownType } from '../../types/el-type.js';
import type { ResolvedReference, ResolvedSymbol } from '../../types/resolved-reference.js';
import type { InferenceResult } from '../../views/results.js';
import { getDescriptorValues } from './descriptor-values.js';
import { sliceLocation, type EditSet } from './edit-set.js';
import type { IndirectNameEditor } from './indirect-names.js';

export interface RenameContext {
  readonly program: Program;
  readonly editSet: EditSet;
  readonly indirectNames: IndirectNameEditor;
}

export interface ElRename {
  /** Maps each spelling of the old name to the new one: `total` to `sum`, and `getTotal` to `getSum`. */
  readonly spellings: ReadonlyMap<string, string>;
  readonly isRenamed: (symbol: ResolvedSymbol) => boolean;
}

export function isElIdentifier(name: string): boolean {
  return isIdentifier(name) && !RESERVED_WORDS.has(name);
}

/** Replaces the name at `location`, changing `.name` to `['new.name']` if `newName` is no identifier. */
function editName({ program, editSet }: RenameContext, location: Location, newName: string, reason?: string): void {
  const { file, start, end } = location;
  const dotMatch = /\.\s*$/.exec(file.slice({ start: Math.max(0, start - 80), end: start }));
  if (!dotMatch || isElIdentifier(newName)) return editSet.addEdit(location, newName, reason);
  const template = program.references.findTemplate(file.path);
  const attribute = (template ? getTemplateTags(template) : [])
    .flatMap(({ element }) => element.attributes)
    .find((candidate) => candidate.start <= start && end <= candidate.end);
  const quote = attribute && file.slice({ start: attribute.start - 1, end: attribute.start }) === "'" ? '"' : "'";
  editSet.addEdit({ file, start: start - dotMatch[0].length, end }, `[${quote}${newName}${quote}]`, reason);
}

/** Returns what `access` resolves to, if that keeps the name `oldName`. */
function describeOtherTarget(
  access: ResolvedReference,
  inference: InferenceResult,
  oldName: string,
  { isRenamed }: ElRename,
  isMatch: boolean,
): string | undefined {
  const { symbols, base, start, name } = access;
  // An indirect name has a symbol for each of its values.
  const hasOldName = (symbol: ResolvedSymbol): boolean =>
    symbol.name.toLowerCase().endsWith(oldName.toLowerCase()) || symbol.kind === 'variable';
  const other = symbols.find((symbol) => hasOldName(symbol) && !isRenamed(symbol));
  if (other) return other.description ?? other.name;
  const isFailed = [...inference.errors, ...inference.unverifiedAccesses].some((span) => span.start === start);
  const isMapKey = !isMatch && !isFailed && symbols.length === 0 && name === oldName && base && isKnownType(base);
  return isMapKey ? `a key of ${formatElType(base)}` : undefined;
}

/** A function keeps its own name. Its taglib names the Java method in a signature. */
function editFunctionSignatures(editSet: EditSet, { symbols }: ResolvedReference, { spellings }: ElRename): void {
  for (const declaration of symbols.flatMap(({ location }) => location ?? [])) {
    const signature = getDescriptorValues(declaration.file).find(
      ({ name, location }) => name === 'function-signature' && location.start > declaration.start,
    );
    const match = signature && /[\w$]+(?=\s*\()/.exec(signature.value);
    const newName = match && spellings.get(match[0]);
    if (newName) editSet.addEdit(sliceLocation(signature.location, match.index, match[0].length), newName);
  }
}

function editLocation(context: RenameContext, matches: readonly UsageMatch[], rename: ElRename): void {
  const { program, editSet, indirectNames } = context;
  const [first] = matches;
  if (!first?.inference) return;
  const { location, access } = first;
  if (access?.kind === 'function') return editFunctionSignatures(editSet, access, rename);
  const { source } = first.inference.expression.parsed;
  const matchedAccesses = new Set(matches.map((match) => match.access));
  const siblings = program.references
    .getInferences(location.file.path)
    .filter(({ expression }) => expression.start === first.inference?.expression.start)
    .flatMap((inference) =>
      inference.references
        .filter(({ start, end }) => start === access?.start && end === access.end)
        .filter(({ base }) => !base === !access?.base)
        .map((sibling) => ({ sibling, inference })),
    );
  const findConflicts = (oldName: string): { inference: InferenceResult; description: string }[] =>
    siblings.flatMap(({ sibling, inference }) => {
      const description = describeOtherTarget(sibling, inference, oldName, rename, matchedAccesses.has(sibling));
      return description === undefined ? [] : { inference, description };
    });

  const writtenName = access ? source.slice(access.start, access.end) : location.file.slice(location);
  const isIndirect = access?.base !== undefined && /\[\s*$/.test(source.slice(0, access.start));
  if (isIndirect) {
    for (const { inference, access: matchedAccess } of matches) {
      const results = [...rename.spellings].map(([oldText, newText]) => {
        const conflicting = findConflicts(oldText).map((conflict) => conflict.inference.instantiation);
        const instantiation = inference?.instantiation;
        return instantiation && indirectNames.editLiterals({ location, instantiation, oldText, newText, conflicting });
      });
      if (!results.includes(true))
        editSet.addConflict(location, `no single literal spells '${matchedAccess?.name ?? writtenName}'`);
    }
    return;
  }
  // A dotted bean name ends at the reference.
  const oldName = [...rename.spellings.keys()].find(
    (spelling) => spelling === (access?.name ?? writtenName) || source.slice(0, access?.end).endsWith(spelling),
  );
  const newName = oldName === undefined ? undefined : rename.spellings.get(oldName);
  if (oldName === undefined || newName === undefined)
    return editSet.addConflict(location, `'${writtenName}' has no equivalent for the new name`);
  for (const { description } of findConflicts(oldName))
    editSet.addConflict(location, `'${oldName}' is also ${description} here, which keeps its name`);
  const unknownCause = siblings
    .filter(({ sibling }) => !matchedAccesses.has(sibling))
    .flatMap(({ sibling, inference }) => inference.unverifiedAccesses.filter(({ start }) => start === sibling.start))
    .find(({ cause }) => cause.kind !== 'optional-parameter')?.cause;
  const prefixLength = oldName.length - (access?.name ?? oldName).length;
  if (access?.base?.kind === 'name-prefix' || access?.kind === 'variable') {
    const length = location.end - location.start + prefixLength;
    return editSet.addEdit(sliceLocation(location, -prefixLength, length), newName, unknownCause?.reason);
  }
  if (/[#$]\{/.test(location.file.slice(location))) return editSet.addConflict(location, 'an entity spells the name');
  editName(context, location, newName, unknownCause?.reason);
}

/** Edits the certain ones of `matches`, and lists the others. */
export function editElNames(context: RenameContext, matches: readonly UsageMatch[], rename: ElRename): void {
  for (const match of matches) if (match.reason !== undefined) context.editSet.addPossibleUsage(match);
  const certainMatches = matches.filter(({ reason, inference }) => inference && reason === undefined);
  const groups = Map.groupBy(certainMatches, ({ location }) => `${location.start} ${location.file.path}`);
  for (const group of groups.values()) editLocation(context, group, rename);
}
