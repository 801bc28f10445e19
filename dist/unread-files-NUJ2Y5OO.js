import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  isAtOrBelow
} from "./chunk-WVF3FRV6.js";
import {
  getFileKind
} from "./chunk-NPSY67QQ.js";
import {
  FindingCollector
} from "./chunk-YLHHENBB.js";
import {
  resolveLostCoverageSeverity
} from "./chunk-D4YQNCFO.js";
import {
  diagnoseUnfollowedLink,
  malformedFile
} from "./chunk-5Z2WNCIC.js";
import "./chunk-SXZE6F3Q.js";
import "./chunk-2A3T2DZF.js";
import "./chunk-I6EGIPOK.js";
import "./chunk-YFGPZVLX.js";
import "./chunk-OG2TH6AE.js";
import "./chunk-QGS4SLDC.js";
import "./chunk-PMMNXEI4.js";
import "./chunk-J7ZQPLVP.js";
import "./chunk-IQM2EBOR.js";
import "./chunk-XT5YAWS3.js";

// src/changes/unread-files.ts
import { posix } from "node:path";
function createCoverageTest({ base: { result, tree }, head, edits }) {
  const getKey = ({ file, expression }) => `${edits.getHeadPath(file) ?? file} ${expression}`;
  const verifiedKeys = new Set([...head.result.verified, ...head.result.excluded].map(getKey));
  const unverifiedKeys = new Set([...head.result.unverified, ...head.result.failed].map(getKey));
  const lostExpressions = result.verified.filter((expression) => !verifiedKeys.has(getKey(expression)));
  return (path) => {
    const isMovedFrom = (oldPath2) => edits.getHeadPath(oldPath2) === path || !head.tree.has(oldPath2) && posix.basename(oldPath2) === posix.basename(path);
    const oldPath = [path, ...[...edits.changed].filter(isMovedFrom)].find((candidate) => tree.has(candidate));
    if (oldPath === void 0 || result.unreadPages.includes(oldPath)) return false;
    const isMalformedBundle = getFileKind(path) === "bundle" && head.tree.getFile(path) !== void 0;
    return getFileKind(path) === "page" || isMalformedBundle || lostExpressions.some(
      (expression) => expression.file === oldPath || !edits.changed.has(expression.file) || unverifiedKeys.has(getKey(expression))
    );
  };
}
function findUnfollowedLinks({ tree }, config, changed) {
  const collector = new FindingCollector(config, [], void 0);
  for (const path of changed) {
    const kind = getFileKind(path);
    const isRead = kind === "page" ? config.isChecked(path) : kind === "java" || /\.(?:xml|properties)$/i.test(path);
    if (!isRead || !isAtOrBelow(tree.unfollowedLinks ?? /* @__PURE__ */ new Set(), path)) continue;
    collector.addCandidate({
      rule: malformedFile,
      diagnosis: diagnoseUnfollowedLink(),
      location: path,
      expression: ""
    });
  }
  return collector.findings;
}
function findLostCoverage(head, config, { added, changed, change }) {
  const { findings, unreadPages } = head.result;
  const isAboutUnreadFile = ({ rule, file }) => rule === "limit-exceeded" || rule === "malformed-file" && (getFileKind(file) !== "page" || unreadPages.includes(file));
  const candidates = added.filter((finding) => finding.severity === "warning" && isAboutUnreadFile(finding));
  const wasCovered = candidates.length > 0 && change ? createCoverageTest(change) : (path) => changed.has(path) && head.tree.has(path);
  const directories = new Set(head.tree.problems.filter(({ isDirectory }) => isDirectory).map(({ path }) => path));
  const lostFindings = [
    ...candidates.filter(({ file }) => file !== config.file?.path && wasCovered(file)),
    ...findings.filter(({ file }) => directories.has(file)),
    ...findUnfollowedLinks(head, config, changed)
  ];
  return new Map(
    lostFindings.map((finding) => {
      const severity = resolveLostCoverageSeverity(finding, config);
      const message = `${finding.message} Content that was checked before this change is no longer checked.`;
      return [finding, { ...finding, severity, message }];
    })
  );
}
export {
  findLostCoverage
};
