// Edits the literals that spell an indirect name, such as `field` in `bean[field]` or `page` in `src="#{page}"`.
//
// Callers that pass equal constants share an instantiation, whose bindings locate only the first of them. The literals
// are therefore found by the parameter's name, in the files whose instantiations call the one with the reference.
import { getChildNodes, type ElNode } from '../../el/ast.js';
import { toFileLocation, toFileSpan, type Expression } from '../../el/expression.js';
import { collectNullTestedNames } from '../../el/null-tests.js';
import { collectBranches, getAccessPath } from '../../el/path.js';
import { findAttribute, getLiteralValue, type Attribute } from '../../pages/page.js';
import type { Program } from '../../program/create-program.js';
import { getTemplateTags } from '../../queries/page-targets.js';
import type { Location } from '../../source/source-file.js';
import { appendToGroup, computeClosure } from '../../support/collections.js';
import { memoize, once } from '../../support/memoize.js';
import type { Instantiation } from '../../views/results.js';
import type { TagNode } from '../../views/template/ir.js';
import { isContaining, type EditSet } from './edit-set.js';

export interface IndirectName {
  /** The index or the attribute value whose expressions evaluate to `oldText`. */
  readonly location: Location;
  readonly instantiation: Instantiation;
  readonly oldText: string;
  readonly newText: string;
  /** The instantiations in which the same location has the same text, and refers to something else. */
  readonly conflicting?: readonly Instantiation[];
}

interface ParameterRead {
  readonly name: string;
  readonly location: Location;
}

/** Returns `name` for `name` and for `cc.attrs.name`. */
function getParameterName(node: ElNode): string | undefined {
  if (node.kind === 'identifier') return node.name;
  const path = node.kind === 'property' ? getAccessPath(node) : undefined;
  return path?.length === 3 && path[0] === 'cc' && path[1] === 'attrs' ? path[2] : undefined;
}

function collectNodes(node: ElNode): ElNode[] {
  return [node, ...getChildNodes(node).flatMap(collectNodes)];
}

/** Returns the attribute by which `node` binds the parameter `name`. */
function findArgument({ element, tag }: TagNode, name: string): Attribute | undefined {
  if (tag.callee) return findAttribute(element, name);
  const isNamed = getLiteralValue(element, tag.role === 'set' ? 'var' : 'name') === name;
  if (!isNamed) return undefined;
  if (tag.role === 'param' || tag.role === 'set') return findAttribute(element, 'value');
  return element.name === 'attribute' ? findAttribute(element, 'default') : undefined;
}

export class IndirectNameEditor {
  /** The parameter reads that lead to a renamed reference. */
  private readonly tracedReads: ParameterRead[] = [];
  private readonly editedArguments: (ParameterRead & { readonly files: ReadonlySet<string> })[] = [];

  private readonly getCallers = once(() => {
    const callers = new Map<Instantiation, Instantiation[]>();
    for (const caller of this.program.views.instantiations)
      for (const callee of new Set(caller.callees)) appendToGroup(callers, callee, caller);
    return callers;
  });

  private readonly getAncestors = memoize((instantiation: Instantiation) =>
    computeClosure([instantiation], (callee) => this.getCallers().get(callee) ?? []),
  );

  private readonly getExpressions = memoize((path: string) => [
    ...new Set(this.program.references.getInferences(path).map(({ expression }) => expression)),
  ]);

  constructor(
    private readonly program: Program,
    private readonly editSet: EditSet,
  ) {}

  /** Edits the literals that spell `name`. Returns false if there is none. */
  editLiterals(name: IndirectName): boolean {
    return this.traceValue(name.location, name.instantiation, name, new Set());
  }

