# Violations of a tag's contract that throw, and valid counterparts.

a required attribute:
  each:
    TAG:
      - <c:if>a</c:if>
      - <c:choose><c:when>a</c:when></c:choose>
      - <ui:include/>
      - <ui:decorate/>
      - <ui:param value="a"/>
      - <h:panelGrid><f:facet>a</f:facet></h:panelGrid>
      - <h:outputText><f:attribute value="a"/></h:outputText>
      - <h:outputText><f:converter/></h:outputText>
      - <h:inputText><f:validator/></h:inputText>
      - <h:inputText><f:validator disabled="true"/></h:inputText>
      - <h:commandButton><f:setPropertyActionListener value="a"/></h:commandButton>
      - <f:loadBundle var="texts"/>
      - <p:importEnum/>
  form: $TAG

a parent:
  each:
    PARENT: [panelGrid, outputText, inputText, commandButton]
    TAG:
      - <f:ajax/>
      - <p:ajax event="click"/>
      - <f:convertNumber/>
      - <f:validateLength maximum="9"/>
      - <f:validateBean disabled="true"/>
      - <p:resetInput target="@form"/>
  form: <h:$PARENT>$TAG</h:$PARENT>

a literal:
  each:
    TAG:
      - <h:outputText id="a.b"/>
      - <h:outputText id="2nd"/>
      - <h:outputText id=""/>
      - <h:outputText id="_a-2"/>
      - <h:inputText size="1.5"/>
      - <h:inputText size="10 "/>
      - <h:inputText size=""/>
      - <h:panelGrid border="1px"/>
      - <h:panelGrid columns="two"/>
      - <h:inputTextarea rows="2em"/>
      - <h:outputText><f:convertNumber maxFractionDigits="two"/></h:outputText>
      - <h:inputText><f:validateLength maximum="9.5"/></h:inputText>
      - <ui:decorate template=" "/>
  form: $TAG

a system event:
  each:
    {
      TYPE:
        [preRenderView, preRenderComponent, postAddToView, preValidate, postValidate, postRenderView, prerenderView],
    }
  page: '<f:event type="$TYPE" listener="#{on.none}"/>'
