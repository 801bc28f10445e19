# The implicit objects of each kind of page. `read` renders whether a name has a value. `hidden` puts a String under
# that name into request scope, and renders its length unless an implicit object shadows it.

a Facelet:
  on:
    - [mojarra-2.0, mojarra-2.2, mojarra-2.3, mojarra-3.0, mojarra-4.0, mojarra-4.1]
    - [myfaces-2.2, myfaces-2.3, myfaces-3.0, myfaces-4.0, myfaces-4.1]
  files: &faces
    WEB-INF/beans.xml: <beans $BEANS_SCHEMA bean-discovery-mode="all"/>
    WEB-INF/faces-config.xml: <faces-config $FACES_SCHEMA/>
    # Weld needs at least one bean to start, and Faces 2.3 and later needs Weld.
    shop/Visit.java: public class Visit {}
  cases:
    read:
      each:
        OBJECT:
          - &ofFaces [
              facesContext,
              view,
              externalContext,
              faces,
              component,
              cc,
              resource,
              viewScope,
              flash,
              flow,
              flowScope,
            ]
          - &ofServlets [request, session, application, pageContext, pageScope]
          - &shared [requestScope, sessionScope, applicationScope, param, paramValues, header, headerValues]
          - [cookie, initParam, nobody]
      page: &read '<h:outputText value="[#{$OBJECT.equals(1)}]"/>'
    hidden:
      each: { OBJECT: &contested [*ofFaces, *ofServlets, [nobody]] }
      page: &hidden '<c:set var="$OBJECT" value="pear" scope="request"/><h:outputText value="[#{$OBJECT.length()}]"/>'

a Facelet under @FacesConfig:
  on: [mojarra-2.3, mojarra-3.0, myfaces-2.3, myfaces-3.0]
  files:
    WEB-INF/beans.xml: <beans $BEANS_SCHEMA bean-discovery-mode="all"/>
    shop/Setup.java: '@jakarta.faces.annotation.FacesConfig @jakarta.enterprise.context.ApplicationScoped public class Setup {}'
  cases:
    read:
      each: { OBJECT: [facesContext, externalContext, faces] }
      page: *read

a JSP with no Faces:
  on: [jasper-9.0, jasper-11.0]
  cases:
    read:
      each: { OBJECT: [[facesContext], *ofServlets, *shared, [cookie, initParam]] }
      jsp: &immediate '[${$OBJECT.equals(1)}]'

a JSP beside Faces:
  on: [mojarra-1.2, mojarra-2.3, mojarra-4.1, myfaces-2.3, myfaces-4.1]
  files: *faces
  cases:
    read:
      each: { OBJECT: *contested }
      jsp: *immediate

a JSP as a view:
  on: [mojarra-1.2, mojarra-2.0, mojarra-2.3, myfaces-1.2, myfaces-2.3]
  files: *faces
  cases:
    read with $:
      each: { OBJECT: *contested }
      view: *immediate
    'read with #':
      each: { OBJECT: *contested }
      view: *read
    hidden with $:
      each: { OBJECT: &few [facesContext, view, component, resource, viewScope, flash, request] }
      view: '<c:set var="$OBJECT" value="pear" scope="request"/>[${$OBJECT.length()}]'
    'hidden with #':
      each: { OBJECT: *few }
      view: *hidden
