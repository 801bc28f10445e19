import type { SourceFile } from '../../source/source-file.js';
import { appendToGroup, getOrInsert } from '../../support/collections.js';
import type { JavaMethod } from '../model.js';
import { getJavaFileStub } from '../source/source-classes.js';
import { createClassType, getSimpleName } from '../types.js';
import type { JavaNode } from './code.js';
import { findNodesAroundOffsets, findWordOffsets } from './member-nodes.js';
import { StaticTypeResolver } from './static-types.js';

export interface MethodCallers {
  readonly resolvedCalls: readonly JavaNode[];
  /** Calls of a method with this name on a receiver of unknown type. */
  readonly unresolvedCalls: readonly JavaNode[];
  /** False if the name has too many occurrences to analyze, or is used in a method reference. */
  readonly isComplete: boolean;
}

/** Each occurrence requires parsing its enclosing method. */
export const MAX_TEXTUAL_REFERENCES = 60;
/** Indexing the calls of all files costs about as much as searching them for this many names. */
const MAX_UNINDEXED_SEARCHES = 20;
const CALLED_NAME = /(?<![\w$\x80-\uffff])(?:(?<=::\s?)[\w$\x80-\uffff]+|[\w$\x80-\uffff]+(?=\s*\())/g;
const CALLED_NAME_STICKY = new RegExp(CALLED_NAME, 'y');

function findCallOffsets(file: SourceFile, name: string): number[] {
  return findWordOffsets(file, name).filter((offset) => {
    CALLED_NAME_STICKY.lastIndex = offset;
    return CALLED_NAME_STICKY.test(file.text);
  });
}

/** Finds the callers and overrides of source methods, on demand, by text search followed by parsing. */
export class CallGraph extends StaticTypeResolver {
  private readonly callerCache = new Map<JavaMethod, MethodCallers>();
  private filesByCalledName: Map<string, SourceFile[]> | undefined;

  /** Returns `method` and its overrides, excluding abstract ones. */
  findImplementations(method: JavaMethod): JavaMethod[] {
    const overrides = (method.isStatic ? [] : this.classes.findSubtypes(method.owner))
      .flatMap(({ methods }) => methods)
      .filter(({ name, parameters }) => name === method.name && parameters.length === method.parameters.length);
    return [method, ...overrides].filter((candidate) => !this.isAbstract(candidate));
  }

  findCallers(method: JavaMethod): MethodCallers {
    return getOrInsert(this.callerCache, method, () => {
      const { name } = method;
      const allMatches = this.findCandidateFiles(name)
        .map((file) => ({ file, offsets: findCallOffsets(file, name) }))
        .filter(({ offsets }) => offsets.length > 0);
      const isWithinLimit = (files: typeof allMatches): boolean =>
        files.flatMap(({ offsets }) => offsets).length <= MAX_TEXTUAL_REFERENCES;
      const relevantMatches = isWithinLimit(allMatches)
        ? allMatches
        : allMatches.filter(({ file }) => file.text.includes(getSimpleName(method.owner)));
      const calls = {
        resolvedCalls: [] as JavaNode[],
        unresolvedCalls: [] as JavaNode[],
        isComplete: relevantMatches === allMatches,
      };
      for (const { file, offsets } of isWithinLimit(relevantMatches) ? relevantMatches : []) {
        if (!getJavaFileStub(file).isJava) calls.isComplete = false;
        for (const node of findNodesAroundOffsets(file, offsets, (candidate) => candidate.name === name)) {
          if (node.kind === 'reference' || node.isInMalformedMember) calls.isComplete = false;
          if (node.kind !== 'call' || node.operands.length !== method.parameters.length) continue;
          const callees = this.resolveCallees(node);
          if (callees.length === 0) calls.unresolvedCalls.push(node);
          else if (callees.some((callee) => this.hasRelatedOwners(callee, method))) calls.resolvedCalls.push(node);
        }
      }
      return calls;
    });
  }

  /** Returns a superset of the files that call a method called `name`. */
  private findCandidateFiles(name: string): readonly SourceFile[] {
    if (this.callerCache.size < MAX_UNINDEXED_SEARCHES) return this.files;
    if (!this.filesByCalledName) {
      this.filesByCalledName = new Map();
      for (const file of this.files)
        for (const calledName of new Set(file.text.match(CALLED_NAME)))
          appendToGroup(this.filesByCalledName, calledName, file);
    }
    return this.filesByCalledName.get(name) ?? [];
  }

  private hasRelatedOwners(a: JavaMethod, b: JavaMethod): boolean {
    return !!(
      this.classes.asSupertype(createClassType(a.owner), b.owner) ??
      this.classes.asSupertype(createClassType(b.owner), a.owner)
    );
  }

  /** A generated method also has no body, but has its field's declaration location. */
  private isAbstract({ owner, body, declaration }: JavaMethod): boolean {
    const ownerClass = this.classes.find(owner);
    if (body || ownerClass?.origin !== 'source') return false;
    return !ownerClass.fields.some((field) => field.declaration?.start === declaration?.start);
  }
}
