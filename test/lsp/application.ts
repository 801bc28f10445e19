import { createFacelet, createProject } from '../support/project.js';

export const PAGE = 'src/main/webapp/page.xhtml';
export const OTHER_PAGE = 'src/main/webapp/other.xhtml';
export const PART = 'src/main/webapp/WEB-INF/part.xhtml';
export const BEAN = 'src/main/java/shop/Order.java';
export const BUNDLE = 'src/main/resources/texts.properties';
export const GERMAN_BUNDLE = 'src/main/resources/texts_de.properties';
export const CONFIG = '.github/jsf-el-check.yml';

export const FILES = {
  'pom.xml': `<project><groupId>shop</groupId><artifactId>shop</artifactId><packaging>war</packaging><dependencies>
    <dependency><groupId>jakarta.platform</groupId><artifactId>jakarta.jakartaee-api</artifactId>
      <version>10.0.0</version><scope>provided</scope></dependency></dependencies></project>`,
  [BEAN]: `package shop;
@jakarta.inject.Named @jakarta.enterprise.context.RequestScoped
public class Order {
  public int getTotal() { return 0; }
  public java.util.List<Line> getLines() { return null; }
  public Object getAnything() { return null; }
  public String remove(Line line) { return null; }
}
`,
  'src/main/java/shop/Line.java': `package shop;
public class Line {
  public enum State { OPEN, SHIPPED }
  public String getName() { return null; }
  public State getState() { return null; }
}
`,
  [BUNDLE]: 'title=Your order\ncart.empty=Nothing here\n',
  [GERMAN_BUNDLE]: 'title=Ihre Bestellung\ncart.empty=Nichts\n',
  'src/main/webapp/WEB-INF/faces-config.xml': `<faces-config><application><resource-bundle>
    <base-name>texts</base-name><var>msg</var></resource-bundle></application></faces-config>`,
  'src/main/webapp/resources/my/card.xhtml': createFacelet(
    '<cc:interface><cc:attribute name="heading"/></cc:interface><cc:implementation>#{cc.attrs.heading}</cc:implementation>',
  ),
  [PART]: createFacelet('<ui:composition>#{msg.title}</ui:composition>'),
  [PAGE]: createFacelet('#{order.total}'),
  [OTHER_PAGE]: createFacelet('#{order.total} #{order.getTotal()}<ui:include src="/WEB-INF/part.xhtml"/>'),
};

export function createApplication(files = {}) {
  return createProject({ ...FILES, ...files });
}
