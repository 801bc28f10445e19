// The reference index: every name in the pages, with its status and the symbols that it resolves to.
//
// Checking records the raw results in the instantiations. The index presents them in one form, and converts a file's
// results only when they are asked for, since a full check reads none of them. The comparison with a base, `usages` and
// `explain` read this index and infer nothing.
import type { Application } from '../application/application.js';
import type { SourceFile } from '../source/source-file.js';
import { appendToGroup, computeClosure, getOrInsert } from '../support/collections.js';
import { memoize, once } from '../support/memoize.js';
import type { TagError } from '../types/type-check-error.js';
import type { InferenceResult, Instantiation, LiteralReference, ViewResults } from '../views/results.js';
import type { Template } from '../views/template/ir.js';
import { collectExpressionReferences } from './expression-references.js';
import { getSymbolId, type Reference } from './reference.js';
import { collectAttributeReferences, collectTagReferences, hasUnresolvedTag } from './tag-references.js';

/** The raw results whose locations are in one file. */
interface FileResults {
  readonly inferences: InferenceResult[];
  readonly literals: [LiteralReference, Instantiation][];
  readonly tagErrors: [TagError, Instantiation][];
  /** One instantiation of the file in each application. */
  readonly templateOwners: Map<Application, Instantiation>;
}

function groupByFile(views: ViewResults): Map<string, FileResults> {
  const resultsByPath = new Map<string, FileResults>();
  const createResults = (): FileResults => ({ inferences: [], literals: [], tagErrors: [], templateOwners: new Map() });
  const findResults = ({ inTree, path }: SourceFile): FileResults | undefined =>
    inTree ? getOrInsert(resultsByPath, path, createResults) : undefined;
  for (const instantiation of [...views.instantiations, ...views.getScriptInstantiations()]) {
    const { application, file, template, expressions, literalReferences, tagErrors } = instantiation;
    if (template) findResults(file)?.templateOwners.set(application, instantiation);
    for (const inference of expressions) findResults(inference.expression.file)?.inferences.push(inference);
    for (const literal of literalReferences)
      findResults(literal.location.file)?.literals.push([literal, instantiation]);
    for (const error of tagErrors) findResults(error.location.file)?.tagErrors.push([error, instantiation]);
  }
  return resultsByPath;
}

function hasUnresolvedResult({ inferences, literals, tagErrors, templateOwners }: FileResults): boolean {
  return (
    tagErrors.length > 0 ||
    inferences.some(({ errors, unverifiedAccesses }) => errors.length + unverifiedAccesses.length > 0) ||
    literals.some(([{ status }]) => status !== 'resolved') ||
    templateOwners.values().some(({ template }) => template && hasUnresolvedTag(template))
  );
}

/** Attaches each error to the references at its location. An error with none becomes a `constraint`. */
function attachErrors(references: readonly Reference[], tagErrors: FileResults['tagErrors']): Reference[] {
  const errorsByOffset = new Map(tagErrors.map(([error]) => [error.location.start, error]));
  const explainedOffsets = new Set<number>();
  const withErrors = references.map((reference) => {
    const error = reference.status === 'resolved' ? undefined : errorsByOffset.get(reference.location.start);
    if (error) explainedOffsets.add(reference.location.start);
    return error ? { ...reference, error } : reference;
  });
  const constraints = tagErrors
    .filter(([error]) => !explainedOffsets.has(error.location.start))
    .map(([error, instantiation]): Reference => {
      const name = 'path' in error ? error.path : error.name;
      return {
        kind: 'constraint',
        name,
        location: error.location,
        status: 'missing',
        symbols: [],
        instantiation,
        error,
      };
    });
  return [...withErrors, ...constraints];
}

export class ReferenceIndex {
  private readonly getResultsByPath = once(() => groupByFile(this.views));

