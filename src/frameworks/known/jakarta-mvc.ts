import type { Framework } from '../framework.js';

export const JAKARTA_MVC: Framework = {
  name: 'Jakarta MVC',
  packages: 'javax.mvc jakarta.mvc org.eclipse.krazo org.mvc-spec.ozark org.glassfish.ozark',
  artifacts: 'javax.mvc jakarta.mvc krazo ozark',
  implicitNames: 'mvc',
};
