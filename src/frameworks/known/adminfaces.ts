import type { Framework } from '../framework.js';

export const ADMINFACES: Framework = {
  name: 'AdminFaces',
  packages: 'com.github.adminfaces',
  artifacts: 'admin-template adminfaces',
  uris: 'github.com/adminfaces',
  implicitNames: 'adminSession',
  jars: [['com.github.adminfaces:admin-template', '1.6.1', 'MIT']],
};
