import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  planWorkspaceRename,
  prepareRename
} from "./chunk-2AHIYZ6L.js";
import "./chunk-DQWKN2NM.js";
import "./chunk-FUSV3ZNR.js";
import "./chunk-MFZPX4BU.js";
import "./chunk-7HOYSNLW.js";
import "./chunk-2LK2QD6I.js";
import "./chunk-FVF5OPE3.js";
import "./chunk-FWBVNDJR.js";
import "./chunk-GXUJ7Z32.js";
import "./chunk-6VVTHHOI.js";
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
import "./chunk-IQM2EBOR.js";
import "./chunk-XT5YAWS3.js";
export {
  planWorkspaceRename,
  prepareRename
};
