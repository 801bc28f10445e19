import type { Framework } from '../framework.js';

export const URL_REWRITING: Framework = {
  name: 'URL rewriting',
  packages: 'org.ocpsoft.rewrite com.ocpsoft.rewrite org.tuckey',
  artifacts: 'rewrite-servlet urlrewrite urlrewritefilter',
  references: { findOutcomes: () => [] },
};
