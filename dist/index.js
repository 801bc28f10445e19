import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  runCheck
} from "./chunk-O76XWHCT.js";
import "./chunk-2LK2QD6I.js";
import "./chunk-RHSVI6IQ.js";
import "./chunk-FVF5OPE3.js";
import "./chunk-SJYIZGPQ.js";
import {
  openWorkspace
} from "./chunk-FWBVNDJR.js";
import "./chunk-GXUJ7Z32.js";
import "./chunk-UZ7JSY2U.js";
import "./chunk-HWCWCQSS.js";
import "./chunk-DN6QQIPO.js";
import "./chunk-JZRZEEY3.js";
import "./chunk-6HTB4KTZ.js";
import "./chunk-RGB5URSX.js";
import "./chunk-YLHHENBB.js";
import "./chunk-D4YQNCFO.js";
import "./chunk-5Z2WNCIC.js";
import "./chunk-SXZE6F3Q.js";
import "./chunk-2A3T2DZF.js";
import "./chunk-I6EGIPOK.js";
import "./chunk-YFGPZVLX.js";
import "./chunk-JYFJYF2B.js";
import "./chunk-OG2TH6AE.js";
import "./chunk-QGS4SLDC.js";
import "./chunk-PMMNXEI4.js";
import "./chunk-J7ZQPLVP.js";
import "./chunk-5WXC4KZD.js";
import {
  CheckError
} from "./chunk-IQM2EBOR.js";
import "./chunk-XT5YAWS3.js";

// src/index.ts
async function check(options = {}) {
  const { directory, config, classpath, since, baseline, filter } = options;
  return (await runCheck({ directory, config, classpath, since, baseline, filter })).report;
}
async function findUsages(options) {
  return (await import("./usages-VBYWGEA5.js")).findWorkspaceUsages(options);
}
async function planRename(options) {
  const { directory, config, classpath, baseline, oldName, newName } = options;
  const { prepareRename } = await import("./rename-4WPOQIFA.js");
  return (await prepareRename({ directory, config, classpath, baseline, oldName, newName })).plan;
}
async function findUnused(options = {}) {
  const { findUnusedInWorkspace } = await import("./find-unused-LXJLSCGW.js");
  return findUnusedInWorkspace(await openWorkspace(options));
}
export {
  CheckError,
  check,
  findUnused,
  findUsages,
  planRename
};
