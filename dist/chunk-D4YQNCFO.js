import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  RULES,
  createAssumption,
  joinSentences
} from "./chunk-5Z2WNCIC.js";
import {
  toFileOffset
} from "./chunk-YFGPZVLX.js";

// src/rules/severity.ts
var NAME_IS_TYPO = createAssumption("typo", "the name is a typo, and is not declared elsewhere");
var ASCENDING = ["off", "note", "warning", "error"];
function getMinSeverity(first, second) {
  return ASCENDING.indexOf(first) < ASCENDING.indexOf(second) ? first : second;
}
function assessEvidence(evidence) {
  const { effect, blockedBy, hasSimilarName } = evidence;
  if (effect === "none") return { maxSeverity: "note", assumptions: [] };
  if (blockedBy && !hasSimilarName) return blockedBy;
  const assumptions = [.../* @__PURE__ */ new Set([blockedBy && NAME_IS_TYPO, ...evidence.assumptions])].filter((entry) => !!entry);
  return { maxSeverity: effect === "fails" && assumptions.length === 0 ? "error" : "warning", assumptions };
}
function getDefaultSeverity({ rule, maxSeverity = "error" }) {
  return getMinSeverity(rule.severity, maxSeverity);
}
function resolveSeverity(input, config) {
  return config.rules.get(input.rule.id) ?? getDefaultSeverity(input);
}
function resolveChangeSeverity({ rule, severity }, { verdict, isReported }, config) {
  if (config.rules.has(rule)) return severity;
  if (verdict === "removed") return "error";
  const keepsSeverity = isReported && (verdict === "possibly-supplied" || verdict === "unreferenced");
  return keepsSeverity ? severity : getMinSeverity(severity, "warning");
}
function resolveLostCoverageSeverity({ rule, severity }, config) {
  return config.rules.has(rule) ? severity : "error";
}

// src/rules/mistake.ts
import { createHash } from "node:crypto";
var ID_LENGTH = 10;
var CALL_RULES = /* @__PURE__ */ new Set(["invalid-arguments", "invalid-signature"]);
function getKeyParts({ rule, file, expression }, diagnosis) {
  const { message, name, owner, rootCauseKey } = diagnosis;
  if (rootCauseKey !== void 0) return [rootCauseKey];
  if (name === void 0) return [file, message.id, message.data, expression.replace(/\s+/g, "")];
  if (owner !== void 0) return CALL_RULES.has(rule) ? [owner, message.id, message.data] : [owner, name];
  return rule === "unknown-variable" ? [name] : [file, name, message.id, message.data];
}
function hashKey(parts) {
  return createHash("sha256").update(JSON.stringify(parts)).digest("hex").slice(0, ID_LENGTH);
}
function createMistakeId(source, diagnosis) {
  return hashKey([source.rule, ...getKeyParts(source, diagnosis)]);
}

