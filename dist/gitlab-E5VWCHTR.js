import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  formatJson
} from "./chunk-RGEC3PYV.js";
import {
  toRepositoryPath
} from "./chunk-PIQNP7FV.js";
import {
  toSingleLine
} from "./chunk-JBWBLVWQ.js";
import {
  getIdentityKey
} from "./chunk-DN6QQIPO.js";
import "./chunk-XT5YAWS3.js";

// src/report/gitlab.ts
import { createHash } from "node:crypto";
var SEVERITIES = { error: "critical", warning: "minor", note: "info" };
function renderGitLab(findings, pathPrefix) {
  const occurrenceCounts = /* @__PURE__ */ new Map();
  const issues = findings.map((finding) => {
    const { path } = toRepositoryPath(finding.file, pathPrefix);
    const key = getIdentityKey({ ...finding, file: path });
    const occurrence = (occurrenceCounts.get(key) ?? 0) + 1;
    occurrenceCounts.set(key, occurrence);
    return {
      description: toSingleLine(finding.message).replace(new RegExp("\\p{Surrogate}", "gu"), "\uFFFD"),
      check_name: finding.rule,
      fingerprint: createHash("sha256").update(`${key} ${occurrence}`).digest("hex"),
      severity: SEVERITIES[finding.severity],
      location: { path, lines: { begin: finding.line, end: finding.endLine } }
    };
  });
  return formatJson(issues);
}
export {
  renderGitLab
};
