// Decides which findings a change introduced, by comparing what each reference resolves to in each view.
//
// Comparing two lists of findings would misjudge whatever one list suppresses: a missing file that a jar might supply, an
// id in an incomplete view, a cluster. So each reference that does not resolve at the head is looked up at the base:
//
//   resolved, and its declaration is removed    an error, whatever is unavailable
//   resolved, and its declaration remains       the finding of the full check, if there is one
//   missing or unknown                          existing; a warning if the change edited the receiver's type
//   unknown, with the name of a removed member  a warning for a possible use
//   absent, or absent from this view            the finding of the full check, if there is one
import type { Application } from '../../application/application.js';
import type { Config } from '../../config/config.js';
import type { RuleId } from '../../config/rule-ids.js';
import type { Program } from '../../program/create-program.js';
import type { Reference } from '../../references/reference.js';
import { UNLISTED_ATTRIBUTE } from '../../references/tag-references.js';
import { withSeverity } from '../../rules/findings/candidate.js';
import { FindingCollector, getExclusionKey } from '../../rules/findings/collector.js';
import { diagnoseRemovedAttribute, diagnoseRemovedDeclaration } from '../../rules/findings/removed-declarations.js';
import type { Finding } from '../../rules/result.js';
import { resolveChangeSeverity, type ChangeVerdict } from '../../rules/severity.js';
import { memoize, once } from '../../support/memoize.js';
import type { ResolvedSymbol } from '../../types/resolved-reference.js';
import { createBaseStatusFinder, type BaseStatus } from './base-status.js';
import { Counterparts, getReceiverKey, type GetReferences } from './counterparts.js';
import { createPossibleUseFinder } from './possible-uses.js';
import { canBeSuppliedNow, hasExtraUnavailableDependency, isRemoved, type Change } from './removed-declarations.js';

export interface NewFinding {
  readonly finding: Finding;
  /** The finding of the full check that `finding` replaces, if there is one. */
  readonly original?: Finding | undefined;
  /** The declaration that the change removed, if the reference used it. */
  readonly removedSymbol?: ResolvedSymbol | undefined;
  /** The reference is unknown, and only has the name of `removedSymbol`. */
  readonly isPossibleUse?: boolean;
}

interface Failure {
  readonly reference: Reference;
  readonly baseStatus: BaseStatus;
}

interface Removal {
  readonly reference: Reference;
  readonly symbol: ResolvedSymbol;
  readonly verdict: ChangeVerdict;
}

/** A defect that this many views of the base already have, as in a shared template, does not fail one more view. */
const TOLERATED_DEFECT_VIEWS = 3;

function getNameKey({ rule, name }: Finding): string {
  return `${rule} ${name}`;
}

/** Whether the runtime never evaluates the reference, or fails at an earlier name of the same expression. */
function isUnreachable({ inference, access }: Reference): boolean {
  if (!inference) return false;
  const { isUnbuilt, isUnrendered, isIgnored, isStaticallyDisabled, isOnlyCompared, unverifiedAccesses } = inference;
  const reasonKind = unverifiedAccesses.find(({ start }) => start === access?.start)?.cause.kind;
  const isDead = isUnbuilt || isUnrendered || isIgnored || isStaticallyDisabled || isOnlyCompared;
  return Boolean(isDead) || reasonKind === 'unevaluated' || reasonKind === 'earlier-fault';
}

/** Whether the id is skipped, and `symbol`, the component that it named at the base, is updated regardless. */
function isAutoUpdated({ error }: Reference, { owner = '' }: ResolvedSymbol): boolean {
  return error?.kind === 'unknown-component' && error.autoUpdatedPaths.includes(owner);
}

/** A component whose id or widget name is set in Java has no tag, so a reference to it is at best unknown. */
function isCreatedInJava({ kind, name, instantiation }: Reference): boolean {
  const { components } = instantiation.application;
  return (
    (kind === 'id' || kind === 'widget') &&
    name.split(components.separator).some((id) => components.isCreatedInJava(id))
  );
}

