import type { Framework } from '../framework.js';

export const PICKETLINK: Framework = {
  name: 'PicketLink',
  packages: 'org.picketlink',
  artifacts: 'picketlink',
  implicitNames: 'identity loginCredentials',
};
