import type { Framework } from '../framework.js';

export const SHIRO: Framework = {
  name: 'Apache Shiro',
  packages: 'org.apache.shiro',
  artifacts: 'shiro-web',
  implicitNames: 'shiroLoginFailure=String',
};
