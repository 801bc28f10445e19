# Which text of a JSP is evaluated as EL. A misspelled property fails only in evaluated text.

web.xml:
  on: &jaspers [jasper-9.0, jasper-10.0, jasper-10.1, jasper-11.0]
  each:
    WEB:
      absent: $ABSENT
      '2.3': >-
        <!DOCTYPE web-app PUBLIC "-//Sun Microsystems, Inc.//DTD Web Application 2.3//EN"
        "http://java.sun.com/dtd/web-app_2_3.dtd"><web-app/>
      '2.4': <web-app xmlns="http://java.sun.com/xml/ns/j2ee" version="2.4"/>
      '2.5': <web-app xmlns="http://java.sun.com/xml/ns/javaee" version="2.5"/>
      current: <web-app $WEB_SCHEMA/>
      no version: <web-app/>
      el-ignored: >-
        <web-app $WEB_SCHEMA><jsp-config><jsp-property-group><url-pattern>*.jsp</url-pattern>
        <el-ignored>true</el-ignored></jsp-property-group></jsp-config></web-app>
      deferred-syntax-allowed-as-literal: >-
        <web-app $WEB_SCHEMA><jsp-config><jsp-property-group><url-pattern>*.jsp</url-pattern>
        <deferred-syntax-allowed-as-literal>true</deferred-syntax-allowed-as-literal></jsp-property-group></jsp-config></web-app>
  files:
    WEB-INF/web.xml: $WEB
    shop/Item.java: &item 'public class Item { $NAME }'
  cases:
    in:
      each:
        TEXT:
          $ in text: '[${item.$READ}]'
          $ in a tag's attribute: '[<c:out value="${item.$READ}"/>]'
          '# in text': '[#{item.$READ}]'
          $ with isELIgnored false: '<%@ page isELIgnored="false" %>[${item.$READ}]'
        READ: &twins [name, nmae]
      jsp: &page '<jsp:useBean id="item" class="shop.Item"/>$TEXT'

a page:
  on: *jaspers
  files:
    WEB-INF/web.xml: <web-app $WEB_SCHEMA/>
    shop/Item.java: *item
  cases:
    in:
      each:
        TEXT:
          $ in an attribute of HTML: '<a title="[${item.$READ}]"></a>'
          $ in an HTML comment: '<!-- [${item.$READ}] -->'
          $ in a JSP comment: '<%-- [${item.$READ}] --%>'
          $ in a scriptlet: '[<%= "${item.$READ}" %>]'
          $ escaped: '[\${item.$READ}]'
          $ with isELIgnored: '<%@ page isELIgnored="true" %>[${item.$READ}]'
          '# in an attribute of HTML': '<a title="[#{item.$READ}]"></a>'
          '# in an HTML comment': '<!-- [#{item.$READ}] -->'
          '# in a JSP comment': '<%-- [#{item.$READ}] --%>'
          '# escaped': '[\#{item.$READ}]'
          '# with deferredSyntaxAllowedAsLiteral': '<%@ page deferredSyntaxAllowedAsLiteral="true" %>[#{item.$READ}]'
          '# in an attribute that is not deferred': '[<c:out value="#{item.$READ}"/>]'
          '# in an attribute that is deferred': '<c:set var="kept" value="#{item.$READ}"/>[${kept}]'
        READ: *twins
      jsp: *page
    reads:
      each:
        TEXT:
          - '[${nobody.name}]'
          - '[${item.}]'
          - '[${item.getName()}]'
          - '[${Integer.MAX_VALUE}]'
          - '[${Integer.MAX_VALEU}]'
          - '<%@ page import="java.time.DayOfWeek" %>[${DayOfWeek.MONDAY}]'
          - '[${DayOfWeek.MONDAY}]'
      jsp: *page

a view:
  on: [mojarra-1.2, mojarra-2.3, mojarra-3.0, myfaces-1.2, myfaces-2.3]
  each:
    SCHEMA:
      '2.4': xmlns="http://java.sun.com/xml/ns/j2ee" version="2.4"
      current: $WEB_SCHEMA
  files:
    WEB-INF/web.xml: <web-app $SCHEMA>$FACES_SERVLET</web-app>
    WEB-INF/beans.xml: <beans $BEANS_SCHEMA bean-discovery-mode="all"/>
    WEB-INF/faces-config.xml: >-
      <faces-config $FACES_SCHEMA><managed-bean><managed-bean-name>item</managed-bean-name>
      <managed-bean-class>shop.Item</managed-bean-class><managed-bean-scope>request</managed-bean-scope>
      </managed-bean></faces-config>
    shop/Item.java: *item
  cases:
    in:
      each:
        TEXT:
          '# in an attribute': '<h:outputText value="[#{item.$READ}]"/>'
          $ in an attribute: '<h:outputText value="[${item.$READ}]"/>'
          '# in text': '[#{item.$READ}]'
          $ in text: '[${item.$READ}]'
        READ: *twins
      view: $TEXT