// src/rules/findings/candidate.ts
var MAX_CALLERS = 10;
var messagesByFinding = /* @__PURE__ */ new WeakMap();
function createRuleContext(views, instantiation) {
  const { application } = instantiation;
  return {
    getCallers: () => views.getCallers(instantiation),
    application,
    instantiation,
    variables: views.getPageVariables(application)
  };
}
function dispatchError(table, error, context) {
  for (const rule of RULES) {
    const handlers = rule[table];
    const diagnosis = handlers?.[error.kind]?.(error, context);
    if (diagnosis) return { rule, diagnosis };
  }
  return void 0;
}
function diagnoseExpressionError(error, context) {
  return dispatchError("expressionErrors", error, context);
}
function diagnoseTagError(error, context) {
  const result = dispatchError("tagErrors", error, context);
  const assessed = result && assessCandidate({ ...result, location: error.location, expression: "" });
  return isCandidate(assessed) ? assessed : void 0;
}
function assessCandidate(candidate) {
  const assessment = assessEvidence(candidate.diagnosis.evidence);
  return "reason" in assessment ? assessment : { ...candidate, ...assessment };
}
function isCandidate(assessed) {
  return assessed !== void 0 && "diagnosis" in assessed;
}
function toRegion({ file, start, end }) {
  const { line, column } = file.getPosition(Math.max(0, start));
  const last = file.getPosition(Math.min(end, file.length));
  return { file: file.path, line, column, endLine: last.line, endColumn: last.column };
}
function compareByLocation(a, b) {
  if (a.file !== b.file) return a.file < b.file ? -1 : 1;
  return a.line - b.line || a.column - b.column;
}
function createRelatedLocations(kind, location, message) {
  return location?.file.inTree ? [{ kind, ...toRegion(location), message }] : [];
}
function getCallerLocations(views, instantiations) {
  const calls = new Set(
    instantiations.flatMap((instantiation) => views.getCallers(instantiation)).slice(0, MAX_CALLERS / 2)
  );
  const getOuterCall = (call) => call && views.getCallers(call.caller)[0];
  for (let call = getOuterCall([...calls][0]); call && !calls.has(call); call = getOuterCall(call)) calls.add(call);
  const locations = new Map([...calls].map(({ location }) => [`${location.file.path} ${location.start}`, location]));
  return [...locations.values()].slice(0, MAX_CALLERS).flatMap((location) => createRelatedLocations("caller", location, "Reached from here."));
}
function formatAssumptions(assumptions) {
  return assumptions.length > 0 && `This assumes that ${assumptions.map(({ claim }) => claim).join(", and that ")}.`;
}
function createFinding({ rule, diagnosis, expression, related = [], assumptions = [] }, region, severity) {
  const { message, details = [], name, owner, suggestion, supplier, fix, edits, declaration } = diagnosis;
  const finding = {
    rule: rule.id,
    severity,
    message: joinSentences(message.text, ...details, formatAssumptions(assumptions)),
    expression,
    ...region,
    ...name !== void 0 && { name },
    ...owner !== void 0 && { owner },
    ...suggestion !== void 0 && { suggestion },
    ...supplier !== void 0 && { supplier },
    ...fix !== void 0 && { fix },
    ...edits && { edits: edits.map(({ location, text }) => ({ ...toRegion(location), text })) },
    mistake: createMistakeId({ rule: rule.id, file: region.file, expression }, diagnosis),
    related: [...createRelatedLocations("declaration", declaration?.location, declaration?.message ?? ""), ...related]
  };
  messagesByFinding.set(finding, message);
  return finding;
}
function withSeverity(finding, severity) {
  if (severity === finding.severity) return finding;
  const message = getPrimaryMessage(finding);
  const copy = { ...finding, severity, ...severity === "error" && { message: message.text } };
  messagesByFinding.set(copy, message);
  return copy;
}
function getPrimaryMessage(finding) {
  const message = messagesByFinding.get(finding);
  if (!message) throw new Error(`The ${finding.rule} finding in ${finding.file} was not created by createFinding.`);
  return message;
}

// src/el/expression.ts
function toFileSpan({ start, end, decoded, impliedLength }, span) {
  if (impliedLength !== void 0) {
    const [relativeStart, relativeEnd] = [span.start - impliedLength, span.end - impliedLength];
    return relativeStart < 0 ? { start, end } : { start: start + relativeStart, end: start + relativeEnd };
  }
  if (!decoded) return { start: start + 2 + span.start, end: start + 2 + span.end };
  const mapOffset = (index) => toFileOffset(decoded.text, decoded.start + 2 + index);
  const mapped = { start: mapOffset(span.start), end: mapOffset(span.end) };
  return mapped.start < mapped.end ? mapped : { start, end };
}
function getExpressionText({ marker, parsed }) {
  return `${marker}{${parsed.source}}`;
}
function toFileLocation(expression, span) {
  return { file: expression.file, ...toFileSpan(expression, span) };
}

export {
  getDefaultSeverity,
  resolveSeverity,
  resolveChangeSeverity,
  resolveLostCoverageSeverity,
  createRuleContext,
  diagnoseExpressionError,
  diagnoseTagError,
  assessCandidate,
  isCandidate,
  toRegion,
  compareByLocation,
  createRelatedLocations,
  getCallerLocations,
  createFinding,
  withSeverity,
  getPrimaryMessage,
  toFileSpan,
  getExpressionText,
  toFileLocation
};
