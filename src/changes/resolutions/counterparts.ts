// Pairs each reference of the head with the same reference at the base, and the reverse.
//
// A reference keeps its identity when its arguments are edited, its line moves or its file is renamed. In an unchanged
// file, the offset identifies it. In a changed file, it is paired greedily, by keys of decreasing strictness. What is
// left over in all changed files is paired last, which follows content that moved to another file.
import { findReceiverAt, getAccessPath } from '../../el/path.js';
import type { Reference } from '../../references/reference.js';
import { memoize, once } from '../../support/memoize.js';
import type { TreeDiff } from '../tree-diff.js';

/** All references with one name at one offset: one for each environment of the file. */
type Site = readonly [Reference, ...Reference[]];

type Side = 'base' | 'head';

/** Returns undefined for a site that cannot be paired by this key. */
type GetKey = (site: Site, side: Side) => string | undefined;

export type GetReferences = (side: Side, path: string) => readonly Reference[];

function getSiteKey({ location, name, error, kind }: Reference): string {
  return `${location.start} ${name} ${kind === 'constraint' && error && !('location' in error) ? error.kind : ''}`;
}

export function getReceiverKey({ access }: Reference): string {
  return access?.base?.key ?? '';
}

/** Returns the name with the access path of its receiver, such as `cart.describe`. Arguments are not part of it. */
function getIdentity([{ kind, name, access, inference }]: Site): string {
  if (!access || !inference) return `${kind} ${name}`;
  const receiver = access.base && findReceiverAt(inference.expression.parsed.ast, access.start);
  return [...(receiver ? (getAccessPath(receiver) ?? ['']) : []), name].join('.');
}

function getTypedIdentity(site: Site): string {
  return `${getIdentity(site)} ${getReceiverKey(site[0])}`;
}

/** Follows a member whose receiver is written differently, as after a bean or a variable is renamed. */
function getMemberKey([reference]: Site): string | undefined {
  const base = reference.access?.base;
  return base && base.kind !== 'unknown' ? `${reference.name} ${base.key}` : undefined;
}

export class Counterparts {
  private readonly pairs = new Map<Site, Site>();

  private readonly getSites = {
    base: memoize((path: string) => this.groupSites('base', path)),
    head: memoize((path: string) => this.groupSites('head', path)),
  };

  private readonly pairChangedFiles = once(() => {
    const { changed, before, after } = this.edits;
    const listSites = (side: Side, path: string): Site[] => [...this.getSites[side](path).values()];
    for (const basePath of changed) {
      const diff = before.has(basePath) && this.getSites.base(basePath).size > 0 && this.edits.getLineDiff(basePath);
      if (!diff) continue;
      const getLineKey: GetKey = (site, side) => {
        const { line } = site[0].location.file.getPosition(site[0].location.start);
        const headLine = side === 'head' ? line : diff.toNewLine(line);
        return headLine === undefined ? undefined : `${headLine} ${getIdentity(site)}`;
      };
      for (const getKey of [getLineKey, getTypedIdentity, getMemberKey, getIdentity]) {
        this.pairByKey(listSites('base', basePath), listSites('head', diff.after.path), getKey);
      }
    }
    const baseSites = [...changed].filter((path) => before.has(path)).flatMap((path) => listSites('base', path));
    const headSites = [...changed].filter((path) => after.has(path)).flatMap((path) => listSites('head', path));
    this.pairByKey(baseSites, headSites, getTypedIdentity);
  });

  constructor(
    private readonly getReferences: GetReferences,
    private readonly edits: TreeDiff,
  ) {}

  /** Returns the references of the other commit that correspond to `reference`, which is of the commit `side`. */
  find(side: Side, reference: Reference): readonly Reference[] {
    const [{ path }, key] = [reference.location.file, getSiteKey(reference)];
    if (!this.edits.changed.has(path)) return this.getSites[side === 'head' ? 'base' : 'head'](path).get(key) ?? [];
    this.pairChangedFiles();
    const site = this.getSites[side](path).get(key);
    return (site && this.pairs.get(site)) ?? [];
  }

  private groupSites(side: Side, path: string): ReadonlyMap<string, Site> {
    const references = this.getReferences(side, path).toSorted((a, b) => a.location.start - b.location.start);
    return Map.groupBy(references, getSiteKey) as unknown as Map<string, Site>;
  }

  private pairByKey(baseSites: readonly Site[], headSites: readonly Site[], getKey: GetKey): void {
    const isUnpaired = (site: Site): boolean => !this.pairs.has(site);
    const candidates = Map.groupBy(baseSites.filter(isUnpaired), (site) => getKey(site, 'base'));
    candidates.delete(undefined);
    for (const headSite of headSites.filter(isUnpaired)) {
      const baseSite = candidates.get(getKey(headSite, 'head'))?.shift();
      if (baseSite) this.pairs.set(baseSite, headSite).set(headSite, baseSite);
    }
  }
}
