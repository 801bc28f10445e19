import type { Framework } from '../framework.js';
import { VALUE_OR_METHOD, PAGE_SCOPED_STRING, type TagTable } from '../tag.js';

const TAGS: TagTable = {
  namespace: 'http://xmlns.jcp.org/portlet_3_0',
  legacyNamespaces: 'http://java.sun.com/portlet http://java.sun.com/portlet_2_0',
  defaultUse: VALUE_OR_METHOD,
  specs: { 'actionURL renderURL resourceURL namespace': { variables: { var: PAGE_SCOPED_STRING } } },
};

export const PORTLETS: Framework = {
  name: 'a portlet bridge',
  packages:
    'javax.portlet jakarta.portlet org.apache.myfaces.portlet-bridge org.jboss.portletbridge com.liferay.faces.bridge',
  artifacts: 'portlet portletbridge com.liferay.faces.bridge liferay-faces-bridge',
  uris: 'java.sun.com/portlet xmlns.jcp.org/portlet java.sun.com/xml/ns/portlet xmlns.jcp.org/xml/ns/portlet',
  // Faces defines `request`, `session` and `application` by the ExternalContext.
  implicitNames: `request=javax.portlet.PortletRequest session=javax.portlet.PortletSession
    application=javax.portlet.PortletContext
    portletConfig portletSession portletSessionScope portletPreferences portletPreferencesValues renderRequest
    renderResponse actionRequest actionResponse eventRequest eventResponse resourceRequest resourceResponse
    httpSessionScope mutablePortletPreferencesValues bridgeConfig bridgeContext portletContext portletRequest
    portletResponse headerRequest headerResponse renderParams actionParams resourceParams portletMode windowState`,
  descriptors: [{ kind: 'portlets', rootElements: 'portlet-app' }],
  tags: [TAGS],
  groupsWithBeans: 'org.apache.portals org.jboss.portletbridge',
};
