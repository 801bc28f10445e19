#!/usr/bin/env node
import { createRequire as createBundleRequire } from 'node:module';
const require = createBundleRequire(import.meta.url);
import {
  EXIT_CODES
} from "./chunk-BRBY3Q4H.js";
import "./chunk-XT5YAWS3.js";

// src/cli/bin.ts
import nodeModule from "node:module";
var MIN_NODE_VERSION = 24;
if (Number.parseInt(process.versions.node, 10) < MIN_NODE_VERSION) {
  console.error(`jsf-el-check: Node ${MIN_NODE_VERSION} or later is required; this is Node ${process.versions.node}.`);
  process.exitCode = EXIT_CODES.couldNotCheck;
} else {
  nodeModule.enableCompileCache();
  await import("./main-RVFYFJP3.js");
}