/** Whether the base's `reference` was missing in a class that the head has only under another name. */
function wasMissingInRenamedClass({ status, access }: Reference, { classes }: Application): boolean {
  const receiver = access?.base;
  return (
    status === 'missing' &&
    receiver?.kind === 'java' &&
    receiver.type.kind === 'class' &&
    !classes.find(receiver.type.name)
  );
}

export class ResolutionComparison {
  private readonly counterparts: Counterparts;
  private readonly getBaseStatus: (reference: Reference) => BaseStatus;
  private readonly findPossiblyUsedSymbol: (reference: Reference) => ResolvedSymbol | undefined;
  private readonly collector: FindingCollector;

  /** The references that do not resolve in a file, by their offset. */
  private readonly getFailingSites = {
    base: memoize((path: string) => this.groupFailingSites(this.change.base, path)),
    head: memoize((path: string) => this.groupFailingSites(this.change.head, path)),
  };

  private readonly getBaseExternalNames = once(() => {
    const { base } = this.change;
    const findings = [...base.result.findings, ...base.getCollapsedFindings()];
    return new Set(findings.filter(({ supplier }) => supplier !== undefined).map(getNameKey));
  });

  private readonly getBaseErrorSites = once((): ReadonlySet<readonly Reference[] | undefined> => {
    const errors = this.change.base.result.findings.filter(({ severity }) => severity === 'error');
    return new Set(errors.map((finding) => this.findReferences('base', finding)));
  });

  constructor(
    private readonly change: Change,
    private readonly configs: { readonly base: Config; readonly head: Config },
  ) {
    const { base, head, edits } = change;
    this.counterparts = new Counterparts((side, path) => change[side].references.getReferences(path), edits);
    this.getBaseStatus = createBaseStatusFinder(base, head, this.counterparts, edits);
    this.findPossiblyUsedSymbol = createPossibleUseFinder(change);
    this.collector = new FindingCollector(configs.head, head.views.pages, head.filter);
  }

  /** Returns the references that `finding` is about. Some findings, such as that of an unreadable file, have none. */
  findReferences(side: 'base' | 'head', finding: Finding): readonly Reference[] {
    const file = this.change[side].tree.getFile(finding.file);
    return (file && this.getFailingSites[side](finding.file).get(file.getOffset(finding))) ?? [];
  }

  /** Whether the references of the base's `finding` are gone, or resolve at the head. */
  isFixed(finding: Finding): boolean {
    const headReferences = this.findReferences('base', finding).flatMap((reference) =>
      this.counterparts.find('base', reference),
    );
    const isSameDefect = (reference: Reference): boolean =>
      reference.status !== 'resolved' && this.getBaseStatus(reference).resolved.length === 0;
    return !headReferences.some(isSameDefect);
  }

  /** Returns the new findings that are about references. */
  findNewFindings(): NewFinding[] {
    const { head } = this.change;
    const findingsBySite = Map.groupBy(
      [...head.getCollapsedFindings(), ...head.result.findings],
      (finding) => this.findReferences('head', finding)[0],
    );
    return [
      ...head.references.paths
        .filter((path) => this.configs.head.isChecked(path) || !head.references.findTemplate(path))
        .flatMap((path) => [...this.getFailingSites.head(path).values()])
        .flatMap((references) => {
          const findings = findingsBySite.get(references[0]) ?? [];
          // The note of a cluster is at the location of the cluster's first finding.
          return this.compareSite(
            references,
            findings.length > 1 ? findings.filter(({ severity }) => severity !== 'note') : findings,
          );
        }),
      ...this.findRemovedAttributes(),
    ];
  }

  private groupFailingSites({ references }: Program, path: string): Map<number, Reference[]> {
    return Map.groupBy(references.getUnresolvedReferences(path), ({ location }) => location.start);
  }

