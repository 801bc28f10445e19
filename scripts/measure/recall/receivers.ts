// Resolves a chain with the text scans, to distinguish a library's member from an application member with the same
// name.
import type { ScannedMember, ScannedClass } from './scan-java.js';
import type { ScannedPage, ChainStep } from './scan-pages.js';
import type { ApplicationScan } from './survey.js';

/** The classes that a value may have. Undefined where the scan cannot tell. */
type Receiver = readonly ScannedClass[] | 'outside' | undefined;

const ALWAYS_IMPORTED = /^(?:String|Class|Enum|Integer|Long|Double|Boolean|Throwable|Exception)$/;
const MAX_NESTED_LOOPS = 8;

function resolveClassName(name: string, owner: ScannedClass, scan: ApplicationScan): Receiver {
  const classes = scan.findClasses(name);
  if (classes.length > 0) return classes;
  // The scan knows no nested class, and the import of one has another capital in it.
  const isImported = new RegExp(`\\bimport\\s+(?:[a-z]\\w*\\.)+${name}\\s*;`).test(owner.file.text);
  return isImported || ALWAYS_IMPORTED.test(name) ? 'outside' : undefined;
}

function getMemberType({ type, owner }: ScannedMember, isElement: boolean, scan: ApplicationScan): Receiver {
  const name = (isElement ? /(\w+)\s*(?:>|\[\])$/ : /(\w+)$/).exec(type)?.[1];
  if (name !== undefined) return resolveClassName(name, owner, scan);
  // A library's generic class may return instances of the application's classes.
  const generic = isElement ? undefined : /(\w+)\s*<.*>$/s.exec(type)?.[1];
  const classes = scan.findClasses(generic ?? '');
  return classes.length > 0 ? classes : undefined;
}

function findHierarchyDeclarations(
  classes: readonly ScannedClass[],
  step: ChainStep,
  scan: ApplicationScan,
): ScannedMember[] {
  const hierarchy = new Set(classes.flatMap((candidate) => [...scan.getHierarchy(candidate)]));
  return scan.findDeclarations(step).filter(({ owner }) => hierarchy.has(owner));
}

function resolveStep(receiver: Receiver, step: ChainStep, isElement: boolean, scan: ApplicationScan): Receiver {
  if (receiver === undefined) return undefined;
  if (receiver === 'outside') return isElement || step.arguments || scan.hasKeys(step) ? undefined : receiver;
  const [first, ...others] = findHierarchyDeclarations(receiver, step, scan).map((candidate) =>
    getMemberType(candidate, isElement, scan),
  );
  return others.every((candidate) => candidate === first) ? first : undefined;
}

function resolveRoot(
  { name, isIndexed }: ChainStep,
  page: ScannedPage,
  scan: ApplicationScan,
  depth: number,
): Receiver {
  if (isIndexed) return undefined;
  if (page.variables.has(name)) {
    const loop = page.loops.get(name);
    return loop && depth < MAX_NESTED_LOOPS ? resolveChain(loop, true, page, scan, depth + 1) : undefined;
  }
  const classes = scan.beans.get(name);
  if (classes) return classes.length > 0 ? classes : 'outside';
  return scan.isExternallyDefined(name) ? 'outside' : undefined;
}

function resolveChain(
  chain: readonly ChainStep[],
  isElement: boolean,
  page: ScannedPage,
  scan: ApplicationScan,
  depth = 0,
): Receiver {
  const [root, ...steps] = chain;
  if (!root || (isElement && steps.length === 0)) return undefined;
  return steps.reduce<Receiver>(
    (receiver, step) => resolveStep(receiver, step, step.isIndexed || (isElement && step === steps.at(-1)), scan),
    resolveRoot(root, page, scan, depth),
  );
}

/** Whether the scan proves that the class declaring `step` is outside the checkout. Returns false if uncertain. */
export function isDeclaredOutside(
  chain: readonly ChainStep[],
  step: ChainStep,
  page: ScannedPage,
  scan: ApplicationScan,
): boolean {
  const receiver = resolveChain(chain.slice(0, chain.indexOf(step)), false, page, scan);
  if (receiver === undefined || receiver === 'outside') return receiver === 'outside';
  return (
    findHierarchyDeclarations(receiver, step, scan).length === 0 &&
    receiver.some((candidate) => scan.hasExternalSuperclass(candidate))
  );
}

/** Returns the class of the value of `chain`, if the scan finds exactly one and it is in the checkout. */
export function findReceiverClass(
  chain: readonly ChainStep[],
  page: ScannedPage,
  scan: ApplicationScan,
): ScannedClass | undefined {
  const receiver = resolveChain(chain, false, page, scan);
  return typeof receiver === 'object' && receiver.length === 1 ? receiver[0] : undefined;
}
