import { CONDITIONAL } from '../component.js';
import type { Framework } from '../framework.js';
import { VALUE_OR_METHOD, toPageScoped, createTypedVariable, type TagTable } from '../tag.js';

const TAGS: TagTable = {
  namespace: 'http://www.springframework.org/security/tags',
  defaultUse: VALUE_OR_METHOD,
  specs: {
    'authorize accesscontrollist': { variables: { var: toPageScoped(createTypedVariable('java.lang.Boolean')) } },
  },
};

export const SPRING_SECURITY: Framework = {
  name: 'Spring Security',
  packages: 'org.springframework.security',
  artifacts: 'spring-security spring-boot-starter-security security-spring-boot',
  uris: 'springframework.org/schema/security springframework.org/security',
  implicitNames: `_csrf=org.springframework.security.web.csrf.CsrfToken
    SPRING_SECURITY_LAST_EXCEPTION=java.lang.RuntimeException SPRING_SECURITY_CONTEXT
    SPRING_SECURITY_LAST_USERNAME=String SPRING_SECURITY_403_EXCEPTION=java.lang.RuntimeException`,
  tags: [TAGS],
  components: [{ namespaces: `${TAGS.namespace} https://joinfaces.org/security`, common: CONDITIONAL, specs: {} }],
};
