// Finds wrong members on receivers of unknown type. If the application's Java declares the other members that a page
// accesses on a variable, and one name occurs nowhere in that Java, the name is probably wrong.
import { getExpressionText, toFileLocation } from '../../el/expression.js';
import { getAccessorStem, type SourceTextIndex } from '../../java/source-text-index.js';
import type { SourceFile } from '../../source/source-file.js';
import { toLowerFirst } from '../../support/letter-case.js';
import { memoize, once } from '../../support/memoize.js';
import { isTypo, findNearestName } from '../../support/nearest-name.js';
import { createAssumption } from '../../types/assumption.js';
import type { UnknownReason } from '../../types/unknown-reason.js';
import type { ViewResults, ExpressionResults } from '../../views/results.js';
import { unknownMethod } from '../checks/unknown-method.js';
import { unknownProperty } from '../checks/unknown-property.js';
import { type CandidateFinding, isCandidate, assessCandidate } from './candidate.js';
import { assumeFailure } from '../evidence.js';
import { defineMessages, formatSuggestion } from '../messages/message.js';
import { type FileAccesses, type MemberAccess, getMemberAccesses, collectVerifiedStems } from './member-accesses.js';

const MESSAGES = defineMessages({ undeclaredMember: "No class in the application has a {{kind}} '{{name}}'." });

/** The range of other members on one variable. Fewer are too little evidence, and more add none. */
const SIBLING_COUNT = { min: 3, max: 200 };

/** Each search scans the sources. An application that needs more uses a convention that the checker does not know. */
const MAX_SEARCHES = 500;

/** With these reasons for an unknown type, the receiver is probably an instance of an application class. */
const APPLICATION_CLASS_REASONS = new Set<UnknownReason['kind']>([
  'undeclared-type',
  'unknown-callers',
  'unknown-library',
  'other-language',
  'raw-collection',
]);
const UNKNOWN_CLASS_REASONS = new Set<UnknownReason['kind']>([
  ...APPLICATION_CLASS_REASONS,
  'missing-class',
  'untyped-name',
  'scoped-attribute',
  'resolver',
]);

function findIntendedStem(stem: string, stems: Iterable<string>): string | undefined {
  const nearest = stem.length < 4 ? undefined : findNearestName(stem, stems);
  const toStem = (text: string): string => text.replace(/\d+|s$/g, '');
  return nearest !== undefined && isTypo(stem, nearest, { maxEdits: 2, isStrict: true, toStem }) ? nearest : undefined;
}

/** Formats `stem` in the style of `original`: as an accessor name or as a property name. */
function formatStem(original: string, stem: string): string {
  const prefix = /^(?:get|is|set)(?=[A-Z])/.exec(original)?.[0];
  return prefix === undefined ? toLowerFirst(stem) : prefix + stem;
}

function createCandidate(
  { expression }: ExpressionResults,
  { name: node, isCall, object }: MemberAccess,
  intendedStem: string | undefined,
): CandidateFinding {
  const { name } = node;
  const suggestion = intendedStem && formatStem(name, intendedStem);
  const message = MESSAGES.undeclaredMember({ kind: isCall ? 'method' : 'property', name });
  const details = [
    formatSuggestion(suggestion),
    `The type of ${object} is not fully known, but the application's Java declares the other members that this page accesses on it.`,
  ];
  const evidence = assumeFailure(createAssumption('binding', 'its class is in the checkout'));
  return {
    rule: isCall ? unknownMethod : unknownProperty,
    diagnosis: { name, suggestion, evidence, message, details },
    location: toFileLocation(expression, node),
    expression: getExpressionText(expression),
  };
}

