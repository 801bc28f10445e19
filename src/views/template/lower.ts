// Lowers pages to the template IR. One traversal resolves each tag and collects the file summary, the reference sites
// and the component parts.
import type { Expression } from '../../el/expression.js';
import { isFacesAttribute } from '../../frameworks/conventions.js';
import { findLookupNames } from '../../pages/markup.js';
import { JSP_NAMESPACE, type Attribute, type Page, type PageNode } from '../../pages/page.js';
import { canBePage } from '../../pages/read-page.js';
import type { SourceFile } from '../../source/source-file.js';
import type { Tree } from '../../source/tree.js';
import { getOrInsert } from '../../support/collections.js';
import { memoizeWeak, once } from '../../support/memoize.js';
import type { TypeCheckContext } from '../../types/type-check-context.js';
import { EMPTY } from '../components/tree.js';
import { checkContract } from '../contracts/check-contract.js';
import { getImplicitIncludes } from '../includes/paths.js';
import type { PassRunner } from '../pass-runner.js';
import { ComponentCollector } from './component-parts.js';
import { WIDGET_FUNCTIONS } from './component-traits.js';
import { readCompositeInterface } from './composite-interface.js';
import { SummaryCollector } from './file-summary.js';
import { loadPage } from './filtered-page.js';
import {
  hasInheritedPrefix,
  toLocation,
  type AttributeContract,
  type ReferenceSite,
  type TagNode,
  type Template,
  type TemplateNode,
  type TemplateSet,
} from './ir.js';
import { createTagResolver } from './tags.js';

function findAttributeContract({ tag }: TagNode, { name, namespace }: Attribute): AttributeContract | undefined {
  if (namespace === undefined) return tag.contract.getAttribute(name);
  const isOutcome = (name === 'outcome' || name === 'action') && isFacesAttribute(namespace);
  return isOutcome ? { kind: 'reference', target: name } : undefined;
}

function lowerPage(templates: TemplateSet, page: Page): Template {
  const { application } = templates.typeContext;
  const summaryCollector = new SummaryCollector(templates, page);
  const referenceSites: ReferenceSite[] = [];

  function addExpressionSites(
    node: TagNode | undefined,
    expressions: readonly Expression[],
    isInAttribute: boolean,
  ): void {
    for (const expression of expressions) {
      if (!expression.parsed.source.includes('resource')) continue;
      referenceSites.push({ kind: 'expression', node, expression, isInAttribute });
    }
  }

  function addTagSites(node: TagNode): void {
    const { element, tag } = node;
    if (tag.contract.absentNamespace || tag.contract.isMissing || hasInheritedPrefix(element, page)) {
      referenceSites.push({ kind: 'tag', node });
    }
    if (element.name === 'outputFormat' && !tag.isUnknown && !tag.callee) referenceSites.push({ kind: 'format', node });
    for (const attribute of element.attributes) {
      addExpressionSites(node, attribute.expressions, true);
      const contract = findAttributeContract(node, attribute);
      if (contract) referenceSites.push({ kind: 'attribute', node, attribute, contract });
    }
  }

  function lowerNodes(nodes: readonly PageNode[], components: ComponentCollector, parent?: TagNode): TemplateNode[] {
    return nodes.map((element) => {
      if (element.kind === 'text') {
        if (!element.inComment) addExpressionSites(parent, element.expressions, false);
        return element;
      }
      const tag = templates.resolveTag(element, page);
      const node = { kind: 'tag' as const, element, tag, parent, children: EMPTY as readonly TemplateNode[] };
      summaryCollector.addTag(node);
      addTagSites(node);
      const depth = components.enterTag(node);
      if (element.children.length > 0) node.children = lowerNodes(element.children, components, node);
      components.leaveTag(node, depth);
      checkContract(application, page, node, (violation) => {
        if (violation) referenceSites.push({ kind: 'violation', node, violation });
      });
      return node;
    });
  }

  const widgetLookups = WIDGET_FUNCTIONS.flatMap((name) => findLookupNames(page, name)).sort(
    (a, b) => a.start - b.start,
  );
  const metadataCollector = new ComponentCollector(page, EMPTY);
  const bodyCollector = new ComponentCollector(page, widgetLookups);
  const metadata = lowerNodes(page.metadata, metadataCollector);
  const children = lowerNodes(page.children, bodyCollector);
  const { summary } = summaryCollector;
  for (const write of page.facts.scopeWrites) {
    summary.scopedVariables.push({ name: write.name, location: toLocation(page, write) });
  }
  const { preludes, codas } = getImplicitIncludes(templates, page);
  summary.includedPages.push(...preludes, ...codas);
  const [components, metadataComponents] = [bodyCollector.finish(), metadataCollector.finish()];
  return { page, children, metadata, summary, referenceSites, components, metadataComponents };
}

