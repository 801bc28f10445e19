#!/usr/bin/env node
// The command's entry point. It imports the rest dynamically, because the compile cache covers only later imports.
import nodeModule from 'node:module';
import { EXIT_CODES } from './exit-code.js';

const MIN_NODE_VERSION = 24;

if (Number.parseInt(process.versions.node, 10) < MIN_NODE_VERSION) {
  console.error(`jsf-el-check: Node ${MIN_NODE_VERSION} or later is required; this is Node ${process.versions.node}.`);
  process.exitCode = EXIT_CODES.couldNotCheck;
} else {
  nodeModule.enableCompileCache();
  await import('./main.js');
}
