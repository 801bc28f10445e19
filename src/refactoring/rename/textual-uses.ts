// Finds the old name in text that the reference index does not cover, such as a Java string, a script or a descriptor.
// These are only listed: a text search decides no edit.
import { posix } from 'node:path';
import { removeExtension } from '../../application/references/view-ids.js';
import type { Program } from '../../program/create-program.js';
import { getTemplateTags } from '../../queries/page-targets.js';
import { getElNames, type QueryTarget } from '../../queries/query-target.js';
import type { UsageMatch } from '../../queries/usage-matches.js';
import { containsSpan, type Location } from '../../source/source-file.js';
import { findMatchLocations } from '../../source/words.js';
import { getApplicationFiles } from './descriptor-values.js';
import { isContaining } from './edit-set.js';

const REASON = 'text that is not analysed';
const TEXT_FILE = /^(?!.*[.-]min\.).*\.(?:java|kt|groovy|xhtml|jsp[xf]?|jsff|tagx?|html?|xml|tld|js|css|properties)$/;

/** Returns the source of a pattern that matches the name of `target` where it may be a reference. */
function getPatternSource(target: QueryTarget): string {
  const escape = (name: string): string => RegExp.escape(name);
  switch (target.kind) {
    case 'bean': {
      const name = escape(target.name);
      return String.raw`${name}(?![\w$])(?<=(?:[#$]\{(?:[^{}\n]{0,200}[^\w$.{}])?|["'>])${name})(?<!["'>]${name}(?!["'<]))`;
    }
    case 'class':
    case 'member': {
      const name = `(?:${[...new Set(target.members.flatMap(getElNames))].map(escape).join('|')})`;
      const isQuoted = target.kind === 'member' && target.isEnumConstant ? `|["']` : '';
      return String.raw`${name}(?![\w$])(?<=(?:[#$]\{[^{}\n]{0,200}\.|property-name>\s*${isQuoted})${name})`;
    }
    case 'key': {
      const name = escape(target.name);
      return String.raw`${name}(?:(?=["'}])(?<=["'{]${name})|(?![\w$.])(?<=[#$]\{[^{}\n]{0,200}\.${name}))`;
    }
    case 'file': {
      const name = escape(posix.basename(removeExtension(target.file.path)));
      return String.raw`${name}(?<=["'/>=]${name})(?=\.(?:xhtml|jsf|jsp[xf]?|faces|seam)\b|\?faces-|(?<=(?:[\w"']/|return\s*"|(?:outcome|action)="[^"]*')${name})["'?])`;
    }
    case 'id':
    case 'widget': {
      const name = escape(target.name);
      const member = target.kind === 'widget' ? String.raw`|(?<=[\s;.>]${name})(?=\.\w+\(|\\)` : '';
      return String.raw`${name}(?![\w$-])(?:(?<=[:#'(]${name})|(?<=[^=]"${name})(?=")|(?<=\W${name})(?=\\*:\w)${member})`;
    }
  }
}

/** Whether the index has a result for the name at `location`, so that the text search adds nothing. */
function isIndexed(location: Location, target: QueryTarget, { references }: Program): boolean {
  const { path } = location.file;
  const isInDeadText = references.findTemplate(path)?.page.facts.deadText.some((span) => containsSpan(span, location));
  return (
    isInDeadText === true ||
    references
      .getReferences(path)
      .some(
        (reference) =>
          isContaining(reference.location, location) &&
          (reference.symbols.length > 0 || target.kind === 'member' || reference.kind === target.kind),
      )
  );
}

/** Returns the arguments of includes, tag files and composites that have `name` as an item, as `value="total list"` has. */
function findArgumentLocations(name: string, { references }: Program): Location[] {
  const templates = references.paths.flatMap((path) => references.findTemplate(path) ?? []);
  return templates.flatMap((template) => {
    const { file } = template.page;
    return getTemplateTags(template).flatMap(({ element, tag }) => {
      const isBinding = tag.role === 'param' || tag.role === 'set';
      return element.attributes
        .filter((attribute) => (isBinding ? attribute.name === 'value' : tag.callee && attribute.name !== 'id'))
        .filter(({ value }) => value.split(/[\s,]+/).includes(name))
        .map(({ start, end }) => ({ file, start, end }));
    });
  });
}

export function findTextualUses(target: QueryTarget, program: Program): UsageMatch[] {
  const pattern = new RegExp(getPatternSource(target), 'g');
  const { references, views } = program;
  const declaringViews = 'declarations' in target && views.findRoots(target.declarations.map(({ file }) => file.path));
  const isInOtherViews = (path: string): boolean =>
    declaringViews &&
    references.findTemplate(path) !== undefined &&
    views.findRoots([path]).isDisjointFrom(declaringViews);
  const locations = getApplicationFiles(program, TEXT_FILE).flatMap((file) => findMatchLocations(file, pattern));
  return [...locations, ...('declarations' in target ? findArgumentLocations(target.name, program) : [])]
    .filter((location) => !isInOtherViews(location.file.path) && !isIndexed(location, target, program))
    .map((location) => ({ location, reason: REASON }));
}
