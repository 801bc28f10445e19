import type { Framework } from '../framework.js';

export const JBOSS_EL: Framework = {
  name: 'JBoss EL',
  packages: 'org.jboss.el',
  artifacts: 'jboss-el-2 jboss-el.jar',
  hasJbossEl: true,
};
