import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  __commonJS,
  __toESM
} from "./chunk-XT5YAWS3.js";

// node_modules/fastest-levenshtein/mod.js
var require_mod = __commonJS({
  "node_modules/fastest-levenshtein/mod.js"(exports) {
    "use strict";
    exports.__esModule = true;
    exports.distance = exports.closest = void 0;
    var peq = new Uint32Array(65536);
    var myers_32 = function(a, b) {
      var n = a.length;
      var m = b.length;
      var lst = 1 << n - 1;
      var pv = -1;
      var mv = 0;
      var sc = n;
      var i = n;
      while (i--) {
        peq[a.charCodeAt(i)] |= 1 << i;
      }
      for (i = 0; i < m; i++) {
        var eq = peq[b.charCodeAt(i)];
        var xv = eq | mv;
        eq |= (eq & pv) + pv ^ pv;
        mv |= ~(eq | pv);
        pv &= eq;
        if (mv & lst) {
          sc++;
        }
        if (pv & lst) {
          sc--;
        }
        mv = mv << 1 | 1;
        pv = pv << 1 | ~(xv | mv);
        mv &= xv;
      }
      i = n;
      while (i--) {
        peq[a.charCodeAt(i)] = 0;
      }
      return sc;
    };
    var myers_x = function(b, a) {
      var n = a.length;
      var m = b.length;
      var mhc = [];
      var phc = [];
      var hsize = Math.ceil(n / 32);
      var vsize = Math.ceil(m / 32);
      for (var i = 0; i < hsize; i++) {
        phc[i] = -1;
        mhc[i] = 0;
      }
      var j = 0;
      for (; j < vsize - 1; j++) {
        var mv_1 = 0;
        var pv_1 = -1;
        var start_1 = j * 32;
        var vlen_1 = Math.min(32, m) + start_1;
        for (var k = start_1; k < vlen_1; k++) {
          peq[b.charCodeAt(k)] |= 1 << k;
        }
        for (var i = 0; i < n; i++) {
          var eq = peq[a.charCodeAt(i)];
          var pb = phc[i / 32 | 0] >>> i & 1;
          var mb = mhc[i / 32 | 0] >>> i & 1;
          var xv = eq | mv_1;
          var xh = ((eq | mb) & pv_1) + pv_1 ^ pv_1 | eq | mb;
          var ph = mv_1 | ~(xh | pv_1);
          var mh = pv_1 & xh;
          if (ph >>> 31 ^ pb) {
            phc[i / 32 | 0] ^= 1 << i;
          }
          if (mh >>> 31 ^ mb) {
            mhc[i / 32 | 0] ^= 1 << i;
          }
          ph = ph << 1 | pb;
          mh = mh << 1 | mb;
          pv_1 = mh | ~(xv | ph);
          mv_1 = ph & xv;
        }
        for (var k = start_1; k < vlen_1; k++) {
          peq[b.charCodeAt(k)] = 0;
        }
      }
      var mv = 0;
      var pv = -1;
      var start = j * 32;
      var vlen = Math.min(32, m - start) + start;
      for (var k = start; k < vlen; k++) {
        peq[b.charCodeAt(k)] |= 1 << k;
      }
      var score = m;
      for (var i = 0; i < n; i++) {
        var eq = peq[a.charCodeAt(i)];
        var pb = phc[i / 32 | 0] >>> i & 1;
        var mb = mhc[i / 32 | 0] >>> i & 1;
        var xv = eq | mv;
        var xh = ((eq | mb) & pv) + pv ^ pv | eq | mb;
        var ph = mv | ~(xh | pv);
        var mh = pv & xh;
        score += ph >>> m - 1 & 1;
        score -= mh >>> m - 1 & 1;
        if (ph >>> 31 ^ pb) {
          phc[i / 32 | 0] ^= 1 << i;
        }
        if (mh >>> 31 ^ mb) {
          mhc[i / 32 | 0] ^= 1 << i;
        }
        ph = ph << 1 | pb;
        mh = mh << 1 | mb;
        pv = mh | ~(xv | ph);
        mv = ph & xv;
      }
      for (var k = start; k < vlen; k++) {
        peq[b.charCodeAt(k)] = 0;
      }
      return score;
    };
    var distance2 = function(a, b) {
      if (a.length < b.length) {
        var tmp = b;
        b = a;
        a = tmp;
      }
      if (b.length === 0) {
        return a.length;
      }
      if (a.length <= 32) {
        return myers_32(a, b);
      }
      return myers_x(a, b);
    };
    exports.distance = distance2;
    var closest = function(str, arr) {
      var min_distance = Infinity;
      var min_index = 0;
      for (var i = 0; i < arr.length; i++) {
        var dist = distance2(str, arr[i]);
        if (dist < min_distance) {
          min_distance = dist;
          min_index = i;
        }
      }
      return arr[min_index];
    };
    exports.closest = closest;
  }
});