  /** Adds a conflict for each edited argument whose parameter is also read for another purpose. */
  checkOtherReads(): void {
    for (const { name, files } of this.editedArguments) {
      for (const expression of [...files].flatMap(this.getExpressions)) {
        const { ast } = expression.parsed;
        if (!ast || collectNullTestedNames(ast).includes(name)) continue;
        for (const node of collectNodes(ast).filter((candidate) => getParameterName(candidate) === name)) {
          const location = toFileLocation(expression, node);
          if (!this.tracedReads.some((read) => isContaining(read.location, location)))
            this.editSet.addConflict(location, `this use of '${name}' needs its value unchanged`);
        }
      }
    }
  }

  /** Returns the nodes that may give `location` its value, each with its expression. */
  private findValueNodes(location: Location): { expression: Expression; node: ElNode }[] {
    return this.getExpressions(location.file.path).flatMap((expression) => {
      const { ast } = expression.parsed;
      if (!ast || expression.end < location.start || location.end < expression.start) return [];
      const isSoleExpression = expression.start === location.start && expression.end === location.end;
      const root = isSoleExpression
        ? ast
        : collectNodes(ast).find((node) => {
            const { start, end } = toFileSpan(expression, node);
            return start === location.start && end === location.end;
          });
      return root ? collectBranches(root).map((node) => ({ expression, node })) : [];
    });
  }

  private traceValue(location: Location, user: Instantiation, name: IndirectName, visited: Set<Attribute>): boolean {
    const results = this.findValueNodes(location).map(({ expression, node }) => {
      if (node.kind === 'string' && node.value === name.oldText) {
        this.editSet.addEdit(toFileLocation(expression, { start: node.start + 1, end: node.end - 1 }), name.newText);
        return true;
      }
      const parameter = getParameterName(node);
      if (parameter === undefined || !this.traceParameter(parameter, user, name, visited)) return false;
      this.tracedReads.push({ name: parameter, location: toFileLocation(expression, node) });
      return true;
    });
    return results.includes(true);
  }

  private traceParameter(parameter: string, user: Instantiation, name: IndirectName, visited: Set<Attribute>): boolean {
    const ancestors = this.getAncestors(user);
    const ancestorPaths = new Set(ancestors.values().map(({ file }) => file.path));
    let isFound = false;
    for (const caller of ancestors) {
      for (const node of caller.template ? getTemplateTags(caller.template) : []) {
        const argument = findArgument(node, parameter);
        if (!argument || visited.has(argument)) continue;
        const callees = this.findCallees(node, caller);
        if (callees && !callees.some(({ file }) => ancestorPaths.has(file.path))) continue;
        const location = { file: caller.file, start: argument.start, end: argument.end };
        if (argument.value === name.oldText) this.editSet.addEdit(location, name.newText);
        else if (!this.traceValue(location, caller, name, new Set([...visited, argument]))) continue;
        isFound = true;
        const readers = computeClosure(callees ?? [caller], ({ callees: next }) => next);
        const files = new Set(readers.values().map(({ file }) => file.path));
        // The content of a template client is in the scope of its parameters.
        if (node.parent?.tag.role === 'composition') files.add(caller.file.path);
        this.editedArguments.push({ name: parameter, location, files });
        if (name.conflicting?.some((other) => readers.has(other)))
          this.editSet.addConflict(location, `'${name.oldText}' may also name a member of another type here`);
      }
    }
    return isFound;
  }

  /** Returns the instantiations to which `node` passes its argument. Undefined if it binds a variable in its own file. */
  private findCallees({ tag, parent }: TagNode, caller: Instantiation): Instantiation[] | undefined {
    const call = tag.role === 'param' ? parent : undefined;
    const callee = tag.callee ?? call?.tag.callee;
    const includedPaths = caller.literalReferences
      .filter(({ location: { start } }) => call?.element.attributes.some((attribute) => attribute.start === start))
      .flatMap(({ symbols }) => symbols.map((symbol) => symbol.name));
    const paths = callee ? [callee.file.path] : includedPaths;
    return paths.length > 0 ? caller.callees.filter(({ file }) => paths.includes(file.path)) : undefined;
  }
}
