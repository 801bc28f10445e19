import { type TableCell, renderMarkdownTable, formatPercent } from '../tables.js';
import type { AnyMutationKind, MutationAttempt, Recall } from './recall.js';
import { REFERENCE_KINDS, type ReferenceKind } from './references.js';

const HEADINGS = new Map<AnyMutationKind, string>([
  ['member', 'Misspelt member'],
  ['bean', 'Misspelt bean'],
  ['rename', 'Renamed in Java'],
  ['argument', 'Dropped argument'],
  ['setter', 'Removed setter'],
  ['id', 'Misspelt id'],
  ['widget', 'Misspelt widget'],
]);

type AttemptPredicate = (attempt: MutationAttempt) => boolean;

interface RecallColumn {
  readonly heading: string;
  /** The column is omitted unless all these kinds were injected. */
  readonly kinds: readonly AnyMutationKind[];
  cell(attempts: readonly MutationAttempt[]): TableCell;
}

const isFound: AttemptPredicate = ({ miss }) => miss === undefined;
const isBeanTypo: AttemptPredicate = ({ kind, isTypo }) => kind === 'bean' && isTypo;

const formatFraction = (attempts: readonly MutationAttempt[], predicate = isFound): string =>
  `${attempts.filter(predicate).length}/${attempts.length}`;
const formatShare = (attempts: readonly MutationAttempt[], predicate = isFound): string =>
  formatPercent(attempts.filter(predicate).length, attempts.length);
const formatShareAndFraction = (attempts: readonly MutationAttempt[], predicate = isFound): string =>
  `${formatShare(attempts, predicate)} (${formatFraction(attempts, predicate)})`;

const SUMMARY_COLUMNS: readonly RecallColumn[] = [
  { heading: 'Members and beans', kinds: ['member', 'bean'], cell: formatShare },
  ...[...HEADINGS].map(([kind, heading]) => ({ heading, kinds: [kind], cell: formatFraction })),
];

const DETAIL_COLUMNS: readonly RecallColumn[] = [
  { heading: 'Members found', kinds: ['member'], cell: formatShareAndFraction },
  {
    heading: 'Members found, of classes in the checkout',
    kinds: ['member'],
    cell: (attempts) => formatShareAndFraction(attempts.filter(({ isOutside }) => !isOutside)),
  },
  {
    heading: 'Typos of a bean that are errors',
    kinds: ['bean'],
    cell: (attempts) => formatShareAndFraction(attempts.filter(isBeanTypo), ({ isError }) => isError),
  },
];

const REFERENCE_COLUMNS = (Object.keys(REFERENCE_KINDS) as ReferenceKind[]).flatMap((kind): RecallColumn[] => [
  {
    heading: `Typos: ${kind}`,
    kinds: [kind],
    cell: (attempts) => formatFraction(attempts.filter(({ isTypo }) => isTypo)),
  },
  // An unknown attribute is reported only if it is a typo.
  ...(kind === 'attribute' ? [] : [{ heading: `All: ${kind}`, kinds: [kind], cell: formatFraction }]),
]);

function renderTable(columns: readonly RecallColumn[], recalls: readonly Recall[]): string {
  const createRow = (name: string, attempts: readonly MutationAttempt[]): TableCell[] => [
    name,
    ...columns.map((column) => column.cell(attempts.filter(({ kind }) => column.kinds.includes(kind)))),
  ];
  const allAttempts = recalls.flatMap(({ attempts }) => attempts);
  return renderMarkdownTable(
    ['Application', ...columns.map(({ heading }) => heading)],
    [
      ...recalls.map(({ application, attempts }) => createRow(application, attempts)),
      createRow('**All**', allAttempts),
    ],
  );
}

export function renderRecall(recalls: readonly Recall[], injectedKinds: readonly AnyMutationKind[]): string[] {
  return [SUMMARY_COLUMNS, DETAIL_COLUMNS, REFERENCE_COLUMNS]
    .map((columns) => columns.filter(({ kinds }) => kinds.every((kind) => injectedKinds.includes(kind))))
    .filter((columns) => columns.length > 0)
    .map((columns) => renderTable(columns, recalls));
}

function createLister(isListed: AttemptPredicate): (recall: Recall) => string[] {
  return ({ application, attempts }) =>
    attempts
      .filter(isListed)
      .map(({ kind, description, miss, isError }) =>
        [application, kind, description, miss ?? (isError ? 'error' : 'warning')].join('\t'),
      );
}

export const listMisses = createLister((attempt) => !isFound(attempt));

/** Lists the bean name typos that would not fail a run. */
export const listLenient = createLister((attempt) => isBeanTypo(attempt) && !attempt.isError);

/** The members that do not count as those of a class in the checkout. */
export const listOutside = createLister(({ isOutside }) => isOutside);
