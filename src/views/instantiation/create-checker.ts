// Creates the state of type inference for one application.
import type { Application } from '../../application/application.js';
import type { Config } from '../../config/config.js';
import { once } from '../../support/memoize.js';
import { createTypeCheckContext, type TypeCheckContext } from '../../types/type-check-context.js';
import { IncludeGraph } from '../includes/include-graph.js';
import { ExpansionCache } from '../scopes/expansion-cache.js';
import { indexDeclarations } from '../scopes/page-variables.js';
import { createScopedVariableResolver } from '../scopes/scoped-variables.js';
import { createViewVariableResolver } from '../scopes/view-variables.js';
import type { TemplateSet } from '../template/ir.js';
import type { PreviousTemplates } from '../template/lower.js';
import { dispatchNodes } from './check-nodes.js';
import type { ApplicationChecker } from './context.js';
import { createRootTrace } from './root-trace.js';

/** The checker of an earlier program with the same application. */
export interface PreviousChecker extends PreviousTemplates {
  readonly traces: ApplicationChecker['traces'];
}

export function createChecker(
  templates: TemplateSet,
  graph = IncludeGraph.fromTemplates(templates),
): ApplicationChecker {
  const getDeclarationIndex = once(() => indexDeclarations(templates));
  return {
    typeContext: templates.typeContext,
    templates,
    graph,
    cache: new ExpansionCache(),
    instantiations: [],
    instantiationCounts: new Map(),
    callers: new Map(),
    traces: { entry: new Map(), orphan: new Map() },
    trace: createRootTrace(),
    stack: [],
    isViewAborted: false,
    getViewVariables: createViewVariableResolver(templates),
    getDeclarations: (name) => getDeclarationIndex()(name),
    checkNodes: dispatchNodes,
  };
}

/** The templates and their type context refer to each other, so the caller passes a function that lowers the pages. */
export async function createApplicationChecker(
  application: Application,
  config: Config,
  lowerPages: (typeContext: TypeCheckContext) => TemplateSet | Promise<TemplateSet>,
  graph?: IncludeGraph,
): Promise<ApplicationChecker> {
  const templates = await lowerPages(createTypeCheckContext(application, config, (name) => findScopedVariable(name)));
  const findScopedVariable = createScopedVariableResolver(templates, createViewVariableResolver(templates));
  return createChecker(templates, graph);
}
