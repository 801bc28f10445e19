// Lists the names that are valid at a cursor, from a program in which the page has the repaired text.
// Completion has no typing rules of its own: the placeholder's failed reference has the receiver's type or the scope.
import { posix } from 'node:path';
import type { Application } from '../application/application.js';
import { ALWAYS_RESOLVED_KEYWORDS } from '../frameworks/conventions.js';
import { PLACEHOLDER, type CompletionSite } from '../pages/completion-site.js';
import { getLiteralValue } from '../pages/page.js';
import type { Program } from '../program/create-program.js';
import { distinctBy } from '../support/collections.js';
import { findParentComponent } from '../views/contracts/attached-tags.js';
import { getChildTags, hasRole, type TagNode, type Template } from '../views/template/ir.js';
import { createCompletions, listExpressionCompletions, type Completion } from './expression-completions.js';
import { getTemplateTags } from './page-targets.js';

/** A directory of composites has no descriptor, so its tags are found among the file names. */
function listComposites({ tree }: Program, application: Application, namespace: string): string[] {
  const library = application.findTagLibrary(namespace);
  const directoryName = `/${posix.basename(namespace)}/`;
  const names = tree.paths.filter((path) => path.includes(directoryName)).map((path) => posix.parse(path).name);
  return names.filter((name) => library?.findTag(name)?.file);
}

function listTags(program: Program, template: Template, offset: number): Completion[] {
  const { file, facts, technology } = template.page;
  const precedingTag = getTemplateTags(template).findLast(({ element }) => element.start <= offset);
  const namespaces = new Map([
    ...facts.declarations.map(({ prefix, name }) => [prefix, name] as const),
    ...(precedingTag?.element.namespaces ?? []),
  ]);
  const application = program.views.instantiations.find((owner) => owner.file.path === file.path)?.application;
  if (!application) return [];
  return [...namespaces].flatMap(([prefix, namespace]) => {
    const tagSet = application.references.findTagSet(namespace, technology === 'jsp');
    const names = [...(tagSet?.getTagNames() ?? []), ...listComposites(program, application, namespace)];
    const qualifiedNames = names.map((name) => (prefix === '' ? name : `${prefix}:${name}`));
    return createCompletions('tag', qualifiedNames, tagSet?.title ?? namespace);
  });
}

function listCompositeAttributes({ references }: Program, { tag }: TagNode): string[] {
  const callee = tag.callee && references.findTemplate(tag.callee.file.path);
  const declarations = (callee ? getTemplateTags(callee) : []).filter((node) => hasRole(node, 'interface'));
  return declarations
    .flatMap(getChildTags)
    .flatMap(({ element }) => (element.name === 'attribute' && getLiteralValue(element, 'name')) || []);
}

/** Omits the attributes that the tag has, except the one at `offset`. */
function listAttributes(program: Program, node: TagNode, offset: number): Completion[] {
  const { element, tag } = node;
  const names = new Set([
    ...(tag.contract.library?.getAttributes(element.name) ?? tag.declaration?.attributes.keys() ?? []),
    ...listCompositeAttributes(program, node),
  ]);
  for (const { name, nameStart } of element.attributes) if (nameStart !== offset) names.delete(name);
  return createCompletions('attribute', names);
}

function listLiteralValues(node: TagNode, attributeName: string): Iterable<string> | undefined {
  const { contract, role, component } = node.tag;
  const [metadata, parentMetadata] = [contract.getMetadata(), findParentComponent(node)?.tag.contract.getMetadata()];
  if (attributeName === 'event' && metadata?.parentInterface === 'ClientBehaviorHolder')
    return parentMetadata?.events?.keys();
  if (attributeName === 'name' && role === 'facet') return parentMetadata?.facets;
  if (Object.hasOwn(component.references ?? {}, attributeName)) return ALWAYS_RESOLVED_KEYWORDS;
  if (metadata?.literalTypes?.get(attributeName) === 'boolean') return ['true', 'false'];
  return metadata?.allowedValues?.get(attributeName)?.values;
}

function listCandidates(program: Program, path: string, site: CompletionSite): Completion[] {
  const { references } = program;
  if (site.kind === 'expression') {
    const placeholders = references.getReferences(path).filter(({ name }) => name.includes(PLACEHOLDER));
    return placeholders.flatMap(listExpressionCompletions);
  }
  const template = references.findTemplate(path);
  if (!template) return [];
  if (site.kind === 'tag') return listTags(program, template, site.start);
  const node = getTemplateTags(template).find(({ element }) => element.start === site.tagStart);
  if (!node) return [];
  if (site.kind === 'attribute') return listAttributes(program, node, site.start);
  const ids = references
    .getLiteralReferences(path)
    .flatMap(({ name, listCandidates: listIds }) => (name.endsWith(PLACEHOLDER) && listIds?.()) || []);
  return [
    ...createCompletions('id', ids),
    ...createCompletions('value', listLiteralValues(node, site.attributeName ?? '')),
  ];
}

/** In `program`, the file at `path` has the `repairedText` of `site`. The first completion of each name is kept. */
export function findCompletions(program: Program, path: string, site: CompletionSite): Completion[] {
  return distinctBy(listCandidates(program, path, site), ({ name }) => name);
}
