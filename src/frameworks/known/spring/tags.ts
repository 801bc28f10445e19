import { createBeanVariable, toPageScoped, PAGE_SCOPED_STRING, type TagTable, VALUE } from '../../tag.js';

export const SPRING_TAGS: readonly TagTable[] = [
  {
    namespace: 'http://www.springframework.org/tags',
    defaultUse: VALUE,
    specs: {
      'message theme transform url': { variables: { var: PAGE_SCOPED_STRING } },
      eval: { variables: { var: toPageScoped(createBeanVariable()) } },
      bind: { fixedVariables: { status: 'org.springframework.web.servlet.support.BindStatus' } },
      hasBindErrors: { fixedVariables: { errors: 'org.springframework.validation.Errors' } },
      nestedPath: { fixedVariables: { nestedPath: 'java.lang.String' } },
    },
  },
  {
    namespace: 'http://www.springframework.org/tags/form',
    defaultUse: VALUE,
    specs: {
      errors: { fixedVariables: { messages: 'java.util.List<String>' } },
      option: { fixedVariables: { value: 'java.lang.Object', displayValue: 'java.lang.String' } },
    },
  },
];
