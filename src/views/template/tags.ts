// Describes a tag from the config, the built-in tables and the library's descriptor, in that order of precedence.
import type { Application, TagDeclaration } from '../../application/application.js';
import { inferStoredTypes } from '../../application/tag-libraries/component-variables.js';
import type { ConfiguredTag } from '../../config/config.js';
import {
  ATTACHED_OBJECT_TAG,
  COMPOSITE_NAMESPACE_PREFIX,
  getPassThroughTagName,
  guessRole,
  isFacesAttribute,
  MARKUP_NAMESPACE,
  VARIABLE_ATTRIBUTE,
} from '../../frameworks/conventions.js';
import { getCanonicalNamespace, findTagTable } from '../../frameworks/namespaces.js';
import { parseMethodSignatures, findStandardMethodUse } from '../../frameworks/signatures.js';
import {
  ANY_METHOD,
  BOUND,
  CONDITION,
  VALUE_OR_METHOD,
  createElementVariable,
  UNKNOWN_VARIABLE,
  toPageScoped,
  createTypedVariable,
  VALUE,
  type AttributeUse,
  type TagSpec,
  type TagVariable,
} from '../../frameworks/tag.js';
import { formatQualifiedType } from '../../java/types.js';
import type { Element } from '../../pages/page.js';
import { memoize, memoizeWeak } from '../../support/memoize.js';
import { GROUP } from '../components/tree.js';
import { getComponentTraits } from './component-traits.js';
import { loadPageAs } from './filtered-page.js';
import type { Tag, TemplateSet } from './ir.js';
import { createTagContract, NO_CONTRACT } from './tag-contract.js';
import type { SourceFile } from '../../source/source-file.js';
import { getOrInsert, selectRows } from '../../support/collections.js';

const MARKUP: Tag = {
  namespace: undefined,
  role: undefined,
  declaration: undefined,
  callee: undefined,
  compositeDirectory: undefined,
  isUnknown: false,
  canDeclareVariables: false,
  fixedVariables: [],
  defaultVariables: [],
  hasFieldAttributes: false,
  component: GROUP,
  contract: NO_CONTRACT,
  getVariable: () => undefined,
  getAttributeUse: () => VALUE,
  isUnlistedAttribute: () => false,
};

function toTagRow({ variables, methods, writes }: ConfiguredTag): TagSpec {
  const typedVariables = [...variables].map(([attribute, source]): [string, TagVariable] => {
    if ('elementOf' in source) return [attribute, createElementVariable(source.elementOf)];
    return [
      attribute,
      source.type.type === 'any' ? UNKNOWN_VARIABLE : createTypedVariable(formatQualifiedType(source.type.type)),
    ];
  });
  const uses = [
    ...writes.map((attribute) => [attribute, BOUND] as const),
    ...[...methods].map(([attribute, signatures]) => [attribute, parseMethodSignatures(signatures)] as const),
  ];
  return { variables: Object.fromEntries(typedVariables), attributeUses: Object.fromEntries(uses) };
}

function createScriptingVariable(typeName: string | undefined): TagVariable {
  return toPageScoped(
    typeName === undefined || typeName === 'java.lang.Object' ? UNKNOWN_VARIABLE : createTypedVariable(typeName),
  );
}

/** The descriptors of large libraries often declare wrong signatures, so those with a built-in table are not trusted. */
function findDeclaredUse(
  declaration: TagDeclaration | undefined,
  attributeName: string,
  hasTable: boolean,
): AttributeUse | undefined {
  const signature = declaration?.attributes.get(attributeName)?.methodSignature;
  if (signature === undefined) return undefined;
  if (hasTable) return VALUE_OR_METHOD;
  return findStandardMethodUse(attributeName) ? ANY_METHOD : parseMethodSignatures([signature]);
}

function guessVariable(
  application: Application,
  declaration: TagDeclaration | undefined,
  attributeName: string,
): TagVariable {
  const className = application.findComponentClass(declaration?.componentType ?? '') ?? declaration?.className;
  const storedTypes = className === undefined ? [] : inferStoredTypes(application.classes, className, attributeName);
  return toPageScoped(storedTypes.length > 0 ? { source: { kind: 'guess', storedTypes } } : UNKNOWN_VARIABLE);
}

