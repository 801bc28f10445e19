// Checks the attributes whose literal value names a class or a system event.
import type { Application } from '../../application/application.js';
import type { ClassIndex } from '../../java/class-index.js';
import { findAttribute, getLiteralValue } from '../../pages/page.js';
import { findNearestName } from '../../support/nearest-name.js';
import { NOTHING_UNAVAILABLE } from '../../types/assumption.js';
import { getQualifiedName, type LocatedViolation, type TagNode } from '../template/ir.js';

/** The tags whose `type` attribute names a class. */
const CLASS_NAMING_TAG = /^(?:import(?:Constants|Enum|Functions)|(?:action|valueChange|phase)Listener|event)$/;
const CLASS_NAME = /^[a-z_]\w*(?:\.[\w$]+)+$/;

/** A nested class may be written with dots. */
function hasClass(classes: ClassIndex, name: string): boolean {
  if (classes.find(name)) return true;
  return /\.[A-Z][\w$]*\.[^.]+$/.test(name) && hasClass(classes, name.replace(/\.(?=[^.]+$)/, '$'));
}

/** Returns the names to suggest if the class `name` is missing and the application is its evident owner. */
function findMissingClassCandidates(classes: ClassIndex, name: string): string[] | undefined {
  // The sources would not compile if they imported a class that does not exist, so a build generates it.
  if (!CLASS_NAME.test(name) || classes.imports.has(name) || hasClass(classes, name)) return undefined;
  const packageName = name.replace(/\.[A-Z].*$|\.[^.]+$/, '');
  const knownNames = classes
    .listClassNames(packageName)
    .map((other) => (name.includes('$') ? other : other.replaceAll('$', '.')));
  return classes.packages.has(packageName) || findNearestName(name, knownNames) !== undefined ? knownNames : undefined;
}

export function checkClassName(
  { classes, references }: Application,
  { element }: TagNode,
): LocatedViolation | undefined {
  if (!CLASS_NAMING_TAG.test(element.name)) return undefined;
  const [span, name] = [findAttribute(element, 'type'), getLiteralValue(element, 'type')];
  if (!span || !name) return undefined;
  const detail = { name, tag: getQualifiedName(element), span };
  if (element.name === 'event') {
    const { names, isComplete } = references.getSystemEvents();
    if (names.has(name)) return undefined;
    if (!name.includes('.')) {
      return {
        ...detail,
        kind: 'unknown-event',
        knownNames: [...names],
        assumption: !isComplete && NOTHING_UNAVAILABLE,
      };
    }
    // The default name of a @NamedEvent is its package and its class name in lower camel case, without `Event`.
    if (/\.[a-z][^.]*$/.test(name)) return undefined;
  }
  const knownNames = findMissingClassCandidates(classes, name);
  // A build may generate classes into any package.
  return knownNames && { ...detail, kind: 'unknown-class', knownNames, assumption: NOTHING_UNAVAILABLE };
}
