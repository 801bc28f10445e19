// Looks up what a tag contributes to the component tree.
import type { TagDeclaration } from '../../application/application.js';
import { FRAMEWORKS } from '../../frameworks/all.js';
import type { ComponentSpec, ComponentTable, ComponentRuntime } from '../../frameworks/component.js';
import { selectRows, splitOnWhitespace } from '../../support/collections.js';
import { memoize, once } from '../../support/memoize.js';
import type { TypeCheckContext } from '../../types/type-check-context.js';
import { COMPOSITE, GROUP, UNKNOWN, type ComponentTraits } from '../components/tree.js';

const TABLES = FRAMEWORKS.flatMap(({ components = [] }) => components);

export const SEARCH_KEYWORDS = TABLES.flatMap(({ keywords }) => splitOnWhitespace(keywords));
export const WIDGET_ATTRIBUTES = new Set(TABLES.flatMap(({ widgets }) => widgets?.attributes ?? []));
export const WIDGET_FUNCTIONS = [...new Set(TABLES.flatMap(({ widgets }) => widgets?.lookupFunction ?? []))];

/** A declared component or JSP tag. It may be a form or a naming container, but adds no components of its own. */
const OPAQUE_COMPONENT: ComponentTraits = { ...UNKNOWN, hasDynamicChildren: false };

export const findComponentTable = memoize((namespace: string) =>
  TABLES.find(({ namespaces }) =>
    typeof namespaces === 'string' ? splitOnWhitespace(namespaces).includes(namespace) : namespaces.test(namespace),
  ),
);

function getRuntime(
  { application, config }: TypeCheckContext,
  { artifact, getConfiguredVersion }: ComponentTable,
): ComponentRuntime {
  const { layout, components } = application;
  const configuredVersion = getConfiguredVersion?.(config.runtime);
  const versions =
    configuredVersion === undefined
      ? layout.dependencies.filter((dependency) => dependency.artifact === artifact).map(({ version }) => version)
      : [configuredVersion];
  const [major, ...otherMajors] = versions.map((version) => parseInt(version ?? ''));
  const version = Number.isNaN(major) || otherMajors.some((other) => other !== major) ? undefined : major;
  return { implementation: components.implementation, facesVersion: layout.runtime.faces, libraryVersion: version };
}

function mergeRows(merged: ComponentSpec, row: ComponentSpec): ComponentSpec {
  return {
    ...merged,
    ...row,
    ...(row.references && { references: { ...merged.references, ...row.references } }),
    ...(row.inactiveWhen && { inactiveWhen: { ...merged.inactiveWhen, ...row.inactiveWhen } }),
  };
}

/** `namespace` must be canonical. */
export function getComponentTraits(
  typeContext: TypeCheckContext,
  declaration: TagDeclaration | undefined,
  namespace: string,
  tagName: string,
  isJsp: boolean,
): ComponentTraits {
  if (declaration?.file) return declaration.isComposite ? COMPOSITE : isJsp ? UNKNOWN : GROUP;
  const table = findComponentTable(namespace);
  if (!table) return isJsp || (declaration && declaration.className === undefined) ? OPAQUE_COMPONENT : UNKNOWN;
  const row = selectRows(table.specs, tagName).reduce(mergeRows, table.common ?? {});
  return { kind: 'component', ...row, table, getRuntime: once(() => getRuntime(typeContext, table)) };
}
