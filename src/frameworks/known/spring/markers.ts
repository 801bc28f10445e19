import type { Framework } from '../../framework.js';

export const SPRING_MARKERS: Framework = {
  name: 'Spring',
  packages: 'org.springframework org.joinfaces',
  artifacts: 'spring-web spring-webmvc spring-context',
  uris: 'springframework.org',
};
