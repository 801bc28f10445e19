# For each rule that predicts a run-time failure, a failing page and a valid counterpart.

syntax-error:
  each: { TWIN: { fails: '===', works: '==' } }
  page: '[#{v.count $TWIN 1}]'

unknown-variable:
  each: { TWIN: { fails: no, works: on } }
  form: '<h:commandButton action="#{$TWIN.none}"/>'

unknown-property:
  each: { TWIN: { fails: nmae, works: name } }
  page: '[#{item.$TWIN}]'

unknown-method:
  each: { TWIN: { fails: nnoe, works: none } }
  form: '<h:commandButton action="#{on.$TWIN}"/>'

invalid-arguments:
  each: { TWIN: { fails: v.owner, works: v.item } }
  page: '[#{calls.item($TWIN)}]'

unknown-function:
  each: { TWIN: { fails: lenght, works: length } }
  page: '[#{fn:$TWIN(v.items)}]'

invalid-signature:
  each: { TWIN: { fails: ajax, works: action } }
  form: '<h:commandButton actionListener="#{on.$TWIN}"/>'

read-only-property:
  each: { TWIN: { fails: readOnly, works: text } }
  form: '<h:inputText value="#{form.$TWIN}"/>'

invalid-operand:
  each: { TWIN: { fails: +, works: += } }
  page: "[#{'Total: ' $TWIN v.count}]"

unknown-enum-constant:
  each: { TWIN: { fails: OPNE, works: OPEN } }
  page: "[#{v.status == '$TWIN'}]"

unknown-message-key:
  each: { TWIN: { fails: greetnig, works: greeting } }
  page: '[#{msg.$TWIN}]'

missing-translation:
  each: { TWIN: { fails: hint, works: title } }
  page: '<f:loadBundle basename="texts" var="texts"/>[#{texts.title} #{texts.$TWIN}]'

invalid-message-format:
  each: { TWIN: { fails: name, works: '0' } }
  page: '[<h:outputFormat value="Hello {$TWIN}"><f:param value="Ada"/></h:outputFormat>]'

missing-include:
  each: { TWIN: { fails: prat, works: part } }
  page: '<ui:include src="$TWIN.xhtml"/>'
  files: { part.xhtml: '[part]' }

unknown-attribute:
  each: { TWIN: { fails: tagret, works: target } }
  form: '<my:button target="#{on}"/>'
  files:
    my/button.xhtml: '<cc:interface><cc:attribute name="target"/></cc:interface><cc:implementation><h:commandButton action="#{cc.attrs.$TWIN.none}"/></cc:implementation>'

missing-attribute:
  each: { TWIN: { fails: '', works: 'label="a"' } }
  page: '<my:tag $TWIN/>'
  files:
    my/tag.xhtml: '<cc:interface><cc:attribute name="label" required="true"/></cc:interface><cc:implementation>[tag]</cc:implementation>'

unknown-tag:
  each: { TWIN: { fails: outputTxt, works: outputText } }
  page: '[<h:$TWIN value="a"/>]'

unknown-tag-attribute:
  each: { TWIN: { fails: vlaue, works: value } }
  page: '[<h:outputText $TWIN="a"/>]'

unknown-outcome:
  each: { TWIN: { fails: pgae, works: page } }
  page: '<p:button outcome="$TWIN"/>'

missing-resource:
  each: { TWIN: { fails: stie, works: site } }
  page: "[#{fn:substring(resource['$TWIN.css'], 0, 1)}]"

unknown-converter:
  each: { TWIN: { fails: Intger, works: Integer } }
  page: '[<h:outputText value="#{v.count}" converter="jakarta.faces.$TWIN"/>]'

unknown-component:
  each: { TWIN: { fails: totl, works: total } }
  page: '<h:form><h:outputText id="total"/><p:commandButton update="$TWIN"/></h:form>'

duplicate-id:
  each: { TWIN: { fails: total, works: sum } }
  page: '<h:form><h:outputText id="total"/><h:outputText id="$TWIN"/></h:form>'

misplaced-form:
  each: { TWIN: { fails: panelGroup, works: form } }
  page: '<h:$TWIN><p:commandLink ajax="false"/></h:$TWIN>'

not-portable:
  each: { TWIN: { fails: .default, works: "['default']" } }
  page: '[#{v$TWIN}]'

invalid-attribute-value:
  each: { TWIN: { fails: ten, works: '10' } }
  page: '<h:form><h:inputText maxlength="$TWIN"/></h:form>'

unknown-event:
  each: { TWIN: { fails: onchange, works: change } }
  page: '<h:form><h:inputText><f:ajax event="$TWIN"/></h:inputText></h:form>'

misplaced-tag:
  each: { TWIN: { fails: outputText, works: commandLink } }
  page: '<h:form><h:$TWIN value="x"><f:ajax event="click"/></h:$TWIN></h:form>'

unknown-facet:
  each: { TWIN: { fails: hedaer, works: header } }
  page: '[<my:tag><f:facet name="$TWIN">title</f:facet></my:tag>]'
  files:
    my/tag.xhtml: '<cc:interface><cc:facet name="header"/></cc:interface><cc:implementation><cc:renderFacet name="header"/></cc:implementation>'

unknown-class:
  each: { TWIN: { fails: Stauts, works: Status } }
  page: '<p:importEnum type="model.$TWIN"/>'

build-time-variable:
  each:
    TWIN:
      fails: '<c:if test="#{not empty word}">#{word}</c:if>'
      works: '<ui:fragment rendered="#{not empty word}">#{word}</ui:fragment>'
  page: '[<ui:repeat value="#{v.words}" var="word">$TWIN</ui:repeat>]'

unconvertible-value:
  each: { TWIN: { fails: date, works: localDate } }
  page: '<h:outputText value="#{v.day}"><f:convertDateTime type="$TWIN" pattern="yyyy"/></h:outputText>'

ineffective-tag:
  each: { TWIN: { fails: contents, works: content } }
  page: '<ui:decorate template="layout.xhtml"><ui:define name="$TWIN">text</ui:define></ui:decorate>'
  files:
    layout.xhtml: '[<ui:insert name="content"/>]'
