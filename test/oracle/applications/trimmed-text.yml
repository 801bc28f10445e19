# Which text outside ui:composition, ui:component, cc:interface and cc:implementation is still processed. It is
# evaluated if a misspelled property fails, and only compiled if nothing but a malformed expression fails.

Facelets:
  on: [mojarra-2.3, mojarra-4.1, myfaces-2.3, myfaces-4.1]
  files:
    WEB-INF/beans.xml: <beans $BEANS_SCHEMA bean-discovery-mode="annotated"/>
    WEB-INF/frame.xhtml: <html xmlns:ui="http://java.sun.com/jsf/facelets">[frame]<ui:insert name="main"/></html>
    WEB-INF/open.xhtml: <html xmlns:ui="http://java.sun.com/jsf/facelets">[frame]<ui:insert/></html>
    WEB-INF/part.xhtml: <p>[part]</p>
    shop/Item.java: >-
      @jakarta.inject.Named @jakarta.enterprise.context.RequestScoped
      public class Item { public void setName(String name) {}
      public void load() {} $NAME }
  cases:
    before a composition:
      each:
        TEXT: &outside
          text: '#{item.$READ}'
          a comment: '<!-- #{item.$READ} -->'
          an attribute of HTML: '<p title="#{item.$READ}"/>'
          a component: '<h:outputText value="#{item.$READ}"/>'
          c:set: '<c:set var="kept" value="#{item.$READ}" scope="request"/>'
          f:view: '<f:view locale="#{item.$READ.substring(2)}"/>'
          a child of f:view: '<f:view><h:outputText value="#{item.$READ}"/></f:view>'
          f:metadata: &metadata '<f:metadata><f:viewAction action="#{item.load}" if="#{not empty item.$READ}"/></f:metadata>'
        READ: &probes { right: name, misspelt: nmae, malformed: '' }
      document: <html $NAMESPACES>$TEXT<ui:composition>[page]</ui:composition></html>
    after a composition:
      each: { TEXT: *outside, READ: *probes }
      document: <html $NAMESPACES><ui:composition>[page]</ui:composition>$TEXT</html>
    before ui:component:
      each: { TEXT: *outside, READ: *probes }
      document: <html $NAMESPACES>$TEXT<ui:component>[page]</ui:component></html>
    before the composition of an included file:
      each: { TEXT: *outside, READ: *probes }
      page: <ui:include src="part.xhtml"/>
      files: &included
        part.xhtml: <html $NAMESPACES>$TEXT<ui:composition>[part]</ui:composition></html>
    before the composition of a template:
      each: { TEXT: *outside, READ: *probes }
      page: <ui:composition template="part.xhtml"/>
      files: *included
    around a composition:
      each:
        TEXT: &around
          f:view: '<f:view locale="#{item.$READ.substring(2)}"> <ui:composition>[inside]</ui:composition></f:view>'
          c:if: '<c:if test="#{empty item.$READ}"><ui:composition>[inside]</ui:composition></c:if>'
          a component: '<h:panelGroup style="#{item.$READ}"><ui:composition>[inside]</ui:composition></h:panelGroup>'
          ui:remove: '<ui:remove><ui:composition>[#{item.$READ}]</ui:composition></ui:remove>'
          another composition: '<ui:composition>[#{item.$READ}]<ui:composition>[inside]</ui:composition></ui:composition>'
        READ: *probes
      page: $TEXT
    around the composition of an included file:
      each: { TEXT: *around, READ: *probes }
      page: <ui:include src="part.xhtml"/>
      files: { part.xhtml: <html $NAMESPACES>$TEXT</html> }
    compositions:
      each:
        TEXT:
          a second one: '<ui:composition>[first]</ui:composition><ui:composition>[#{item.$READ}]</ui:composition>'
          the rest of an outer one: '<ui:composition><ui:composition>[inside]</ui:composition>[#{item.$READ}]</ui:composition>'
          one made by jsfc: '#{item.$READ}<p jsfc="ui:composition">[inside]</p>'
        READ: *probes
      page: $TEXT
    metadata:
      each:
        TEXT:
          in ui:remove: '<ui:remove>$METADATA</ui:remove>'
          in a false c:if: '<c:if test="false">$METADATA</c:if>'
          in a definition with no insert: >-
            <ui:composition template="/WEB-INF/frame.xhtml"><ui:define name="other">$METADATA</ui:define></ui:composition>
          between definitions: '<ui:composition template="/WEB-INF/frame.xhtml">$METADATA</ui:composition>'
          after another: '<f:metadata><f:viewParam name="a"/></f:metadata>$METADATA<ui:composition>[page]</ui:composition>'
        METADATA: { an action: *metadata }
        READ: *probes
      page: $TEXT
    the second compilation of a view:
      each:
        TEXT:
          f:viewParam: >-
            <f:metadata><f:viewParam name="a" value="#{item.$READ}"/></f:metadata>
            <ui:composition>[page]<h:link outcome="page" includeViewParams="true"/></ui:composition>
          text in f:metadata: '<f:metadata><f:viewParam name="a"/>#{item.$READ}</f:metadata><ui:composition>[page]</ui:composition>'
          f:view in ui:remove: '<ui:remove><f:view locale="#{item.$READ.substring(2)}"/></ui:remove>'
        READ: *probes
      page: $TEXT
    prolog:
      each:
        TEXT:
          a comment: '<!-- #{item.$READ} -->'
          a processing instruction: '<?note #{item.$READ} ?>'
          a DOCTYPE's identifier: '<!DOCTYPE html SYSTEM "#{item.$READ}">'
          a comment in a DOCTYPE: '<!DOCTYPE html [<!-- #{item.$READ} -->]>'
          an entity that is not used: '<!DOCTYPE html [<!ENTITY word "#{item.$READ}">]>'
        BODY: { no composition: '[page]', a composition: '<ui:composition>[page]</ui:composition>' }
        READ: *probes
      document: $TEXT<html $NAMESPACES>$BODY</html>
    an entity that is used:
      each: { READ: *probes }
      document: <!DOCTYPE html [<!ENTITY word "#{item.$READ}">]><html $NAMESPACES><ui:composition>[&word;]</ui:composition></html>
    children:
      each:
        PARENT:
          of ui:include: '<ui:include src="/WEB-INF/part.xhtml">$TEXT</ui:include>'
          of ui:decorate: '<ui:decorate template="/WEB-INF/frame.xhtml">$TEXT</ui:decorate>'
          of ui:decorate, with an insert of no name: '<ui:decorate template="/WEB-INF/open.xhtml">$TEXT</ui:decorate>'
          of a template's client: '<ui:composition template="/WEB-INF/frame.xhtml">$TEXT</ui:composition>'
          of ui:remove: '<ui:remove>$TEXT</ui:remove>'
          of ui:param: '<ui:param name="a" value="b">$TEXT</ui:param>'
        TEXT: &content
          text: '[#{item.$READ}]'
          a component: '<h:outputText value="[#{item.$READ}]"/>'
          c:set: '<c:set var="kept" value="#{item.$READ}" scope="request"/>'
        READ: *probes
      page: $PARENT
    a composite:
      each:
        PARTS:
          before the interface: '$TEXT<cc:interface/><cc:implementation>[tag]</cc:implementation>'
          in the interface: '<cc:interface>$TEXT</cc:interface><cc:implementation>[tag]</cc:implementation>'
          between the two: '<cc:interface/>$TEXT<cc:implementation>[tag]</cc:implementation>'
          after the implementation: '<cc:interface/><cc:implementation>[tag]</cc:implementation>$TEXT'
          with no implementation: '$TEXT<cc:interface/>'
          in a composition: '<ui:composition>$TEXT<cc:interface/><cc:implementation>[tag]</cc:implementation></ui:composition>'
        TEXT: *content
        READ: *probes
      page: <my:tag/>
      files: { my/tag.xhtml: <html $NAMESPACES>$PARTS</html> }
    a tag that its library lacks:
      each:
        TEXT:
          before a composition: <h:nothing/><ui:composition>[page]</ui:composition>
          after a composition: <ui:composition>[page]</ui:composition><h:nothing/>
          in ui:remove: <ui:remove><h:nothing/></ui:remove>
      page: $TEXT
