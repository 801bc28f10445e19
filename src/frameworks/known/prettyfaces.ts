import type { Framework } from '../framework.js';

export const PRETTYFACES: Framework = {
  name: 'PrettyFaces',
  packages: 'com.ocpsoft.pretty',
  artifacts: 'prettyfaces rewrite-config-prettyfaces',
  uris: 'ocpsoft.com/prettyfaces ocpsoft.org/prettyfaces',
  references: { findOutcomes: () => [] },
  implicitNames: 'prettyContext',
};
