// Hover and definition.
import { MarkupKind, type Hover, type Location as LspLocation } from 'vscode-languageserver';
import type { CursorTarget } from '../queries/cursor-symbols.js';
import type { Reference } from '../references/reference.js';
import { toRegion } from '../rules/findings/candidate.js';
import type { Region } from '../rules/result.js';
import { formatElType, getUnionMembers } from '../types/el-type.js';
import type { ResolvedSymbol } from '../types/resolved-reference.js';
import { toLspLocation, toRange } from './positions.js';

function describeSymbol({ kind, name, owner, description, location }: ResolvedSymbol): string {
  if (kind === 'key' && location) return location.file.getLine(location.file.getPosition(location.start).line).trim();
  return description ?? (owner === undefined ? `${kind} ${name}` : `${kind} ${name} of ${owner}`);
}

function getUnknownReasons({ reason, access }: Reference): string[] {
  if (reason !== undefined) return [reason];
  const types = access ? getUnionMembers(access.type) : [];
  return types.flatMap((type) => (type.kind === 'unknown' ? type.cause.reason : []));
}

/** A name in a fragment has one type for each distinct caller. Returns null for a name that is missing for all. */
export function getHover({ location, references, symbols }: CursorTarget): Hover | null {
  const validReferences = references.filter(({ status }) => status !== 'missing');
  const types = new Set(validReferences.flatMap(({ access }) => (access ? formatElType(access.type) : [])));
  const lines = new Set([
    ...(types.size > 0 ? [`${location.file.slice(location)}: ${[...types].join(' or ')}`] : []),
    ...symbols.map(describeSymbol),
    ...validReferences.flatMap(getUnknownReasons).map((reason) => `Unknown: ${reason}`),
  ]);
  if (lines.size === 0) return null;
  return { range: toRange(toRegion(location)), contents: { kind: MarkupKind.PlainText, value: [...lines].join('\n') } };
}

export function toDistinctLocations(directory: string, regions: readonly Region[]): LspLocation[] {
  const regionsByStart = new Map(regions.map((region) => [`${region.line}:${region.column}:${region.file}`, region]));
  return [...regionsByStart.values()].map((region) => toLspLocation(directory, region));
}

/** Omits the declarations in jars, which an editor cannot open. */
export function getDeclarationRegions({ symbols }: CursorTarget): Region[] {
  return symbols.flatMap(({ location }) => (location?.file.inTree ? toRegion(location) : []));
}
