# The effects of wrong ids, duplicate ids and misplaced forms, each with a valid counterpart. The servers have
# PrimeFaces 12, 14 and 15. A context parameter identifies the Faces implementation for the checker.

Mojarra:
  on: [mojarra-2.3, mojarra-4.0, mojarra-4.1]
  libraries: [primefaces]
  files:
    WEB-INF/web.xml: >-
      <web-app $WEB_SCHEMA><context-param><param-name>com.sun.faces.numberOfLogicalViews</param-name>
      <param-value>20</param-value></context-param>$FACES_SERVLET</web-app>
    WEB-INF/beans.xml: &beans <beans $BEANS_SCHEMA bean-discovery-mode="annotated"/>
    shop/Item.java: &item >-
      @jakarta.inject.Named @jakarta.enterprise.context.RequestScoped
      public class Item { public void save() {} $NAME }
  cases: &cases
    update:
      each:
        IDS:
          [
            total,
            ':order:total',
            'order:total',
            top,
            '@form:total',
            'lines:cell',
            totl,
            ':total',
            cell,
            '@form:totl',
            'total totl',
            'totl cell',
            '@from',
          ]
      page: >-
        <h:head/><h:outputText id="top"/><h:form id="order"><h:outputText id="total"/>
        <h:dataTable id="lines"><h:column><h:outputText id="cell"/></h:column></h:dataTable>
        <p:commandButton update="$IDS"/></h:form>
    from an inner container:
      each:
        TAG:
          a button in tabs: '<p:tabView><p:tab><p:commandButton process="$ID"/></p:tab></p:tabView>'
          the behaviour of tabs: '<p:tabView><p:ajax event="tabChange" update="$ID"/><p:tab/></p:tabView>'
          a label in a subview: '<f:subview id="part"><p:outputLabel for="$ID"/></f:subview>'
          f:ajax in a subview: '<f:subview id="part"><h:commandButton><f:ajax render="$ID"/></h:commandButton></f:subview>'
        ID: [':order:total', total]
      page: <h:head/><h:form id="order"><h:inputText id="total"/>$TAG</h:form>
    other tags:
      each:
        TAG:
          p:message: '<p:message for="$ID"/>'
          p:ajax: '<p:inputText><p:ajax update="$ID"/></p:inputText>'
          p:commandLink: '<p:commandLink update="$ID"/>'
          p:menuitem: '<p:menu><p:menuitem value="a" update="$ID"/></p:menu>'
          p:remoteCommand: '<p:remoteCommand name="a" update="$ID"/>'
          p:poll: '<p:poll update="$ID"/>'
          p:hotkey: '<p:hotkey bind="a" update="$ID"/>'
          p:splitButton: '<p:splitButton update="$ID"/>'
          f:ajax: '<h:commandButton><f:ajax render="$ID"/></h:commandButton>'
          h:message: '<h:message for="$ID"/>'
        ID: [total, totl]
      page: <h:head/><h:form><h:inputText id="total"/>$TAG</h:form>
    a button that does not look:
      each:
        {
          HOW:
            ['ajax="false"', 'type="button"', 'rendered="false"', 'ignoreComponentNotFound="true"', 'disabled="true"'],
        }
      page: <h:head/><h:form><p:commandButton update="totl" $HOW/></h:form>
    a composite:
      each: { ID: ['box:inner', 'box:more:child', inner, 'box:child'] }
      page: >-
        <h:head/><h:form><my:box id="box"><h:outputText id="child"/></my:box><p:commandButton update="$ID"/></h:form>
      files:
        my/box.xhtml: >-
          <html $NAMESPACES><cc:interface/><cc:implementation><h:outputText id="inner"/>
          <f:subview id="more"><cc:insertChildren/></f:subview></cc:implementation></html>
    no prefix:
      each: { ID: [':total', ':order:total'] }
      page: <h:head/><h:form id="order" prependId="false"><h:outputText id="total"/><p:commandButton update="$ID"/></h:form>
    the same id:
      each:
        SECOND:
          beside it: '<h:outputText id="total"/>'
          not rendered: '<h:outputText id="total" rendered="false"/>'
          in a dialog: '<p:dialog><h:outputText id="total"/></p:dialog>'
          in a subview: '<f:subview id="part"><h:outputText id="total"/></f:subview>'
          under a false c:if: '<c:if test="false"><h:outputText id="total"/></c:if>'
          on markup: '<p id="total"/>'
      page: <h:head/><h:form><h:outputText id="total"/>$SECOND</h:form>
    the same id with no form:
      page: <h:outputText id="total"/><h:outputText id="total"/>
    a command:
      each:
        PLACE: { in a form: '<h:form>$TAG</h:form>', outside: '$TAG' }
        TAG:
          h:commandButton: '<h:commandButton action="#{item.save}"/>'
          p:commandButton: '<p:commandButton action="#{item.save}" ajax="false"/>'
          p:commandLink: '<p:commandLink action="#{item.save}" ajax="false"/>'
      page: <h:head/>$PLACE
    a form:
      each: { FORMS: { beside another: '<h:form/><h:form/>', in another: '<h:form><h:form/></h:form>' } }
      page: $FORMS
    a widget:
      each: { WIDGET: [cart, crat] }
      page: <h:head/><p:dialog widgetVar="cart"/><p:button onclick="PF('$WIDGET').show()"/>

MyFaces:
  on: [myfaces-2.3, myfaces-4.0, myfaces-4.1]
  libraries: [primefaces]
  files:
    WEB-INF/web.xml: >-
      <web-app $WEB_SCHEMA><context-param><param-name>org.apache.myfaces.NUMBER_OF_VIEWS_IN_SESSION</param-name>
      <param-value>20</param-value></context-param>$FACES_SERVLET</web-app>
    WEB-INF/beans.xml: *beans
    shop/Item.java: *item
  cases: *cases