/** The templates of an earlier program with the same application, and the files whose templates are now invalid. */
export interface PreviousTemplates {
  readonly templates: TemplateSet;
  readonly dirtyFiles: ReadonlySet<SourceFile>;
}

type TagResolvers = Readonly<Record<'facelets' | 'jsp', ReturnType<typeof createTagResolver>>>;

/** All programs of an application share the tags, which are keyed by its first templates. */
const getTagResolvers = memoizeWeak((templates: TemplateSet): TagResolvers => ({
  facelets: createTagResolver(templates, false),
  jsp: createTagResolver(templates, true),
}));

/** Returns, for each prefix, the namespace that a JSP fragment inherits by default: that of the first JSP to declare it. */
function collectJspNamespaces(pages: readonly Page[]): Map<string, string> {
  const declarations = pages
    .filter(({ technology }) => technology === 'jsp')
    .flatMap(({ children }) => [...(children[0]?.namespaces ?? [])]);
  return new Map([...declarations.reverse(), ['jsp', JSP_NAMESPACE]]);
}

/** The initial content of a `TemplateSet`. The set lowers any other page on demand. */
interface TemplateSetInputs extends Pick<TemplateSet, 'typeContext' | 'pages'> {
  readonly loweredTemplates: Map<Page, Template>;
  readonly firstTemplates?: TemplateSet | undefined;
  /** Called before the first JSP is lowered. By default, returns `pages`. */
  readonly listJsps?: () => readonly Page[];
}

export function createTemplateSet(tree: Tree, inputs: TemplateSetInputs): TemplateSet {
  const { typeContext, pages, loweredTemplates, firstTemplates, listJsps } = inputs;
  const getJspNamespaces = once(() => collectJspNamespaces(listJsps?.() ?? pages));
  const templates: TemplateSet = {
    typeContext,
    pages,
    loweredTemplates,
    get firstTemplates() {
      return firstTemplates ?? templates;
    },
    getCurrentFile: (file) => (file.inTree ? (tree.getFile(file.path) ?? file) : file),
    getTemplate: (page) => getOrInsert(loweredTemplates, page, lowerInThisSet),
    getCompositeInterface:
      firstTemplates?.getCompositeInterface ?? memoizeWeak((page: Page) => readCompositeInterface(templates, page)),
    resolveTag(element, page, namespace = element.namespace) {
      if (page.technology !== 'jsp') return resolvers.facelets(element, namespace, templates.getCurrentFile);
      const jspNamespace = element.prefix ? (namespace ?? getJspNamespaces().get(element.prefix)) : namespace;
      return resolvers.jsp(element, jspNamespace, templates.getCurrentFile);
    },
  };
  const lowerInThisSet = (page: Page): Template => lowerPage(templates, page);
  const resolvers = getTagResolvers(templates.firstTemplates);
  return templates;
}

/** Reads and lowers every page of the application in `typeContext`. */
export async function lowerApplication(
  tree: Tree,
  typeContext: TypeCheckContext,
  runner: PassRunner,
  previous?: PreviousTemplates,
): Promise<TemplateSet> {
  const { application } = typeContext;
  const [pages, jsps]: [Page[], Page[]] = [[], []];
  const loweredTemplates = new Map(previous?.templates.loweredTemplates);
  for (const page of loweredTemplates.keys()) if (previous?.dirtyFiles.has(page.file)) loweredTemplates.delete(page);
  const firstTemplates = previous?.templates.firstTemplates;
  const templates = createTemplateSet(tree, {
    typeContext,
    pages,
    loweredTemplates,
    firstTemplates,
    listJsps: () => jsps,
  });
  const addPage = async (page: Page): Promise<void> => {
    if (await runner.runStep(page.file.path, () => templates.getTemplate(page))) pages.push(page);
  };
  // A Facelet is lowered as soon as it is read. A JSP is lowered after all JSPs have declared their prefixes.
  for (const path of application.layout.paths.filter(canBePage)) {
    const file = tree.getFile(path);
    const page = file && runner.runIsolated(path, () => loadPage(application, file));
    if (page?.technology === 'jsp') jsps.push(page);
    else if (page) await addPage(page);
  }
  for (const page of jsps) await addPage(page);
  return templates;
}