/** Returns a function that finds the warnings for an unverified expression. */
export function createUntypedMemberCheck(
  { expressions }: ViewResults,
  getFileAccesses: (file: SourceFile) => FileAccesses,
): (results: ExpressionResults) => CandidateFinding[] {
  const getVerifiedStems = once(() => collectVerifiedStems(expressions));
  const searchedStems = new Set<string>();
  const getFiles = once(() => [...new Set(Array.from(expressions.values(), ({ expression }) => expression.file))]);
  const countAccessingFiles = memoize(
    (stem: string) =>
      getFiles().filter((file) =>
        getFileAccesses(file)
          .byRoot.values()
          .some((stems) => stems.has(stem)),
      ).length,
  );

  /** Returns undefined if `member` may exist. Otherwise returns the intended stem, if there is one. */
  function findUndeclaredMember(
    member: MemberAccess,
    cause: UnknownReason,
    accesses: FileAccesses,
    textIndex: SourceTextIndex,
  ): { intendedStem: string | undefined } | undefined {
    // An initial capital indicates a Map key, such as a column name, rather than a property.
    if (cause.isLibraryObject || (!member.isCall && /^[A-Z]/.test(member.name.name))) return undefined;
    const stem = getAccessorStem(member.name.name);
    const isKnown = (other: string): boolean =>
      getVerifiedStems().has(other) || textIndex.getFilesByGetterStem().has(other);
    const rootStems = accesses.byRoot.get(member.root) ?? new Set();

    if (rootStems.size <= SIBLING_COUNT.min || rootStems.size > SIBLING_COUNT.max || isKnown(stem)) return undefined;
    const knownStems = [...rootStems].filter(isKnown);
    if (knownStems.length < SIBLING_COUNT.min) return undefined;
    const siblings = knownStems.filter((other) => accesses.byObject.get(member.object)?.has(other));
    const matchesOneClass =
      !cause.isReceiverClassMissing && siblings.length >= SIBLING_COUNT.min && textIndex.hasClassWithGetters(siblings);
    // The application's classes are no evidence about a receiver whose type is entirely a library's.
    if (cause.kind === 'missing-class' && !matchesOneClass && !accesses.partlyResolved.has(member.object))
      return undefined;
    if (searchedStems.add(stem).size > MAX_SEARCHES) return undefined;
    // A name that several pages access on a class with an unavailable superclass is probably inherited.
    const mayBeInherited =
      cause.kind === 'missing-class' && !cause.isReceiverClassMissing && countAccessingFiles(stem) > 1;
    const intendedStem =
      findIntendedStem(stem, knownStems) ??
      findIntendedStem(stem, mayBeInherited ? [] : [...getVerifiedStems(), ...textIndex.getFilesByGetterStem().keys()]);
    const isApplicationClass = APPLICATION_CLASS_REASONS.has(cause.kind) && matchesOneClass;

    return (intendedStem !== undefined || isApplicationClass) && !textIndex.hasTextualReference(stem)
      ? { intendedStem }
      : undefined;
  }

  return (results) => {
    const { expression, verifiedCount, results: inferences } = results;
    const result =
      verifiedCount === 0
        ? inferences.find(({ unverifiedAccesses }) =>
            unverifiedAccesses.some(({ cause }) => UNKNOWN_CLASS_REASONS.has(cause.kind)),
          )
        : undefined;
    // An expression in a comment may never be rendered, or its receiver may be null.
    if (!result || result.isInComment) return [];
    for (const { start, cause } of result.unverifiedAccesses.filter((access) =>
      UNKNOWN_CLASS_REASONS.has(access.cause.kind),
    )) {
      const member = getMemberAccesses(expression.parsed).find(({ name }) => name.start === start);
      const isAlwaysUnverified = inferences.every(
        ({ unverifiedAccesses, isAdditional }) =>
          isAdditional === true || unverifiedAccesses.some((access) => access.start === start),
      );
      if (!member || !isAlwaysUnverified) continue;
      const undeclared = findUndeclaredMember(
        member,
        cause,
        getFileAccesses(expression.file),
        result.instantiation.application.classes.textIndex,
      );
      if (undeclared)
        return [assessCandidate(createCandidate(results, member, undeclared.intendedStem))].filter(isCandidate);
    }
    return [];
  };
}
