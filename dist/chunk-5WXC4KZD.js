import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  CheckError
} from "./chunk-IQM2EBOR.js";

// src/config/config-error.ts
function createConfigError(location, message) {
  if (!location) return new CheckError(`config: ${message}`);
  const { line, column } = location.file.getPosition(location.start);
  return new CheckError(`${location.file.path}:${line}:${column}: ${message}`);
}

export {
  createConfigError
};
