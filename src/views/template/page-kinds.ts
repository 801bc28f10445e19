// Classifies pages by their structure.
import { findAttribute, type Page } from '../../pages/page.js';
import type { TemplateSet } from './ir.js';

export function isTemplateClient({ children: [root] }: Page): boolean {
  return root?.kind === 'element' && root.name === 'composition' && findAttribute(root, 'template') !== undefined;
}

/** Whether `page` is the implementation of a composite or of a tag. */
export function isTagImplementation(templates: TemplateSet, page: Page): boolean {
  const { application } = templates.typeContext;
  return templates.getCompositeInterface(page).element !== undefined || application.isTagSource(page.file);
}

/** Whether a browser could request `page`, as opposed to a fragment, a template or a tag. */
export function isCompletePage(templates: TemplateSet, page: Page): boolean {
  const { technology, file, facts, children } = page;
  if (technology === 'stylesheet') return true;
  if (technology === 'jsp') return facts.isDocument && !/\.(?:jspf|jsff|tag[fx]?)$/i.test(file.path);
  // An `html` within a lone `f:subview` is some library's tag, and does not make a document.
  if (children.length === 1 && children[0]?.kind === 'element' && children[0].name === 'subview') return false;
  if (templates.getTemplate(page).summary.hasSlot || isTagImplementation(templates, page)) return false;
  return isTemplateClient(page) || facts.isDocument;
}
