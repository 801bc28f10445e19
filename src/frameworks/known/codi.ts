import type { Framework } from '../framework.js';

export const CODI: Framework = {
  name: 'MyFaces CODI',
  packages: 'org.apache.myfaces.extensions.cdi',
  artifacts: 'myfaces-extcdi',
  implicitNames: 'currentWindow currentWindowContext messageContext projectStage',
  groupsWithBeans: 'org.apache.myfaces.extensions.cdi',
};
