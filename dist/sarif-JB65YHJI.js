import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  buildSarif,
  renderSarif
} from "./chunk-UFDNKMHQ.js";
import "./chunk-RGEC3PYV.js";
import "./chunk-PIQNP7FV.js";
import "./chunk-JEND4SE7.js";
import "./chunk-SJYIZGPQ.js";
import "./chunk-5Z2WNCIC.js";
import "./chunk-SXZE6F3Q.js";
import "./chunk-2A3T2DZF.js";
import "./chunk-YFGPZVLX.js";
import "./chunk-OG2TH6AE.js";
import "./chunk-QGS4SLDC.js";
import "./chunk-PMMNXEI4.js";
import "./chunk-J7ZQPLVP.js";
import "./chunk-IQM2EBOR.js";
import "./chunk-XT5YAWS3.js";
export {
  buildSarif,
  renderSarif
};
