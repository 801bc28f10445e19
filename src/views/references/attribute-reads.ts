// Decides whether the application itself may read an attribute that no library defines.
import { forEachExpression } from '../../pages/page.js';
import { memoizeWeak } from '../../support/memoize.js';
import type { TemplateSet } from '../template/ir.js';

/** Returns the words of the expressions that access a component's attributes, as `component.attributes.field` does. */
const collectAccessedWords = memoizeWeak((templates: TemplateSet) => {
  const words = new Set<string>();
  for (const { children } of templates.pages) {
    forEachExpression(children, ({ parsed: { source } }) => {
      if (!/[aA]ttributes\b/.test(source)) return;
      for (const word of source.match(/(?<=['"])[\w-]+(?=['"])|\w+/g) ?? []) words.add(word);
    });
  }
  return words;
});

export function canApplicationRead(templates: TemplateSet, attributeName: string): boolean {
  const { classes, references } = templates.typeContext.application;
  return (
    references.hasCustomRenderKit() ||
    classes.textIndex.hasLiteralOrSetter(attributeName) ||
    collectAccessedWords(templates).has(attributeName)
  );
}
