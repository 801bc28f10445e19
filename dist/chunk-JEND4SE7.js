import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);

// src/report/tool.ts
var TOOL = { name: "jsf-el-check", version: "2.0.0" };
var DEFAULT_SOURCE = { repository: "OWNER/jsf-el-check", ref: "v2" };
function getRuleUrl(ruleId, { repository, ref } = DEFAULT_SOURCE) {
  return encodeURI(`https://github.com/${repository}/blob/${ref}/docs/rules/${ruleId}.md`);
}

export {
  TOOL,
  getRuleUrl
};
