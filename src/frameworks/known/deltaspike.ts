import type { Framework } from '../framework.js';

export const DELTASPIKE: Framework = {
  name: 'DeltaSpike',
  packages: 'org.apache.deltaspike',
  artifacts: 'deltaspike',
  uris: 'deltaspike.apache.org',
  implicitNames: 'dsWindowContext dsPostRequestToken',
  components: [{ namespaces: 'http://deltaspike.apache.org/jsf', specs: {} }],
};
