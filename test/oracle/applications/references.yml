# The effects of an unresolved reference outside EL, each with a valid counterpart.

Facelets:
  on: [mojarra-2.3, mojarra-4.1, myfaces-2.3, myfaces-4.1]
  libraries: [primefaces]
  imports:
    [
      jakarta.faces.component.UIComponent,
      jakarta.faces.context.FacesContext,
      jakarta.faces.convert.*,
      jakarta.faces.validator.*,
    ]
  files:
    WEB-INF/beans.xml: <beans $BEANS_SCHEMA bean-discovery-mode="annotated"/>
    # Weld needs at least one bean to start, and Faces 2.3 and later needs Weld.
    shop/Item.java: &item '@jakarta.enterprise.context.RequestScoped public class Item {}'
    orders.xhtml: <p>[orders]</p>
    resources/shop/1_0/site.css: 'p {}'
    shop/Money.java: >-
      @FacesConverter("money") public class Money implements Converter {
      public Object getAsObject(FacesContext context, UIComponent component, String text) { return text; }
      public String getAsString(FacesContext context, UIComponent component, Object value) { return "[money]"; } }
    shop/StockConverter.java: '@FacesConverter(forClass = Money.class) public class StockConverter extends Money {}'
    shop/Postcode.java: >-
      @FacesValidator public class Postcode implements Validator {
      public void validate(FacesContext context, UIComponent component, Object value) {} }
  cases:
    markup:
      each:
        TEXT:
          well-formed: '<p title="a &amp; b">[page]<br/></p>'
          an open tag: '<p>[page]<br></p>'
          a bare ampersand: '<p title="a & b">[page]</p>'
          an attribute twice: '<p title="a" title="b">[page]</p>'
          two dashes in a comment: '<!-- a -- b -->[page]'
          an undeclared prefix: '<x:panel>[page]</x:panel>'
          an open tag in dead text: '<ui:composition>[page]</ui:composition><br>'
      page: $TEXT
    an entity of HTML:
      each:
        PROLOG:
          no DOCTYPE: ''
          the DOCTYPE of HTML: <!DOCTYPE html>
          a DTD: <!DOCTYPE html PUBLIC "-//W3C//DTD XHTML 1.0 Strict//EN" "http://www.w3.org/TR/xhtml1/DTD/xhtml1-strict.dtd">
      document: $PROLOG<html $NAMESPACES>[page]&nbsp;</html>
    a tag that is not rendered:
      each: { TAG: ['h:outputText', 'h:outputTxt', 'p:spacer', 'p:spaser', 'c:out'] }
      page: '[page]<$TAG rendered="false"/>'
    a tag of the pass-through namespace:
      page: '[page]<pt:spacer xmlns:pt="http://xmlns.jcp.org/jsf/passthrough"/>'
    a namespace:
      each: { URI: { right: 'http://java.sun.com/jsf/html', misspelt: 'http://java.sun.com/jsf/htlm' } }
      page: '[page]<x:panelGroup xmlns:x="$URI" rendered="false">[sent as text]</x:panelGroup>'
    an attribute:
      each: { ATTRIBUTE: [rendered, rendred] }
      page: '[page]<p:outputPanel $ATTRIBUTE="false">[shown]</p:outputPanel>'
    an outcome:
      each:
        TAG: ['h:link', 'p:button']
        TO: [/orders, ../orders.xhtml, /orders.jsf, /ordres, orders]
      page: '[page]<$TAG outcome="$TO"/>'
    a resource:
      each: { FILE: [site.css, stie.css] }
      page: >-
        [#{empty facesContext.application.resourceHandler.createResource('$FILE', 'shop') ? 'absent' : 'found'}]
        <h:outputStylesheet library="shop" name="$FILE"/><h:graphicImage library="shop" name="$FILE"/>
    a converter:
      each: { ID: [money, monye, stockConverter, jakarta.faces.Integer, javax.faces.Integer] }
      page: '[page]<h:outputText rendered="false" converter="$ID"/>'
    a converter's tag:
      each: { ID: [money, monye] }
      page: '<h:outputText value="a"><f:converter converterId="$ID"/></h:outputText>'
    a validator:
      each: { ID: [postcode, postcdoe] }
      page: '[page]<h:form rendered="false"><p:inputText validator="$ID"/></h:form>'

the namespaces of Faces 4:
  on: [mojarra-3.0, myfaces-3.0, mojarra-4.0]
  files:
    WEB-INF/beans.xml: <beans $BEANS_SCHEMA bean-discovery-mode="annotated"/>
  cases:
    a namespace:
      each: { URI: { old: 'http://xmlns.jcp.org/jsf/html', new: jakarta.faces.html } }
      page: '[page]<x:panelGroup xmlns:x="$URI" rendered="false">[sent as text]</x:panelGroup>'

JSP:
  on: [mojarra-2.3, myfaces-2.3]
  files:
    WEB-INF/beans.xml: <beans $BEANS_SCHEMA bean-discovery-mode="annotated"/>
    shop/Item.java: *item
  cases:
    a tag:
      each: { TAG: ['h:outputText', 'h:outputTxt', 'c:out', 'c:otu'] }
      view: '<$TAG value="[page]"/>'
    an attribute:
      each: { ATTRIBUTE: [title, titel] }
      view: '<h:outputText value="[page]" $ATTRIBUTE="a"/>'
    a converter:
      each: { ID: [jakarta.faces.Integer, jakarta.faces.Intger] }
      view: '<h:outputText value="[page]"/><h:outputText converter="$ID"/>'