  /** `findings` are those that the full check has for `references`, which are all at one location. */
  private compareSite(references: readonly Reference[], findings: readonly Finding[]): NewFinding[] {
    const failures = references.map((reference) => ({ reference, baseStatus: this.getBaseStatus(reference) }));
    const removals = failures.flatMap((failure) => this.findRemovals(failure));
    const removal = removals.find(({ verdict }) => verdict === 'removed') ?? removals[0];
    if (removal) return this.reportRemoval(removal, findings);
    const erroneous = failures.filter(({ reference }) => reference.error ?? reference.status === 'missing');
    const relevant = erroneous.length > 0 ? erroneous : failures;
    return findings.flatMap((finding) => {
      if (relevant.some((failure) => this.isNew(failure, finding))) return { finding, original: finding };
      return relevant.some((failure) => this.hasEditedReceiver(failure)) ? this.applyVerdict(finding, 'retyped') : [];
    });
  }

  private findRemovals({ reference, baseStatus: { resolved, unresolved, abandoned } }: Failure): Removal[] {
    if (isUnreachable(reference)) return [];
    const findRemoved = (
      baseReferences: readonly Reference[],
      getVerdict: (symbol: ResolvedSymbol, base: Reference) => ChangeVerdict,
    ): Removal[] =>
      baseReferences.flatMap((baseReference) =>
        baseReference.symbols
          .filter(
            (symbol) => !isAutoUpdated(reference, symbol) && isRemoved(symbol, baseReference, reference, this.change),
          )
          .map((symbol) => ({ reference, symbol, verdict: getVerdict(symbol, baseReference) })),
      );
    const wasUnknown = reference.status === 'unknown' && unresolved.some(({ status }) => status === 'unknown');
    const possiblyUsed = wasUnknown ? this.findPossiblyUsedSymbol(reference) : undefined;
    return [
      ...findRemoved(resolved, (symbol, baseReference) =>
        this.isStillMalformed(reference.location.file.path)
          ? 'malformed'
          : canBeSuppliedNow(symbol, baseReference, reference, this.change)
            ? 'possibly-supplied'
            : 'removed',
      ),
      ...findRemoved(reference.status === 'missing' ? abandoned : [], () => 'unreferenced'),
      ...(possiblyUsed ? [{ reference, symbol: possiblyUsed, verdict: 'possible-use' as const }] : []),
    ];
  }

  private reportRemoval({ reference, symbol, verdict }: Removal, findings: readonly Finding[]): NewFinding[] {
    const isPossibleUse = verdict === 'possible-use';
    const reported = findings.filter(({ severity }) => severity !== 'note');
    const candidate =
      reported.length === 0 &&
      verdict !== 'unreferenced' &&
      diagnoseRemovedDeclaration(this.change.head.views, reference, symbol, isPossibleUse);
    const added = candidate
      ? this.collector.createIncludedFinding(candidate, reference.inference?.expression)
      : undefined;
    return (added ? [added] : reported).flatMap((finding) => ({
      ...this.applyVerdict(finding, verdict, !added),
      original: added ? findings[0] : finding,
      removedSymbol: symbol,
      isPossibleUse,
    }));
  }

  private applyVerdict(original: Finding, verdict: ChangeVerdict, isReported = true): NewFinding {
    const severity = resolveChangeSeverity(original, { verdict, isReported }, this.configs.head);
    return { finding: withSeverity(original, severity), original };
  }

  private isNew({ reference, baseStatus }: Failure, finding: Finding): boolean {
    const { rule, severity } = finding;
    const { resolved, unresolved, isAbsent, brokenViewCount } = baseStatus;
    // A new page that includes a fragment with an old defect is reported only if it certainly fails.
    const isNewReference =
      isAbsent &&
      !this.isEstablishedExternalName(finding) &&
      (brokenViewCount === 0 ||
        (brokenViewCount < TOLERATED_DEFECT_VIEWS && severity === 'error' && !reference.isGuarded));
    const isRevealed = (baseReference: Reference): boolean =>
      this.wasExcluded(baseReference, rule) ||
      this.hasLostSupplier(baseReference, reference, finding) ||
      (baseReference.status === 'unknown' && this.change.isBaseIncomplete) ||
      (isCreatedInJava(baseReference) && !isCreatedInJava(reference));
    return isNewReference || resolved.length > 0 || unresolved.some(isRevealed);
  }