/** `namespace` is undefined if the tag's prefix is not declared. `calleeFile` is a later version of the tag's file. */
function describeTag(
  templates: TemplateSet,
  namespace: string | undefined,
  name: string,
  isJsp: boolean,
  calleeFile?: SourceFile,
): Tag {
  const { application, config } = templates.typeContext;
  const uri = namespace ?? 'undeclared';
  const canonical = getCanonicalNamespace(uri);
  const table = findTagTable(uri) ?? findTagTable(application.findTagLibrary(uri)?.declaredNamespace ?? '');
  // The tables of the standard libraries are complete, so their descriptors are not read.
  const isStandard = table?.defaultUse === VALUE;
  const declaration = isStandard ? undefined : application.findTagLibrary(uri)?.findTag(name);
  const callee =
    declaration?.file &&
    loadPageAs(application, calleeFile ?? declaration.file, isJsp && !declaration.isComposite ? 'jsp' : 'facelets');
  const configured = config.tags.filter(
    (tag) => getCanonicalNamespace(tag.namespace) === canonical && tag.name === name,
  );
  const rows = [
    ...(table?.common && !callee && !ATTACHED_OBJECT_TAG.test(name) ? [table.common] : []),
    ...selectRows(table?.specs, name),
    ...configured.map(toTagRow),
  ];
  const uses = new Map(rows.flatMap((row) => Object.entries(row.attributeUses ?? {})));
  const scriptingVariables = declaration?.variables ?? [];
  const variables = new Map([
    ...scriptingVariables.flatMap(({ fromAttribute, type }) =>
      fromAttribute ? [[fromAttribute, createScriptingVariable(type)] as const] : [],
    ),
    ...rows.flatMap((row) => Object.entries(row.variables ?? {})),
  ]);
  const fixedVariables = [
    ...scriptingVariables.flatMap(({ name: fixedName, type }) =>
      fixedName ? [[fixedName, createScriptingVariable(type)] as const] : [],
    ),
    ...rows.flatMap((row) =>
      Object.entries(row.fixedVariables ?? {}).map(([key, type]) => [key, createTypedVariable(type)] as const),
    ),
  ];
  const role = rows.findLast((row) => row.role)?.role ?? (table || callee ? undefined : guessRole(name));
  const canGuessVariables = !isStandard && !role;
  return {
    namespace,
    role,
    declaration,
    callee,
    compositeDirectory: canonical.startsWith(COMPOSITE_NAMESPACE_PREFIX)
      ? canonical.slice(COMPOSITE_NAMESPACE_PREFIX.length)
      : undefined,
    isUnknown: !table && !callee && configured.length === 0,
    canDeclareVariables: canGuessVariables || variables.size + fixedVariables.length > 0,
    fixedVariables,
    defaultVariables: [...variables].filter(([, { defaultName }]) => defaultName !== undefined),
    hasFieldAttributes: uses
      .values()
      .some((use) => use.kind === 'field' || (use.kind === 'column-key' && use.getReadPhase)),
    component: getComponentTraits(templates.typeContext, declaration, canonical, name, isJsp),
    contract: namespace === undefined ? NO_CONTRACT : createTagContract(templates, namespace, name, callee, isJsp),
    getVariable: memoize(
      (attribute: string) =>
        variables.get(attribute) ??
        (canGuessVariables && VARIABLE_ATTRIBUTE.test(attribute)
          ? guessVariable(application, declaration, attribute)
          : undefined),
    ),
    getAttributeUse: memoize((attribute: string) => {
      const use = uses.get(attribute) ?? findDeclaredUse(declaration, attribute, table !== undefined);
      return use ?? (attribute === 'rendered' && !callee ? CONDITION : (table?.defaultUse ?? VALUE_OR_METHOD));
    }),
    isUnlistedAttribute: memoize(
      (attribute: string) =>
        table !== undefined &&
        !callee &&
        !uses.has(attribute) &&
        !declaration?.attributes.has(attribute) &&
        !application.references.isKnownAttribute(uri, name, attribute),
    ),
    lazyModel: rows.find((row) => row.lazyModel)?.lazyModel,
    enumMethod: rows.find((row) => row.enumMethod)?.enumMethod,
    isColumnContainer: rows.some((row) => row.isColumnContainer),
    hasRestrictedChildren: rows.some((row) => row.hasRestrictedChildren),
  };
}

/** Returns a memoized look-up of the tags of one technology, by element and effective namespace. */
export function createTagResolver(
  templates: TemplateSet,
  isJsp: boolean,
): (element: Element, namespace: string | undefined, getCurrentFile: TemplateSet['getCurrentFile']) => Tag {
  const getLibrary = memoize((namespace: string | undefined) =>
    namespace !== undefined && MARKUP_NAMESPACE.test(namespace)
      ? undefined
      : memoize((name: string) => describeTag(templates, namespace, name, isJsp)),
  );
  const getPassThroughTag = memoize((name: string): Tag => ({
    ...describeTag(templates, 'jakarta.faces.html', name, isJsp),
    namespace: undefined,
    component: name === 'form' ? { kind: 'form', namingContainer: 'yes' } : { kind: 'component' },
    contract: NO_CONTRACT,
  }));
  const getVersions = memoizeWeak<Tag, WeakMap<SourceFile, Tag>>(() => new WeakMap());
  return (element, namespace, getCurrentFile) => {
    const tag = getLibrary(element.prefix === '' ? (namespace ?? '') : namespace)?.(element.name);
    const calleeFile = tag?.callee && getCurrentFile(tag.callee.file);
    if (tag && calleeFile && calleeFile !== tag.callee?.file) {
      return getOrInsert(getVersions(tag), calleeFile, () =>
        describeTag(templates, tag.namespace, element.name, isJsp, calleeFile),
      );
    }
    if (tag) return tag;
    const isComponent = element.attributes.some((attribute) => isFacesAttribute(attribute.namespace));
    return isComponent ? getPassThroughTag(getPassThroughTagName(element)) : MARKUP;
  };
}
