// A candidate finding is a diagnosis at a location. This module finds the rule for an error, has `severity.ts` assess
// the candidate, and converts it to a `Finding`.
import type { Severity } from '../../config/rule-ids.js';
import type { Location } from '../../source/source-file.js';
import type { Assumption } from '../../types/assumption.js';
import type { UnknownReason } from '../../types/unknown-reason.js';
import type { TypeCheckError, TagError } from '../../types/type-check-error.js';
import type { CallSite, Instantiation, ViewResults } from '../../views/results.js';
import { RULES } from '../all.generated.js';
import { joinSentences, type Message } from '../messages/message.js';
import { createMistakeId } from '../mistake.js';
import type { Finding, Region, RelatedLocation } from '../result.js';
import type { Diagnosis, ErrorHandler, ExpressionRuleContext, Rule, RuleContext } from '../rule.js';
import { assessEvidence } from '../severity.js';

export interface RuleResult {
  readonly rule: Rule;
  readonly diagnosis: Diagnosis;
}

/** A finding before filters, suppression comments and the config's severity are applied. */
export interface CandidateFinding extends RuleResult {
  /** The highest severity that the evidence allows. */
  readonly maxSeverity?: Severity;
  readonly assumptions?: readonly Assumption[];
  /** Only a path, for a file that has no text. */
  readonly location: Location | string;
  readonly expression: string;
  readonly related?: readonly RelatedLocation[];
}

const MAX_CALLERS = 10;

/** Kept beside the findings, because every field of a `Finding` is public and is written to the JSON report. */
const messagesByFinding = new WeakMap<Finding, Message>();

export function createRuleContext(views: ViewResults, instantiation: Instantiation): RuleContext {
  const { application } = instantiation;
  return {
    getCallers: () => views.getCallers(instantiation),
    application,
    instantiation,
    variables: views.getPageVariables(application),
  };
}

/** Returns the diagnosis of the first rule that handles `error`. */
function dispatchError<CheckerError extends { kind: string }, Context>(
  table: 'expressionErrors' | 'tagErrors',
  error: CheckerError,
  context: Context,
): RuleResult | undefined {
  for (const rule of RULES) {
    // Each handler is keyed by the kind of error that it takes, which TypeScript cannot track through the lookup.
    const handlers = rule[table] as Partial<Record<string, ErrorHandler<CheckerError, Context>>> | undefined;
    const diagnosis = handlers?.[error.kind]?.(error, context);
    if (diagnosis) return { rule, diagnosis };
  }
  return undefined;
}

export function diagnoseExpressionError(error: TypeCheckError, context: ExpressionRuleContext): RuleResult | undefined {
  return dispatchError('expressionErrors', error, context);
}

/** Returns the assessed candidate for a tag's error, or undefined if it gets no finding. */
export function diagnoseTagError(error: TagError, context: RuleContext): CandidateFinding | undefined {
  const result = dispatchError('tagErrors', error, context);
  const assessed = result && assessCandidate({ ...result, location: error.location, expression: '' });
  return isCandidate(assessed) ? assessed : undefined;
}

/** Sets `maxSeverity` and `assumptions`. Returns a reason instead if the reference is unverified and gets no finding. */
export function assessCandidate(candidate: CandidateFinding): CandidateFinding | UnknownReason {
  const assessment = assessEvidence(candidate.diagnosis.evidence);
  return 'reason' in assessment ? assessment : { ...candidate, ...assessment };
}

export function isCandidate(assessed: CandidateFinding | UnknownReason | undefined): assessed is CandidateFinding {
  return assessed !== undefined && 'diagnosis' in assessed;
}

export function toRegion({ file, start, end }: Location): Region {
  const { line, column } = file.getPosition(Math.max(0, start));
  const last = file.getPosition(Math.min(end, file.length));
  return { file: file.path, line, column, endLine: last.line, endColumn: last.column };
}

export function compareByLocation(a: Region, b: Region): number {
  if (a.file !== b.file) return a.file < b.file ? -1 : 1;
  return a.line - b.line || a.column - b.column;
}

/** Returns an empty list unless `location` is in the checkout. */
export function createRelatedLocations(
  kind: RelatedLocation['kind'],
  location: Location | undefined,
  message: string,
): RelatedLocation[] {
  return location?.file.inTree ? [{ kind, ...toRegion(location), message }] : [];
}

/** Returns the direct callers of `instantiations`, then the call chain from the first of them up to a page. */
export function getCallerLocations(views: ViewResults, instantiations: readonly Instantiation[]): RelatedLocation[] {
  const calls = new Set(
    instantiations.flatMap((instantiation) => views.getCallers(instantiation)).slice(0, MAX_CALLERS / 2),
  );
  const getOuterCall = (call: CallSite | undefined): CallSite | undefined => call && views.getCallers(call.caller)[0];
  for (let call = getOuterCall([...calls][0]); call && !calls.has(call); call = getOuterCall(call)) calls.add(call);
  const locations = new Map([...calls].map(({ location }) => [`${location.file.path} ${location.start}`, location]));
  return [...locations.values()]
    .slice(0, MAX_CALLERS)
    .flatMap((location) => createRelatedLocations('caller', location, 'Reached from here.'));
}

function formatAssumptions(assumptions: readonly Assumption[]): string | false {
  return assumptions.length > 0 && `This assumes that ${assumptions.map(({ claim }) => claim).join(', and that ')}.`;
}

export function createFinding(
  { rule, diagnosis, expression, related = [], assumptions = [] }: Omit<CandidateFinding, 'location'>,
  region: Region,
  severity: Severity,
): Finding {
  const { message, details = [], name, owner, suggestion, supplier, fix, edits, declaration } = diagnosis;
  const finding = {
    rule: rule.id,
    severity,
    message: joinSentences(message.text, ...details, formatAssumptions(assumptions)),
    expression,
    ...region,
    ...(name !== undefined && { name }),
    ...(owner !== undefined && { owner }),
    ...(suggestion !== undefined && { suggestion }),
    ...(supplier !== undefined && { supplier }),
    ...(fix !== undefined && { fix }),
    ...(edits && { edits: edits.map(({ location, text }) => ({ ...toRegion(location), text })) }),
    mistake: createMistakeId({ rule: rule.id, file: region.file, expression }, diagnosis),
    related: [...createRelatedLocations('declaration', declaration?.location, declaration?.message ?? ''), ...related],
  };
  messagesByFinding.set(finding, message);
  return finding;
}

/** Returns a copy of `finding` with `severity`. A finding that is raised to an error no longer rests on its details. */
export function withSeverity(finding: Finding, severity: Severity): Finding {
  if (severity === finding.severity) return finding;
  const message = getPrimaryMessage(finding);
  const copy = { ...finding, severity, ...(severity === 'error' && { message: message.text }) };
  messagesByFinding.set(copy, message);
  return copy;
}

/** Returns the message without its details. `finding` must be the object that `createFinding` returned, not a copy. */
export function getPrimaryMessage(finding: Finding): Message {
  const message = messagesByFinding.get(finding);
  if (!message) throw new Error(`The ${finding.rule} finding in ${finding.file} was not created by createFinding.`);
  return message;
}
