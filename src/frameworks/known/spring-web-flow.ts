import type { ClassIndex } from '../../java/class-index.js';
import { isObject } from '../../java/generics.js';
import type { JavaType } from '../../java/model.js';
import { boxType, STRING, getTypeKey } from '../../java/types.js';
import type { XmlElement } from '../../source/xml.js';
import { type NameSearchResult, collectMalformedSources, resolveTypeName } from '../name-declarations.js';
import type { BeanSearchContext, Framework } from '../framework.js';
import { collectAttributeValues, getAllElements } from '../project.js';

/** For each element, the attributes that may hold the assigned variable's name, its type and its value expression. */
const ASSIGNMENT_ELEMENTS = new Map<string, { names: string[]; type: string; source?: string }>([
  ['var', { names: ['name'], type: 'class' }],
  ['input', { names: ['value', 'name'], type: 'type' }],
  ['output', { names: ['value', 'name'], type: 'type' }],
  ['evaluate', { names: ['result'], type: 'result-type', source: 'expression' }],
  ['set', { names: ['name'], type: 'type', source: 'value' }],
]);

const SCOPE_PREFIX = /^(?:flow|view|request|flash|conversation)Scope\./;

function resolveDeclaredType(typeName: string | undefined, classes: ClassIndex): JavaType | undefined {
  if (typeName === 'string') return STRING;
  const type = resolveTypeName(typeName, classes);
  if (type?.kind === 'primitive') return boxType(type);
  // Any other name without a package is an alias of the conversion service, such as `dataModel`.
  return typeName?.includes('.') ? type : undefined;
}

function getCommonType(types: readonly (JavaType | undefined)[]): JavaType | undefined {
  return new Set(types.map((type) => type && getTypeKey(type))).size === 1 ? types[0] : undefined;
}

function inferMemberType(baseType: JavaType | undefined, segment: string, classes: ClassIndex): JavaType | undefined {
  if (baseType?.kind !== 'class') return undefined;
  const { methods, properties } = classes.getMembers(baseType);
  const candidates = segment.endsWith('()') ? methods.get(segment.slice(0, -2)) : [properties.get(segment)?.getter];
  return getCommonType((candidates ?? []).map((method) => method && classes.inferReturnType(method, [])));
}

/** Infers the type of a chain of properties and calls, such as `service.find(id).owner`. */
function inferChainType(expression: string, { getDeclaredTypes, classes }: BeanSearchContext): JavaType | undefined {
  const chain = expression
    .replace(/'[^']*'|\s+/g, '')
    .replace(/\((?:[^()]|\([^()]*\))*\)/g, '()')
    .replace(SCOPE_PREFIX, '');
  if (!/^[\w$]+(?:\??\.[\w$]+(?:\(\))?)*$/.test(chain)) return undefined;
  const [root = '', ...segments] = chain.split(/\??\./);
  const type = segments.reduce(
    (baseType, segment) => inferMemberType(baseType, segment, classes),
    getCommonType(getDeclaredTypes(root)),
  );
  return type && !isObject(type) ? boxType(type) : undefined;
}

function findElementVariables(element: XmlElement, search: BeanSearchContext): NameSearchResult[] {
  const assignment = ASSIGNMENT_ELEMENTS.get(element.name);
  const target = assignment?.names.map((attribute) => element.attributes.get(attribute)).find(Boolean);
  const name = /^[\p{L}_$][\p{L}\p{N}_$]*$/u.exec(target?.trim().replace(SCOPE_PREFIX, '') ?? '')?.[0];
  if (!assignment || name === undefined) return [];
  const typeName = element.attributes.get(assignment.type);
  const source = element.attributes.get(assignment.source ?? '') ?? '';
  let cached: { readonly type: JavaType | undefined } | undefined;
  const getType = (): JavaType | undefined => {
    if (cached) return cached.type;
    // Recursion guard: a variable may be assigned from itself.
    cached = { type: undefined };
    cached = {
      type: typeName === undefined ? inferChainType(source, search) : resolveDeclaredType(typeName, search.classes),
    };
    return cached.type;
  };
  return [{ name, kind: 'flow', getType, origin: 'the Web Flow variable', location: element.location }];
}

function findFlowVariables(search: BeanSearchContext): NameSearchResult[] {
  const flows = search.descriptors.getByKind('web-flow');
  const elements = getAllElements(flows);
  return [...elements.flatMap((element) => findElementVariables(element, search)), ...collectMalformedSources(flows)];
}

export const SPRING_WEB_FLOW: Framework = {
  name: 'Spring Web Flow',
  packages: 'org.springframework.webflow org.springframework.faces',
  artifacts: 'spring-webflow spring-faces',
  uris: 'springframework.org/schema/webflow',
  // `currentUser` is declared twice: it is a Principal, of a class that is not known.
  implicitNames: `currentUser currentUser=java.security.Principal
    flowRequestContext flowExecutionContext flowExecutionUrl=String flowExecutionKey flowScope
    flashScope conversationScope viewScope requestParameters currentEvent messageContext resourceBundle
    flowExecutionException rootCauseException currentLocale=java.util.Locale`,
  descriptors: [{ kind: 'web-flow', rootElements: 'flow', contentPattern: /webflow/, childElements: 'view-state' }],
  findBeans: findFlowVariables,
  references: { findOutcomes: ({ descriptors }) => collectAttributeValues(descriptors.getByKind('web-flow'), 'on') },
};