// src/config/rule-ids.ts
var RULE_IDS = [
  "syntax-error",
  "unknown-variable",
  "unknown-property",
  "unknown-method",
  "invalid-arguments",
  "unknown-function",
  "invalid-signature",
  "read-only-property",
  "invalid-operand",
  "unknown-enum-constant",
  "unknown-message-key",
  "missing-translation",
  "invalid-message-format",
  "missing-include",
  "unknown-attribute",
  "missing-attribute",
  "unknown-tag",
  "unknown-tag-attribute",
  "invalid-attribute-value",
  "unknown-event",
  "unknown-facet",
  "misplaced-tag",
  "unknown-class",
  "unknown-outcome",
  "missing-resource",
  "unknown-converter",
  "unknown-component",
  "duplicate-id",
  "unknown-widget",
  "misplaced-form",
  "build-time-variable",
  "unconvertible-value",
  "ineffective-tag",
  "invalid-ajax-target",
  "missing-head",
  "unescaped-request-data",
  "unsafe-include",
  "not-portable",
  "deprecated-tag",
  "malformed-file",
  "limit-exceeded",
  "undeclared-type",
  "unused-ignore",
  "unverified"
];
var SEVERITIES = ["error", "warning", "note"];
function compareSeverities(a, b) {
  return SEVERITIES.indexOf(a) - SEVERITIES.indexOf(b);
}

// src/support/nearest-name.ts
var import_fastest_levenshtein = __toESM(require_mod(), 1);
var MIN_LONG_NAME_LENGTH = 10;
function isTransposition(a, b) {
  if (a.length !== b.length) return false;
  let index = 0;
  while (index < a.length && a[index] === b[index]) index++;
  return a[index] === b[index + 1] && a[index + 1] === b[index] && a.slice(index + 2) === b.slice(index + 2);
}
function getEditDistance(a, b) {
  const [first, second] = [a.toLowerCase(), b.toLowerCase()];
  const editCount = (0, import_fastest_levenshtein.distance)(first, second);
  return editCount === 2 && isTransposition(first, second) ? 1 : editCount;
}
function findNearestName(name, candidates) {
  let best;
  let bestDistance = Math.min(3, Math.max(1, Math.floor(name.length / 4)));
  for (const candidate of candidates) {
    if (candidate === name || Math.abs(candidate.length - name.length) > bestDistance) continue;
    const editCount = getEditDistance(name, candidate);
    if (editCount >= name.length) continue;
    if (editCount < bestDistance || editCount === bestDistance && (best === void 0 || candidate < best)) {
      best = candidate;
      bestDistance = editCount;
    }
  }
  return best;
}
function removeDigits(name) {
  return name.replace(/\d+/g, "");
}
function isTypo(name, candidate, options = {}) {
  const {
    maxEdits = candidate.length >= MIN_LONG_NAME_LENGTH ? 2 : 1,
    minLength = 0,
    isStrict = false,
    toStem = (text) => removeDigits(text.toLowerCase())
  } = options;
  const editCount = isStrict ? (0, import_fastest_levenshtein.distance)(name, candidate) : getEditDistance(name, candidate);
  if (editCount === 0) return true;
  if (editCount > maxEdits || Math.max(name.length, candidate.length) < minLength) return false;
  return !toStem || toStem(name) !== toStem(candidate);
}

export {
  findNearestName,
  removeDigits,
  isTypo,
  RULE_IDS,
  SEVERITIES,
  compareSeverities
};
