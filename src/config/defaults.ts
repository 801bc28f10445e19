import type { Config } from './config.js';

/** The values used when there is no config, and for each key that a config omits. */
export const DEFAULT_CONFIG: Config = {
  isChecked: () => true,
  isEntryPoint: () => false,
  facesConfig: undefined,
  spring: undefined,
  selectingPatterns: [],
  annotations: new Map(),
  variables: new Map(),
  localVariables: new Map(),
  properties: new Map(),
  tags: [],
  bundles: new Map(),
  classpath: [],
  runtime: {},
  ignore: [],
  only: [],
  rules: new Map(),
  baseline: undefined,
};
