import type { Framework } from '../framework.js';

export const AXON_IVY: Framework = {
  name: 'Axon Ivy',
  packages: 'com.axonivy.ivy ch.ivyteam.ivy',
  // An HTML dialog has its `data` and its `logic`.
  implicitNames: 'ivy data logic errorPage ivyAdvisor ivyFreyaTheme ivyWorkflowView',
  references: { suppliedDirectories: '/ivy-form/layouts/includes/' },
};
