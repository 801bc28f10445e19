import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  DEFAULT_BASELINE,
  EditedTree,
  applyBaseline,
  assertReplaceableBaseline,
  planBaselineUpdate,
  pruneBaseline,
  readBaseline,
  renameInBaseline
} from "./chunk-2LK2QD6I.js";
import {
  selectUnreachedPaths
} from "./chunk-RHSVI6IQ.js";
import {
  applyFileChanges,
  assertWritable
} from "./chunk-FVF5OPE3.js";
import {
  extendResult,
  getFixEdits
} from "./chunk-SJYIZGPQ.js";
import {
  checkWorkspace,
  openWorkspace
} from "./chunk-FWBVNDJR.js";
import {
  DECLARING_ATTRIBUTE_BY_RULE
} from "./chunk-UZ7JSY2U.js";
import {
  toSpan
} from "./chunk-HWCWCQSS.js";
import {
  getIdentityKey
} from "./chunk-DN6QQIPO.js";
import {
  compareByLocation,
  createFinding,
  resolveSeverity,
  toFileSpan,
  toRegion
} from "./chunk-D4YQNCFO.js";
import {
  RULES,
  diagnoseStaleEntry,
  unusedIgnore
} from "./chunk-5Z2WNCIC.js";
import {
  isOverlapping,
  memoize,
  replaceSpans
} from "./chunk-YFGPZVLX.js";
import {
  getCheckoutRoots
} from "./chunk-QGS4SLDC.js";
import {
  CheckError
} from "./chunk-IQM2EBOR.js";

// src/pipeline/run.ts
import { readFileSync, realpathSync as realpathSync2 } from "node:fs";
import { join as join2, resolve } from "node:path";

// src/changes/fix/fix.ts
import { existsSync, realpathSync } from "node:fs";
import { join } from "node:path";

