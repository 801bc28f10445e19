// Finds the Ajax updates whose target is in the component tree, but renders no element with its client id.
import { canWriteClientId } from '../../pages/markup.js';
import { findAttribute } from '../../pages/page.js';
import { getCalledPages, getQualifiedName, toLocation, type TemplateSet } from '../template/ir.js';
import { locateComponent, PerViewResults, type ComponentError } from './per-view-results.js';
import type { ComponentNode, IdReference, View } from './tree.js';

const UPDATE_ATTRIBUTE = /^(?:render|update|reRender)$/;

function isElementless(templates: TemplateSet, { page, element, traits }: ComponentNode): boolean {
  if (!element || traits.kind !== 'composite') return traits.rendersNoElement === true;
  const { callee } = templates.resolveTag(element, page);
  const declaration = callee && templates.getCompositeInterface(callee).element;
  // A backing component, or an included file, may write the element.
  if (!callee || !declaration || findAttribute(declaration, 'componentType')) return false;
  return ![callee, ...getCalledPages(templates.getTemplate(callee))].some(canWriteClientId);
}

function isRetargeted({ element }: ComponentNode, reference: IdReference): boolean {
  return reference.element.name === 'ajax' && element?.children.includes(reference.element) === true;
}

export class AjaxTargetCheck {
  private readonly results = new PerViewResults<IdReference, ComponentNode>();

  constructor(private readonly templates: TemplateSet) {}

  /** `targets` are the components that the search for `reference` found in `view`. */
  checkTargets(view: View, reference: IdReference, targets: readonly ComponentNode[]): void {
    if (!UPDATE_ATTRIBUTE.test(reference.attribute.name)) return;
    const updated = targets.filter(({ id }) => typeof id !== 'string' || reference.name.endsWith(id));
    const [target] = updated;
    // A composite retargets its behaviors, which then search from inside it.
    if (!target || (target.traits.kind === 'composite' && isRetargeted(target, reference))) return;
    const isMissing = updated.every((node) => typeof node.id === 'string' && isElementless(this.templates, node));
    this.results.add(reference, isMissing ? 'missing' : 'found', view, target, true);
  }

  collectErrors(): ComponentError[] {
    return this.results.getFailures().map(({ key: reference, detail: target, views, fails }) => ({
      error: {
        kind: 'elementless-target',
        location: toLocation(reference.page, reference),
        name: reference.name,
        fails,
        tag: target.element ? getQualifiedName(target.element) : '',
        target: locateComponent(target, 'id'),
        isComposite: target.traits.kind === 'composite',
      },
      views,
    }));
  }
}
