// Records the ids and widget names in script files as possible uses. Which views run a script is not known.
import type { Application } from '../../application/application.js';
import type { NamedSpan } from '../../pages/page.js';
import { findScriptFileIds, findScriptFileWidgets } from '../../pages/script-file.js';
import type { SourceFile } from '../../source/source-file.js';
import { createInstantiation, type Instantiation, type LiteralReference } from '../results.js';
import { WIDGET_FUNCTIONS } from '../template/component-traits.js';

/** Minified files and package directories hold third-party code. */
const APPLICATION_SCRIPT_PATH = /^(?!.*\/(?:node_modules|bower_components|webjars)\/).*(?<![.-]min)\.js$/;
const REASON = 'a script file, whose views are not known';

function collectReferences(file: SourceFile): LiteralReference[] {
  const toReferences = (kind: 'id' | 'widget', spans: readonly NamedSpan[]): LiteralReference[] =>
    spans.map(({ name, start, end }) => ({
      kind,
      name,
      location: { file, start, end },
      status: 'unknown',
      symbols: [],
      reason: REASON,
    }));
  return [
    ...toReferences('id', findScriptFileIds(file)),
    ...WIDGET_FUNCTIONS.flatMap((callee) => toReferences('widget', findScriptFileWidgets(file, callee))),
  ];
}

/** Returns one instantiation for each script file in the tree that names a component. */
export function recordScriptReferences(applications: readonly Application[]): Instantiation[] {
  const applicationsByFile = new Map(
    applications.flatMap((application) => {
      const { web } = application.layout;
      const files = web.paths
        .filter((path) => APPLICATION_SCRIPT_PATH.test(path))
        .flatMap((path) => web.getFile(path) ?? []);
      return files.filter(({ inTree }) => inTree).map((file) => [file, application] as const);
    }),
  );
  return [...applicationsByFile].flatMap(([file, application]) => {
    const literalReferences = collectReferences(file);
    return literalReferences.length > 0
      ? { ...createInstantiation(application, { file }, 'fragment'), literalReferences }
      : [];
  });
}
