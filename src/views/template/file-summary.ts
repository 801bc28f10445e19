// Collects a page's includes and declarations while it is lowered.
import { isScopeMap, getAssignedName } from '../../el/scope-writes.js';
import { findAttribute, getLiteralValue, type Attribute, type Page } from '../../pages/page.js';
import { findCandidateFiles, findPathAttribute, loadIncludedPage, resolvePath } from '../includes/paths.js';
import {
  getAncestors,
  isScopedAssignment,
  toLocation,
  type FileSummary,
  type TagNode,
  type TemplateSet,
} from './ir.js';

const WRITTEN_USES = new Set(['target', 'input', 'bound', 'state']);

/** Returns the outermost `c:forEach` that encloses `node`. */
function findBuildTimeLoop(node: TagNode): TagNode | undefined {
  return getAncestors(node).findLast(({ tag }) => tag.getVariable('var')?.isInVariableMapper);
}

export class SummaryCollector {
  readonly summary: FileSummary = {
    includedPages: [],
    missingPaths: [],
    candidatePages: [],
    tagCalls: [],
    viewVariableTags: [],
    writtenVariables: [],
    scopedVariables: [],
    metadataAssignments: [],
    declarations: [],
    loopAssignments: new Map(),
    unknownTags: [],
    hasSlot: false,
  };

  constructor(
    private readonly templates: TemplateSet,
    private readonly page: Page,
  ) {}

  addTag(node: TagNode): void {
    const { element, tag } = node;
    for (const attribute of element.attributes) {
      if (attribute.expressions.length > 0) this.addWrite(node, attribute);
      else if (tag.canDeclareVariables && tag.getVariable(attribute.name)) {
        this.addDeclaration(node, attribute, false, true);
      }
    }
    if (tag.isUnknown) this.summary.unknownTags.push(node);
    if (tag.callee) this.summary.tagCalls.push(node as FileSummary['tagCalls'][number]);
    if (!tag.role) return;
    this.addInclude(node);
    this.addRoleDeclarations(node);
  }

  private addDeclaration(node: TagNode, name: Attribute | undefined, escapesTag = true, isLoopVariable = false): void {
    if (!name || name.expressions.length > 0) return;
    const [location, enclosingLoop] = [toLocation(this.page, name), findBuildTimeLoop(node)?.element];
    const isScoped = isScopedAssignment(node.element);
    this.summary.declarations.push({ name: name.value, location, escapesTag, isScoped, isLoopVariable, enclosingLoop });
  }

  private addScopedVariable({ element }: TagNode, name: string | undefined, typeName?: string): void {
    if (name === undefined) return;
    const location = toLocation(this.page, element.nameSpan);
    this.summary.scopedVariables.push({ name, location, value: findAttribute(element, 'value'), typeName });
  }

  /** Records the variable that the tag creates by writing to the expression in `attribute`. */
  private addWrite(node: TagNode, attribute: Attribute): void {
    const { kind } = node.tag.getAttributeUse(attribute.name);
    const isComponent = attribute.name === 'binding';
    if (!attribute.isSoleExpression || !(isComponent || WRITTEN_USES.has(kind))) return;
    const ast = attribute.expressions[0]?.parsed.ast;
    const name = getAssignedName(ast);
    if (name === undefined) return;
    const location = toLocation(this.page, attribute);
    if (kind === 'target') this.addScopedVariable(node, name);
    else if (ast?.kind === 'identifier') this.summary.writtenVariables.push({ name, location, isComponent });
    else this.summary.scopedVariables.push({ name, location });
  }

  private addInclude(node: TagNode): void {
    const { templates, summary } = this;
    const { application } = templates.typeContext;
    const path = findPathAttribute(node);
    if (!path) return;
    if (path.expressions.length > 0 || path.hasScriptlet) {
      const files = findCandidateFiles(application, path);
      summary.candidatePages.push(...files.flatMap((file) => loadIncludedPage(templates, node, file) ?? []));
      return;
    }
    const { file, contextPath } = resolvePath(application, this.page.file, path.value);
    const page = file && loadIncludedPage(templates, node, file);
    if (page) summary.includedPages.push(page);
    else if (!file && contextPath !== undefined) summary.missingPaths.push(contextPath);
  }

  private addRoleDeclarations(node: TagNode): void {
    const { element, tag, parent } = node;
    const outlivesPage = isScopedAssignment(element);
    if (parent?.tag.role === 'metadata' && (tag.role === 'param' || tag.role === 'set'))
      this.summary.metadataAssignments.push(node);
    switch (tag.role) {
      case 'insert':
        this.summary.hasSlot = true;
        break;
      case 'param':
        this.addDeclaration(node, findAttribute(element, 'name'), parent?.tag.role !== 'include');
        break;
      case 'set': {
        this.addDeclaration(node, findAttribute(element, 'var'));
        const loop = findBuildTimeLoop(node);
        if (loop) this.summary.loopAssignments.set(getLiteralValue(element, 'var') ?? '', loop.element.start);
        if (outlivesPage) this.addScopedVariable(node, getLiteralValue(element, 'var'));
        if (isScopeMap(findAttribute(element, 'target')?.expressions[0]?.parsed.ast)) {
          this.addScopedVariable(node, getLiteralValue(element, 'property'));
        }
        break;
      }
      case 'use-bean': {
        const typeName = getLiteralValue(element, 'class') ?? getLiteralValue(element, 'type');
        if (outlivesPage) this.addScopedVariable(node, getLiteralValue(element, 'id'), typeName);
        break;
      }
      case 'bundle':
      case 'view-param':
      case 'import-constants':
      case 'import-functions':
        this.summary.viewVariableTags.push(node);
        this.addDeclaration(node, findAttribute(element, 'var'));
        break;
      default:
    }
  }
}
