// What a deployment descriptor looks like on each server.

const SUN = 'http://java.sun.com/xml/ns/javaee';
const JCP = 'http://xmlns.jcp.org/xml/ns/javaee';
const JAKARTA = 'https://jakarta.ee/xml/ns/jakartaee';

/** By the version of EL, those of Servlet and CDI that go with it. */
const VERSIONS = {
  3: { servlet: '4.0', cdi: '2.0' },
  4: { servlet: '5.0', cdi: '3.0' },
  5: { servlet: '6.0', cdi: '4.0' },
  6: { servlet: '6.1', cdi: '4.1' },
};

/** The attributes of the root elements of web.xml, beans.xml and faces-config.xml. */
export function getSchemaAttributes({ platform, settings: { el, faces } }) {
  const namespace = platform === 'javax' ? JCP : JAKARTA;
  return {
    WEB_SCHEMA: `xmlns="${namespace}" version="${VERSIONS[el].servlet}"`,
    BEANS_SCHEMA: `xmlns="${namespace}" version="${VERSIONS[el].cdi}"`,
    FACES_SCHEMA: `xmlns="${faces < 2.2 ? SUN : namespace}" version="${faces?.toFixed(1)}"`,
  };
}

/** Facelets are served as *.xhtml, and a JSP goes through Faces as *.faces. */
export const FACES_SERVLET = [
  '<servlet><servlet-name>faces</servlet-name><servlet-class>jakarta.faces.webapp.FacesServlet</servlet-class>',
  '<load-on-startup>1</load-on-startup></servlet>',
  '<servlet-mapping><servlet-name>faces</servlet-name><url-pattern>*.xhtml</url-pattern></servlet-mapping>',
  '<servlet-mapping><servlet-name>faces</servlet-name><url-pattern>*.faces</url-pattern></servlet-mapping>',
].join('\n');