  private readonly getCallers = once(() => {
    const callers = new Map<Instantiation, Instantiation[]>();
    for (const caller of this.views.instantiations)
      for (const callee of new Set(caller.callees)) appendToGroup(callers, callee, caller);
    return callers;
  });

  private readonly getInstantiationViews = memoize((instantiation: Instantiation): ReadonlySet<string> => {
    const ancestors = [...computeClosure([instantiation], (callee) => this.getCallers().get(callee) ?? [])];
    return new Set(ancestors.filter(({ role }) => role === 'entry' || role === 'orphan').map(({ file }) => file.path));
  });

  private readonly getFileViews = memoize((path: string): ReadonlySet<string> => this.views.findRoots([path]));

  private readonly getReferencesBySymbol = once(() => {
    const referencesBySymbol = new Map<string, Reference[]>();
    for (const reference of this.paths.flatMap((path) => this.getReferences(path))) {
      for (const id of new Set(reference.symbols.map(getSymbolId))) appendToGroup(referencesBySymbol, id, reference);
    }
    return referencesBySymbol;
  });

  constructor(private readonly views: ViewResults) {}

  /** The files of the tree that have references. */
  get paths(): string[] {
    return [...this.getResultsByPath().keys()];
  }

  /** Returns the references in a file, except those of attributes, which outnumber all others. */
  readonly getReferences = memoize((path: string): readonly Reference[] => {
    return [...this.getInferences(path).flatMap(collectExpressionReferences), ...this.getNonElReferences(path)];
  });

  /** Returns those of `getReferences` that are not resolved. Most files have none, and are not converted. */
  getUnresolvedReferences(path: string): Reference[] {
    const results = this.getResultsByPath().get(path);
    const isConverted = results !== undefined && hasUnresolvedResult(results);
    return isConverted ? this.getReferences(path).filter(({ status }) => status !== 'resolved') : [];
  }

  /** Returns those of `getReferences` that are outside EL. */
  readonly getNonElReferences = memoize((path: string): readonly Reference[] => {
    const results = this.getResultsByPath().get(path);
    if (!results) return [];
    const literals = results.literals.map(([literal, instantiation]) => ({ ...literal, instantiation }));
    const tags = this.collectFromTemplates(path, collectTagReferences);
    return attachErrors([...literals, ...tags], results.tagErrors);
  });

  /** Returns the references in a file that are neither in EL nor tags or attributes. */
  getLiteralReferences(path: string): LiteralReference[] {
    return (this.getResultsByPath().get(path)?.literals ?? []).map(([literal]) => literal);
  }

  getAttributeReferences(path: string): Reference[] {
    return this.collectFromTemplates(path, collectAttributeReferences);
  }

  /** Returns the result of each inference of each expression in a file. */
  getInferences(path: string): readonly InferenceResult[] {
    return this.getResultsByPath().get(path)?.inferences ?? [];
  }

  /** Returns the references that resolve to the symbol with this id (see `getSymbolId`). */
  findReferences(symbolId: string): readonly Reference[] {
    return this.getReferencesBySymbol().get(symbolId) ?? [];
  }

  findTemplate(path: string): Template | undefined {
    return this.getResultsByPath().get(path)?.templateOwners.values().next().value?.template;
  }

  /** Returns the paths of the root pages in whose views `reference` has its status. Empty outside pages. */
  getViews({ viewPaths, instantiation, location, kind }: Reference): ReadonlySet<string> {
    if (viewPaths) return new Set(viewPaths);
    const dependsOnCaller = instantiation.template !== undefined && kind !== 'tag' && kind !== 'attribute';
    return dependsOnCaller ? this.getInstantiationViews(instantiation) : this.getFileViews(location.file.path);
  }

  private collectFromTemplates(path: string, collect: typeof collectTagReferences): Reference[] {
    const owners = this.getResultsByPath().get(path)?.templateOwners.values() ?? [];
    return [...owners].flatMap((owner) => (owner.template ? collect(owner, owner.template) : []));
  }
}
