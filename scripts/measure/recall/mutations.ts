import type { SourceFile, Span } from '../../../src/source/source-file.js';
import { shuffleByKey } from '../seeded.js';
import { misspellName } from './misspell.js';
import { isDeclaredOutside } from './receivers.js';
import type { ScannedMember } from './scan-java.js';
import {
  findEnclosingAttribute,
  blankText,
  type ScannedExpression,
  type ScannedPage,
  type ChainStep,
} from './scan-pages.js';
import { capitalise, type ApplicationScan } from './survey.js';
import { chooseWiringMutations } from './wiring.js';

/** The maximum number of mutations of each kind per application. */
export const KINDS = { member: 400, bean: 200, argument: 60, rename: 60, setter: 60, id: 100, widget: 60 } as const;

export type MutationKind = keyof typeof KINDS;

export interface MutationEdit extends Span {
  readonly file: SourceFile;
  readonly text: string;
  /** Whether the text is a letter or two off the right name. */
  readonly isTypo?: boolean;
}

export interface Mutation {
  readonly kind: MutationKind;
  readonly expression: ScannedExpression;
  /** The span in the original page that the finding must overlap. */
  readonly targetSpan: Span;
  readonly edits: readonly MutationEdit[];
  /** Whether the member's class is shown not to be in the checkout. */
  readonly isOutside: boolean;
}

/** A step of a chain, in its page. */
interface StepUsage {
  readonly page: ScannedPage;
  readonly expression: ScannedExpression;
  readonly chain: readonly ChainStep[];
  readonly step: ChainStep;
  /** The bean that the chain starts with, and how many steps this one is past the end of that name, which may hold dots. */
  readonly bean: { readonly name: string; readonly distance: number } | undefined;
  readonly seed: string;
}

const INPUT =
  /^<(?:h|p):(?:input(?!Group)|select(?:One|Many|Boolean)|calendar|datePicker|autoComplete|password|spinner)/;

function collectUsages(scan: ApplicationScan, seed: string): StepUsage[] {
  return scan.pages.flatMap((page) =>
    page.expressions.flatMap((expression) =>
      expression.chains.flatMap((chain) => {
        const prefixes = chain.map((_, last) =>
          chain
            .slice(0, last + 1)
            .map(({ name }) => name)
            .join('.'),
        );
        const last = prefixes.findLastIndex((name) => scan.beans.has(name) && !page.variables.has(name));
        const name = chain[last]?.arguments ? undefined : prefixes[last];
        return chain.map((step, index) => ({
          page,
          expression,
          chain,
          step,
          bean: name === undefined ? undefined : { name, distance: index - last },
          seed: `${seed} ${expression.file.path} ${step.start}`,
        }));
      }),
    ),
  );
}

function isJavaMember({ chain, step, bean }: StepUsage, scan: ApplicationScan): boolean {
  const receiver = chain[chain.indexOf(step) - 1];
  if (!receiver || (bean && bean.distance <= 0) || step.name === 'attrs') return false;
  if (!step.arguments && scan.hasKeys(receiver)) return false;
  return scan.findDeclarations(step).length > 0;
}

function createMisspellingEdits({ expression, step, seed }: StepUsage, scan: ApplicationScan): MutationEdit[] {
  const misspelling = misspellName(step.name, seed, (name) => scan.isNameInUse(name));
  return [{ file: expression.file, start: step.start, end: step.end, ...misspelling }];
}

function dropLastArgument({ expression: { file }, step }: StepUsage, scan: ApplicationScan): MutationEdit[] {
  const [last, before] = step.arguments?.toReversed() ?? [];
  const count = step.arguments?.length ?? 0;
  const counts = scan.findDeclarations(step).map(({ parameters }) => parameters ?? 0);
  if (!last || !counts.includes(count) || counts.includes(count - 1) || counts.includes('varargs')) return [];
  const start = before?.end ?? last.start;
  return [{ file, start, end: last.end, text: blankText(file.text.slice(start, last.end)) }];
}

/**
 * Returns the `declarations` that the usage refers to, if they are unambiguous and no other class would supply the
 * member.
 */