  /** If the base already relies on an unavailable dependency for a name, one more use of it is no new defect. */
  private isEstablishedExternalName(finding: Finding): boolean {
    return (
      finding.supplier !== undefined &&
      finding.severity !== 'error' &&
      this.getBaseExternalNames().has(getNameKey(finding))
    );
  }

  /** Whether `finding` became an error because the change dropped an unavailable dependency that may have supplied it. */
  private hasLostSupplier(baseReference: Reference, reference: Reference, finding: Finding): boolean {
    const [before, after] = [baseReference.instantiation.application, reference.instantiation.application];
    return (
      finding.severity === 'error' && hasExtraUnavailableDependency(before, after) && !this.wasError(baseReference)
    );
  }

  private wasError({ location }: Reference): boolean {
    return this.getBaseErrorSites().has(this.getFailingSites.base(location.file.path).get(location.start));
  }

  /** Whether the page at `headPath` is not well-formed, at the base and at the head. */
  private isStillMalformed(headPath: string): boolean {
    const { base, head, edits } = this.change;
    const isMalformed = ({ views }: Program, path: string): boolean =>
      views.tagErrors.some(({ error }) => error.kind === 'ill-formed' && error.location.file.path === path);
    return isMalformed(head, headPath) && isMalformed(base, edits.getBasePath(headPath) ?? headPath);
  }

  /** Whether a filter or a comment excluded the finding at the base, so that the change reveals it by removing that. */
  private wasExcluded({ location }: Reference, rule: RuleId): boolean {
    const isPage = this.change.base.references.findTemplate(location.file.path) !== undefined;
    return (
      (isPage && !this.configs.base.isChecked(location.file.path)) ||
      this.change.base.exclusions.has(getExclusionKey(rule, location))
    );
  }

  /** Whether the receiver has another type now, because the change edited a Java member or a tag that it comes from. */
  private hasEditedReceiver({ reference, baseStatus: { unresolved } }: Failure): boolean {
    const { head, edits } = this.change;
    const receiverKey = getReceiverKey(reference);
    const hasSameReceiver = (baseReference: Reference): boolean =>
      getReceiverKey(baseReference) === receiverKey ||
      wasMissingInRenamedClass(baseReference, reference.instantiation.application);
    if (unresolved.length === 0 || unresolved.some(hasSameReceiver)) return false;
    const isEdited = (source: Reference): boolean =>
      source.symbols.some(
        ({ kind, location }) =>
          (kind !== 'variable' || source.inference === reference.inference) &&
          edits.changed.has(location?.file.path ?? ''),
      ) && this.counterparts.find('head', source).every(({ access }) => access?.type.key !== source.access?.type.key);
    return head.references
      .getReferences(reference.location.file.path)
      .some(
        (source) =>
          source.instantiation === reference.instantiation &&
          source.access?.type.key.includes(receiverKey) &&
          isEdited(source),
      );
  }

  /** A component accepts any attribute, so the full check cannot tell one that a library upgrade has removed. */
  private findRemovedAttributes(): NewFinding[] {
    const { base, head, edits } = this.change;
    const listVersions = ({ applications }: Program): string =>
      JSON.stringify(
        applications.map(({ layout }) => layout.dependencies.map(({ artifact, version }) => [artifact, version])),
      );
    if (listVersions(base) === listVersions(head)) return [];
    const getAttributes: GetReferences = (side, path) => this.change[side].references.getAttributeReferences(path);
    const counterparts = new Counterparts(getAttributes, edits);
    return head.references.paths
      .filter((path) => this.configs.head.isChecked(path))
      .flatMap((path) => getAttributes('head', path).filter(({ reason }) => reason === UNLISTED_ATTRIBUTE))
      .filter((reference) => counterparts.find('head', reference).some(({ status }) => status === 'resolved'))
      .flatMap((reference) => this.collector.createIncludedFinding(diagnoseRemovedAttribute(reference)) ?? [])
      .map((finding) => ({ finding }));
  }
}
