import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  decapitalize
} from "./chunk-6HTB4KTZ.js";
import {
  getTypeKey
} from "./chunk-PMMNXEI4.js";

// src/changes/members.ts
function parseAccessorName({ name }) {
  const [, prefix, suffix] = /^(get|is|set)(.+)$/.exec(name) ?? [];
  if (prefix === void 0 || suffix === void 0) return void 0;
  return { prefix, property: decapitalize(suffix) };
}
function getSignatureKey(method) {
  const { isPublic, isStatic, isDefault, isVarargs, typeParameters, parameters, returnType } = method;
  const types = [returnType, ...parameters].map(getTypeKey);
  return JSON.stringify([isPublic, isStatic, isDefault, isVarargs, typeParameters, types]);
}

export {
  parseAccessorName,
  getSignatureKey
};