function findUnambiguousDeclarations(
  { bean }: StepUsage,
  declarations: readonly ScannedMember[],
  scan: ApplicationScan,
): readonly ScannedMember[] {
  const [beanClass, sameNameClass] = bean?.distance === 1 ? (scan.beans.get(bean.name) ?? []) : [];
  const hierarchy = beanClass && !sameNameClass ? scan.getHierarchy(beanClass) : undefined;
  const candidates = declarations.filter(({ owner }) => hierarchy?.has(owner) ?? true);
  const isUnambiguous =
    new Set(candidates.map(({ owner }) => owner)).size === 1 && !candidates.some(({ overrides }) => overrides);
  return isUnambiguous ? candidates : [];
}

function renameDeclarations(use: StepUsage, scan: ApplicationScan): MutationEdit[] {
  // A target is only written, so renaming its getter breaks nothing.
  if (/^(?:target|assignTo)$/.test(findEnclosingAttribute(use.expression)?.name ?? '')) return [];
  return findUnambiguousDeclarations(use, scan.findDeclarations(use.step), scan).map(({ owner, name, start, end }) => {
    const [, prefix = '', rest = name] = /^(get|is)([A-Z].*)/.exec(name) ?? [];
    const { text: misspelling } = misspellName(
      rest,
      use.seed,
      (candidate) => scan.isNameInUse(candidate) || scan.isNameInUse(prefix + capitalise(candidate)),
    );
    return { file: owner.file, start, end, text: prefix === '' ? misspelling : prefix + capitalise(misspelling) };
  });
}

function removeSetter(use: StepUsage, scan: ApplicationScan): MutationEdit[] {
  const { expression, chain, step } = use;
  const isEntireExpression = chain[0]?.start === expression.start + 2 && step.end === expression.end - 1;
  const attribute = isEntireExpression ? findEnclosingAttribute(expression) : undefined;
  if (attribute?.name !== 'value' || !INPUT.test(attribute.tag)) return [];
  if (/\b(?:readonly|disabled)\s*=/i.test(attribute.tag)) return [];
  const [getter] = findUnambiguousDeclarations(use, scan.findDeclarations(step), scan);
  const setters = findUnambiguousDeclarations(use, scan.findMembers(`set${capitalise(step.name)}`), scan);
  return setters
    .filter(({ owner }) => owner === getter?.owner && !owner.usesLombok)
    .map(({ owner, start, end }) => ({ file: owner.file, start, end, text: `removed${start}` }));
}

function createEdits(
  kind: Exclude<MutationKind, 'id' | 'widget'>,
  use: StepUsage,
  scan: ApplicationScan,
): MutationEdit[] {
  if (kind === 'bean') return use.bean?.distance === 0 ? createMisspellingEdits(use, scan) : [];
  if (!isJavaMember(use, scan)) return [];
  switch (kind) {
    case 'member':
      return createMisspellingEdits(use, scan);
    case 'argument':
      return dropLastArgument(use, scan);
    case 'rename':
      return renameDeclarations(use, scan);
    case 'setter':
      return removeSetter(use, scan);
  }
}

/** A uniform sample of the uses that suit each kind. No kind edits an expression or a declaration twice. */
export function chooseMutations(scan: ApplicationScan, seed: string): Mutation[] {
  const uses = shuffleByKey(collectUsages(scan, seed), (use) => use.seed);
  const edited = new Set<string>();
  return (Object.keys(KINDS) as MutationKind[]).flatMap((kind) => {
    if (kind === 'id' || kind === 'widget') return chooseWiringMutations(kind, KINDS[kind], scan.pages, seed);
    const mutations: Mutation[] = [];
    for (const use of uses) {
      if (mutations.length === KINDS[kind]) break;
      const { page, expression, chain, step } = use;
      const edits = createEdits(kind, use, scan);
      const [edit] = edits;
      if (!edit) continue;
      const target =
        edit.file === expression.file
          ? `${kind} ${edit.file.path} ${expression.start}`
          : `${edit.file.path} ${edit.start}`;
      if (edited.has(target)) continue;
      edited.add(target);
      mutations.push({
        kind,
        expression,
        targetSpan: { start: step.start, end: kind === 'argument' ? step.callEnd : step.end },
        edits,
        isOutside: kind === 'member' && isDeclaredOutside(chain, step, page, scan),
      });
    }
    return mutations;
  });
}
