import { JSP_NAMESPACE } from '../../pages/page.js';
import { type ComponentTable, CONDITIONAL, HANDLER, DYNAMIC_CHILDREN } from '../component.js';
import type { Framework } from '../framework.js';
import {
  CONDITION,
  createElementVariable,
  toPageScoped,
  PAGE_SCOPED_STRING,
  createTypedVariable,
  type TagTable,
  VALUE,
  type TagVariable,
} from '../tag.js';

const LOOP_STATUS: TagVariable = {
  ...createTypedVariable('jakarta.servlet.jsp.jstl.core.LoopTagStatus', 'com.sun.faces.facelets.tag.IterationStatus'),
  isInVariableMapper: true,
};

const CORE: TagTable = {
  namespace: 'jakarta.tags.core',
  legacyNamespaces: 'jakarta.tags.core_rt',
  catalogue: 'jstl-core',
  defaultUse: VALUE,
  specs: {
    set: { role: 'set' },
    'if when otherwise': { role: 'branch', attributeUses: { test: CONDITION } },
    if: { variables: { var: toPageScoped(createTypedVariable('java.lang.Boolean')) } },
    forEach: {
      variables: { var: { ...createElementVariable('items'), isInVariableMapper: true }, varStatus: LOOP_STATUS },
    },
    forTokens: { variables: { var: createTypedVariable('java.lang.String'), varStatus: LOOP_STATUS } },
    catch: { variables: { var: toPageScoped(createTypedVariable('java.lang.Throwable')) } },
    'url import': { variables: { var: PAGE_SCOPED_STRING, varReader: createTypedVariable('java.io.Reader') } },
  },
};

const FORMAT: TagTable = {
  namespace: 'jakarta.tags.fmt',
  legacyNamespaces: 'jakarta.tags.fmt_rt',
  catalogue: 'jstl-fmt',
  defaultUse: VALUE,
  specs: {
    'message formatNumber formatDate': { variables: { var: PAGE_SCOPED_STRING } },
    parseNumber: { variables: { var: toPageScoped(createTypedVariable('java.lang.Number')) } },
    parseDate: { variables: { var: toPageScoped(createTypedVariable('java.util.Date')) } },
    setTimeZone: { variables: { var: toPageScoped(createTypedVariable('java.util.TimeZone')) } },
    setBundle: {
      variables: { var: toPageScoped(createTypedVariable('jakarta.servlet.jsp.jstl.fmt.LocalizationContext')) },
    },
  },
};

const ACTIONS: TagTable = {
  namespace: JSP_NAMESPACE,
  defaultUse: VALUE,
  specs: {
    useBean: { role: 'use-bean' },
    'include forward': { role: 'request-include' },
    'directive.include': { role: 'static-include' },
    'directive.taglib': { role: 'taglib' },
    attribute: { role: 'attribute' },
    'doBody invoke': {
      variables: { var: PAGE_SCOPED_STRING, varReader: toPageScoped(createTypedVariable('java.io.Reader')) },
    },
  },
};

const FUNCTIONS: TagTable = {
  namespace: 'jakarta.tags.functions',
  defaultDeclaration: { prefix: 'fn', namespace: 'http://java.sun.com/jsp/jstl/functions' },
  catalogue: 'jstl-functions',
  isVersionIndependent: true,
  defaultUse: VALUE,
  specs: {},
};

const COMPONENT_TABLE: ComponentTable = {
  namespaces: [CORE, FORMAT, ACTIONS].map(({ namespace }) => namespace).join(' '),
  common: HANDLER,
  specs: {
    'if when otherwise catch': CONDITIONAL,
    'forEach forTokens': { kind: 'loop' },
    'import doBody invoke': DYNAMIC_CHILDREN,
    'if when forEach': { buildTimeAttributes: /^(?:test|items|begin|end|step)$/ },
    'set out param attribute': { hasCapturedBody: true },
  },
};

export const JSP: Framework = {
  name: 'JSP',
  descriptors: [
    { kind: 'tld', rootElements: 'taglib' },
    { kind: 'web-app', rootElements: 'web-app' },
    { kind: 'web-fragment', rootElements: 'web-fragment' },
  ],
  dataModelClasses: 'java.sql.ResultSet jakarta.servlet.jsp.jstl.sql.Result javax.servlet.jsp.jstl.sql.Result',
  references: {
    products: [
      {
        name: 'jstl',
        title: 'JSTL',
        isJspOnly: true,
        jars: [['javax.servlet:jstl', '1.2', 'CDDL-1.1 or GPL-2.0 with the Classpath exception']],
      },
    ],
  },
  tags: [CORE, FORMAT, FUNCTIONS, ACTIONS],
  namespaceRewrites: [[/^http:\/\/(?:java\.sun\.com|xmlns\.jcp\.org)\/(?:jsp\/)?jstl\//, 'jakarta.tags.']],
  jars: [
    ['javax.servlet:jstl', '1.2', 'CDDL-1.1 or GPL-2.0 with the Classpath exception'],
    ['org.glassfish.web:jakarta.servlet.jsp.jstl', '3.0.1', 'EPL-2.0 or GPL-2.0 with the Classpath exception'],
  ],
  components: [COMPONENT_TABLE],
};
