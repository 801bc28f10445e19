import type { Framework } from '../framework.js';
import { CDI_CONTAINER } from './cdi/cdi.js';

/** Has no detection markers, so that its jars count as unavailable sources of names. */
export const DEMOISELLE: Framework = {
  name: 'Demoiselle',
  beanAnnotations: [
    {
      simpleNames: 'ViewController',
      packages: /^br\.gov\.frameworkdemoiselle\./,
      nameElements: [],
      container: CDI_CONTAINER,
    },
  ],
};
