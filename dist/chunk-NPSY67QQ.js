import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  FRAMEWORKS
} from "./chunk-SXZE6F3Q.js";
import {
  canBePage
} from "./chunk-YFGPZVLX.js";

// src/changes/file-kind.ts
var INERT_FILE_PATTERN = new RegExp(
  String.raw`\.(?:md|adoc|rst|txt|csv|tsv|sql|json|jsonl|sarif|[cm]?[jt]s|map|scss|less|sh|bat|py|jrxml|jasper|` + String.raw`png|gif|jpe?g|ico|svg|webp|woff2?|ttf|otf|eot|pdf|docx?|xlsx?)$|` + String.raw`(?:^|/)(?:LICENSE|README|Dockerfile|Jenkinsfile|\.git(?:attributes|keep)|\.editorconfig|\.github/.*)$`,
  "i"
);
var SETTINGS_FILE_PATTERN = [
  /(?:^|\/)(?:gradle|build|project)\.properties$/i,
  ...FRAMEWORKS.flatMap(({ settingsFiles }) => settingsFiles ?? [])
];
function getFileKind(path) {
  if (/\.java$/i.test(path)) return "java";
  if (/\.properties$/i.test(path))
    return SETTINGS_FILE_PATTERN.some((pattern) => pattern.test(path)) ? "other" : "bundle";
  if (/\.xml$/i.test(path)) return "other";
  if (canBePage(path)) return "page";
  return INERT_FILE_PATTERN.test(path) ? "inert" : "other";
}

export {
  getFileKind
};