// src/changes/fix/plan.ts
import { posix } from "node:path";
var INFORMATIONAL_RULES = /* @__PURE__ */ new Set(["unverified", "undeclared-type", "unused-ignore"]);
var FixTrial = class {
  constructor(edited, checked) {
    this.edited = edited;
    this.checked = checked;
    const { result, views } = checked.program;
    const findings = Map.groupBy(
      result.findings.filter(({ rule }) => !INFORMATIONAL_RULES.has(rule)),
      ({ file }) => file
    );
    const expressionsByFile = Map.groupBy(views.expressions, ({ expression }) => expression.file.path);
    this.getErrorSpans = memoize(
      (path) => (findings.get(path) ?? []).map((finding) => this.getOriginalSpan(finding))
    );
    this.getExpressionSpans = memoize(
      (path) => (expressionsByFile.get(path) ?? []).map((expressionResults) => ({
        ...edited.toOriginalSpan(path, expressionResults.expression),
        expressionResults
      }))
    );
  }
  edited;
  checked;
  getErrorSpans;
  getExpressionSpans;
  proposeEdits(original, findings = this.checked.findings) {
    return findings.flatMap((finding) => {
      const [fix, ...otherFixes] = getFixEdits(finding);
      const file = fix && original.getFile(finding.file);
      if (!fix || !file) return [];
      const span = this.getOriginalSpan(finding);
      const isRename = finding.related.some(({ kind }) => kind === "cause");
      if (/[&{\r\n]/.test(file.slice(span))) return [];
      const edit = { file, ...span, text: fix.text, isRename };
      const otherEdits = otherFixes.map((other) => ({
        ...edit,
        ...this.getOriginalSpan(other),
        text: other.text,
        primaryEdit: edit
      }));
      const isAlwaysFailing = finding.expression === "" || this.failsForEveryCaller(edit);
      return isAlwaysFailing && this.isRenamedInEveryView(finding) ? [edit, ...otherEdits] : [];
    });
  }
  /** Whether the new name has no finding, and is known to resolve for every caller. */
  isResolved(edit) {
    if (this.findErrorsInSpan(edit.file.path, edit).length > 0) return false;
    const expressionResults = this.findExpressionResults(edit);
    if (!expressionResults) return true;
    const results = this.getEvaluatedResults(expressionResults, edit);
    return expressionResults.verifiedCount + results.length > 0 && results.every(
      ({ errors, unverifiedAccesses }) => ![...errors, ...unverifiedAccesses].some((span) => this.isOnEdit(expressionResults, span, edit))
    );
  }
  /** Whether no caller can be relying on the old name, as one does that passes a Map or an unknown type. */
  failsForEveryCaller(edit) {
    const expressionResults = this.findExpressionResults(edit);
    if (!expressionResults) return true;
    const hasError = ({ errors }) => errors.some((errorSpan) => !errorSpan.isPartial && this.isOnEdit(expressionResults, errorSpan, edit));
    const results = this.getEvaluatedResults(expressionResults, edit);
    if (results.some((result) => result.isAdditional && hasError(result))) return results.every(hasError);
    return expressionResults.verifiedCount === 0 && results.every((result) => result.isAdditional === true || hasError(result));
  }
  /** An id, a widget or a relative outcome is resolved in each view that includes the file of `finding`. */
  isRenamedInEveryView({ rule, file, name, related }) {
    const cause = related.find(({ kind }) => kind === "cause");
    const isRelativeOutcome = rule === "unknown-outcome" && !name?.startsWith("/");
    if (!cause || !(isRelativeOutcome || DECLARING_ATTRIBUTE_BY_RULE.has(rule))) return true;
    const { views } = this.checked.program;
    const rootPaths = views.findRoots([file]);
    if (isRelativeOutcome) return new Set([...rootPaths].map((view) => posix.dirname(view))).size <= 1;
    return rootPaths.isSubsetOf(views.findRoots([cause.file]));
  }
  /** Returns the results of each caller, except those that omit an optional parameter and so never evaluate `edit`. */
  getEvaluatedResults(expressionResults, edit) {
    return expressionResults.results.filter(
      ({ unverifiedAccesses }) => !unverifiedAccesses.some(
        (access) => access.cause.kind === "optional-parameter" && this.isOnEdit(expressionResults, access, edit)
      )
    );
  }
  isOnEdit({ expression }, span, edit) {
    return isOverlapping(this.edited.toOriginalSpan(edit.file.path, toFileSpan(expression, span)), edit);
  }
  /** Returns the spans of the findings in the expression that contains `edit`. */
  findErrorsInExpression(edit) {
    const expressionResults = this.findExpressionResults(edit);
    return expressionResults ? this.findErrorsInSpan(edit.file.path, this.edited.toOriginalSpan(edit.file.path, expressionResults.expression)) : [];
  }
  findErrorsInSpan(path, span) {
    return this.getErrorSpans(path).filter((candidate) => isOverlapping(candidate, span));
  }
  findExpressionResults(edit) {
    return this.getExpressionSpans(edit.file.path).find((candidate) => isOverlapping(candidate, edit))?.expressionResults;
  }
  getOriginalSpan(region) {
    const file = this.edited.tree.getFile(region.file);
    return file ? this.edited.toOriginalSpan(region.file, toSpan(file, region)) : { start: 0, end: 0 };
  }
};
function selectFixableFindings(program, findings) {
  const trial = new FixTrial(new EditedTree(program.tree, []), { program, findings });
  return new Set(findings.filter((finding) => trial.proposeEdits(program.tree, [finding]).length > 0));
}
async function planFixes(initialResult, renameEdits, canWrite, recheck) {
  const { tree } = initialResult.program;
  const initialTrial = new FixTrial(new EditedTree(tree, []), initialResult);
  const triedEdits = /* @__PURE__ */ new Map();
  const isUntried = (edit) => {
    const fileEdits = triedEdits.get(edit.file.path) ?? [];
    if (fileEdits.some((other) => isOverlapping(other, edit))) return false;
    triedEdits.set(edit.file.path, [...fileEdits, edit]);
    return true;
  };
  let [edits, checked, trial] = [[], initialResult, initialTrial];
  const isRevealingError = (edit) => {
    if (edit.isRename) return false;
    const initialErrors = initialTrial.findErrorsInExpression(edit);
    return trial.findErrorsInExpression(edit).some((errorSpan) => !initialErrors.some(({ start }) => start === errorSpan.start));
  };
  for (; ; ) {
    const newEdits = [...trial.proposeEdits(tree), ...renameEdits].filter((edit) => isUntried(edit) && canWrite(edit));
    const keptEdits = edits.filter(
      (edit) => trial.isResolved(edit.primaryEdit ?? edit) && (newEdits.length > 0 || !isRevealingError(edit))
    );
    if (newEdits.length === 0 && keptEdits.length === edits.length) return { edits, checked };
    edits = [...keptEdits, ...newEdits];
    const edited = new EditedTree(tree, edits);
    checked = edits.length === 0 ? initialResult : await recheck(edited);
    trial = new FixTrial(edited, checked);
  }
}

// src/changes/fix/fix.ts
function getEditedBytes(tree, edits) {
  const file = edits[0]?.file;
  const bytes = file && tree.readBytes(file.path);
  return bytes && replaceSpans(file, bytes, edits);
}
async function planFileFixes(directory, initialResult, renameEdits, recheck) {
  const { tree } = initialResult.program;
  const root = realpathSync(directory);
  const canWrite = (edit) => existsSync(join(root, edit.file.path)) && getEditedBytes(tree, [edit]) !== void 0;
  const { edits, checked } = await planFixes(initialResult, renameEdits, canWrite, recheck);
  const fileChanges = [...Map.groupBy(edits, ({ file }) => file.path)].map(([path, fileEdits]) => {
    const bytes = getEditedBytes(tree, fileEdits);
    if (!bytes) throw new CheckError(`${path} changed during the check, so nothing was fixed. Run it again.`);
    return { path: join(root, path), content: bytes, label: path };
  });
  const appliedEdits = edits.map((edit) => ({
    ...toRegion(edit),
    from: edit.file.slice(edit),
    to: edit.text
  }));
  return { edits: appliedEdits.sort(compareByLocation), fileChanges, checked };
}

// src/changes/select.ts
function createStaleEntryFindings(entries, config) {
  const severity = resolveSeverity({ rule: unusedIgnore }, config);
  if (severity === "off") return [];
  return entries.map(({ identity: { file, rule, name }, region }) => {
    const diagnosis = diagnoseStaleEntry(rule, name, file);
    return createFinding({ rule: unusedIgnore, diagnosis, expression: "" }, region, severity);
  });
}
async function selectFindings(head, config, { base, baseline = [] }) {
  const { findings: headFindings } = head.result;
  const difference = base && await (await import("./compare-6WSJ4AUG.js")).compareWithBase(head, config, base);
  const lostCoverage = difference ? (await import("./unread-files-NUJ2Y5OO.js")).findLostCoverage(head, config, difference) : /* @__PURE__ */ new Map();
  const added = /* @__PURE__ */ new Set([
    ...(difference?.added ?? []).filter((finding) => !lostCoverage.has(finding)),
    ...lostCoverage.values()
  ]);
  const existingFindings = headFindings.filter(
    (finding) => !added.has(finding) && !lostCoverage.has(finding) && !difference?.replaced?.has(finding)
  );
  const { suppressed, stale } = applyBaseline(baseline, [...existingFindings, ...added], head.tree);
  const isShown = (finding) => !suppressed.has(finding);
  const retainedFindings = [...existingFindings.filter(isShown), ...createStaleEntryFindings(stale, config)];
  if (!difference) {
    retainedFindings.sort(compareByLocation);
    return { findings: retainedFindings, allFindings: retainedFindings, baselined: suppressed.size };
  }
  const explained = difference.explainCauses([...added].filter(isShown));
  const fixedKeys = new Set(difference.removed.map(getIdentityKey));
  const newlyStale = stale.filter(({ identity }) => fixedKeys.has(getIdentityKey(identity)));
  const findings = [...explained.findings, ...createStaleEntryFindings(newlyStale, config)].sort(compareByLocation);
  return {
    findings,
    allFindings: [...retainedFindings, ...explained.findings].sort(compareByLocation),
    baselined: suppressed.size,
    detected: difference.change && { renames: explained.renames ?? [], change: difference.change },
    changes: {
      base: difference.commit,
      new: findings,
      existing: existingFindings.filter((finding) => isShown(finding) && difference.changed.has(finding.file)),
      fixed: difference.removed,
      unverified: difference.unverified ?? [],
      breakages: explained.breakages
    }
  };
}

// src/program/reference-counts.ts
var NO_FINDING = "a condition, a filter or an unavailable source that rules out a finding";
function findUnverifiedReason(references) {
  if (references.some(({ status }) => status === "missing")) return NO_FINDING;
  return references.some(({ status }) => status === "resolved") ? void 0 : references[0]?.reason ?? NO_FINDING;
}
function countReferences({ references: index, result }, config) {
  const findingPositions = new Set(
    result.findings.filter(({ severity }) => severity !== "note").map(({ file, line, column }) => `${file}:${line}:${column}`)
  );
  const counts = { verified: 0, failed: 0 };
  const reasons = [];
  for (const path of index.paths.filter(config.isChecked)) {
    const literals = index.getLiteralReferences(path).filter(({ kind }) => kind !== "constraint");
    for (const [start, references] of Map.groupBy(literals, ({ location }) => location.start)) {
      const failing = references.find(({ status }) => status !== "resolved");
      const position = failing?.location.file.getPosition(start);
      const reason = findUnverifiedReason(references);
      if (position && findingPositions.has(`${path}:${position.line}:${position.column}`)) counts.failed++;
      else if (reason === void 0) counts.verified++;
      else reasons.push(reason);
    }
  }
  const causes = [...Map.groupBy(reasons, (reason) => reason)].map(([reason, { length }]) => ({ reason, references: length })).sort((a, b) => b.references - a.references || a.reason.localeCompare(b.reason, "en"));
  return { ...counts, unverified: reasons.length, causes };
}

// src/pipeline/only-filter.ts
function assertOnlyMatches({ only, isChecked }, { views, result }) {
  const [firstFilter] = only;
  if (!firstFilter || result.internalErrors.length > 0) return;
  const paths = /* @__PURE__ */ new Set([
    ...views.pages.map(({ file }) => file.path),
    ...[...result.verified, ...result.unverified, ...result.findings].map(({ file }) => file),
    ...result.unreadPages
  ]);
  paths.delete(firstFilter.location?.file.path ?? "");
  const checkedPaths = [...paths].filter(isChecked);
  const excludedCount = result.filters.find(({ name }) => name === "only")?.excluded ?? 0;
  const hasExpression = excludedCount < result.summary.expressions;
  if (only.some(({ path, expression }) => (!path || checkedPaths.some(path)) && (!expression || hasExpression))) return;
  const names = only.map(({ name }) => `'${name}'`).join(", ");
  throw new CheckError(`The config's 'only' excludes everything: no checked page or expression matches ${names}.`);
}

// src/rules/findings/merge-findings.ts
function getPositionKey({ mistake, file, line, column }) {
  return `${mistake} ${file} ${line} ${column}`;
}
function mergeFindings(findings) {
  const mergingRules = /* @__PURE__ */ new Set();
  const mergedByPosition = /* @__PURE__ */ new Map();
  for (const { id, mergeFindings: merge } of RULES) {
    if (!merge) continue;
    mergingRules.add(id);
    for (const merged of merge(findings.filter(({ rule }) => rule === id)))
      mergedByPosition.set(getPositionKey(merged), merged);
  }
  return findings.flatMap(
    (finding) => mergingRules.has(finding.rule) ? mergedByPosition.get(getPositionKey(finding)) ?? [] : finding
  );
}

// src/pipeline/unreached-findings.ts
function markUnreachedFindings(findings, program, config) {
  const unreachedPaths = selectUnreachedPaths([...new Set(findings.map(({ file }) => file))], program, config);
  const { reached = [], unreached = [] } = Object.groupBy(
    findings,
    ({ file }) => unreachedPaths.has(file) ? "unreached" : "reached"
  );
  return [...reached, ...unreached.map((finding) => Object.assign(finding, { isUnreached: true }))];
}

// src/pipeline/run.ts
function addChangedPaths(base, paths) {
  return base && "changed" in base ? { ...base, changed: /* @__PURE__ */ new Set([...base.changed, ...paths]) } : base;
}
async function findRenameEdits({ detected, findings }, config) {
  if (!detected?.renames.length) return [];
  const { completeRenames } = await import("./complete-renames-YU6EVO2Z.js");
  return completeRenames(detected.renames, detected.change, findings).filter(({ file }) => config.isChecked(file.path));
}
async function runCheck(options, update) {
  const startTime = process.uptime();
  const { filter, onProgress, since } = options;
  const workspace = update?.workspace ?? await openWorkspace(options);
  const { directory, config } = workspace;
  const base = since === void 0 ? void 0 : (await import("./base-MQAGY2ZC.js")).openBase(workspace.tree, since);
  const configuredBaseline = options.baseline ?? config.baseline;
  const baselinePath = resolve(configuredBaseline ?? join2(directory, DEFAULT_BASELINE));
  if (options.ignoreBaseline) assertReplaceableBaseline(baselinePath);
  if (options.ignoreBaseline && options.fix) await assertWritable(baselinePath, getCheckoutRoots(directory));
  const hasBaseline = !options.ignoreBaseline && (configuredBaseline !== void 0 || options.pruneBaseline === true || workspace.tree.has(DEFAULT_BASELINE));
  const baselineFile = hasBaseline ? readBaseline(baselinePath, directory) : void 0;
  async function checkTree(edited) {
    const program2 = await checkWorkspace(
      { ...workspace, tree: edited?.tree ?? workspace.tree },
      { filter, onProgress },
      edited ? { previous: initialResult.program, changed: new Set(edited.editsByPath.keys()) } : update
    );
    assertOnlyMatches(config, program2);
    let baseline2 = baselineFile?.entries ?? [];
    if (edited) {
      const edits = [...edited.editsByPath.values()].flat();
      baseline2 = renameInBaseline(baseline2, { edits, moves: [] }, initialResult.program);
    }
    if (options.pruneBaseline) baseline2 = pruneBaseline(baseline2, program2.result, program2.tree);
    if (base) onProgress?.("comparing", 0, 0);
    const editedBase = addChangedPaths(base, edited?.editsByPath.keys() ?? []);
    return { program: program2, baseline: baseline2, ...await selectFindings(program2, config, { base: editedBase, baseline: baseline2 }) };
  }
  const initialResult = await checkTree();
  const fixResult = options.fix ? await planFileFixes(directory, initialResult, await findRenameEdits(initialResult, config), checkTree) : void 0;
  const { program, allFindings, baseline, findings, baselined, changes } = fixResult?.checked ?? initialResult;
  const baselineUpdate = baselineFile && planBaselineUpdate(baselineFile, baseline);
  const fileChanges = [...fixResult?.fileChanges ?? [], ...baselineUpdate ? [baselineUpdate.fileChange] : []];
  if (fileChanges.length > 0) await applyFileChanges(fileChanges, getCheckoutRoots(realpathSync2(directory)));
  const canFix = !options.fix && allFindings.some(({ fix, edits }) => (fix ?? edits) !== void 0);
  const readFile = (path) => path === config.file?.path ? config.file : program.tree.getFile(path);
  return {
    report: extendResult(program.result, {
      version: 1,
      findings: mergeFindings(markUnreachedFindings(findings, program, config)),
      baselined,
      ...changes && { changes },
      references: countReferences(program, config),
      milliseconds: Math.round(1e3 * (process.uptime() - startTime))
    }),
    allFindings,
    edits: fixResult?.edits,
    baselinePath,
    hasBaseline: hasBaseline || options.ignoreBaseline === true,
    baselineUpdate,
    fixableFindings: canFix ? selectFixableFindings(program, allFindings) : /* @__PURE__ */ new Set(),
    readFile,
    readBytes: (path) => readFile(path) && (workspace.tree.readBytes(path) ?? readFileSync(resolve(directory, path))),
    program,
    workspace,
    notice: base?.notice,
    pages: program.views.pages.map(({ file }) => file).filter(({ inTree, path }) => inTree && config.isChecked(path)).map(({ path }) => path)
  };
}

export {
  selectFindings,
  runCheck
};
