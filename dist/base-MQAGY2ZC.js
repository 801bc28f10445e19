import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  NO_BASE_NOTICE,
  openBase
} from "./chunk-SNWJYHEM.js";
import "./chunk-T4G364S4.js";
import "./chunk-WVF3FRV6.js";
import "./chunk-NPSY67QQ.js";
import "./chunk-SXZE6F3Q.js";
import "./chunk-2A3T2DZF.js";
import "./chunk-I6EGIPOK.js";
import "./chunk-YFGPZVLX.js";
import "./chunk-QGS4SLDC.js";
import "./chunk-PMMNXEI4.js";
import "./chunk-J7ZQPLVP.js";
import "./chunk-IQM2EBOR.js";
import "./chunk-XT5YAWS3.js";
export {
  NO_BASE_NOTICE,
  openBase
};
