# What each tag requires in order to write its value. A verdict records the setter that was called.

an input's value:
  each:
    VALUE:
      - [form.text, form.readOnly, form.writeOnly, form.boxing, form.widening, form.loose, form.narrow, form.fluent]
      - [form.overloaded, form.guarded, form.shared, form.missing, "form['text']", v.item.name, v.getItem().name]
      - [form.getText(), (form.text), 'v.flag ? form.text : form.text', 'v.flag ? form.readOnly : form.readOnly']
      - ["form.text += 'a'", v.count + 1, '!v.flag', "'a'", 'null', 'fn:trim(form.text)']
      - [form.fixedMap.key, 'form.fixedList[0]', 'form.fixedArray[0]', msg.greeting, param.a, requestScope.a, v.point.x]
      - [typed, unknown.name]
  form: '<h:inputText value="#{$VALUE}"/>'

an input's value with text:
  each: { VALUE: ['#{form.text} ', 'a#{form.text}', '#{form.text}#{form.text}', '${form.text}', a] }
  form: '<h:inputText value="$VALUE"/>'

an input of a read-only property:
  each:
    HOW:
      readonly: '<h:inputText id="go" value="#{form.readOnly}" readonly="true"/>'
      readonly, as in HTML: '<h:inputText id="go" value="#{form.readOnly}" readonly="readonly"/>'
      readonly in capitals: '<h:inputText id="go" value="#{form.readOnly}" readonly="TRUE"/>'
      readOnly: '<h:inputText id="go" value="#{form.readOnly}" readOnly="true"/>'
      readonly is false: '<h:inputText id="go" value="#{form.readOnly}" readonly="false"/>'
      readonly is computed: '<h:inputText id="go" value="#{form.readOnly}" readonly="#{v.flag}"/>'
      disabled: '<h:inputText id="go" value="#{form.readOnly}" disabled="true"/>'
      disabled, as in HTML: '<h:inputText id="go" value="#{form.readOnly}" disabled="disabled"/>'
      not rendered: '<h:inputText id="go" value="#{form.readOnly}" rendered="false"/>'
      hidden: '<h:inputHidden id="go" value="#{form.readOnly}"/>'
      hidden and readonly: '<h:inputHidden id="go" value="#{form.readOnly}" readonly="true"/>'
      hidden and disabled: '<h:inputHidden id="go" value="#{form.readOnly}" disabled="true"/>'
      a text area: '<h:inputTextarea id="go" value="#{form.readOnly}"/>'
      a check box: '<h:selectBooleanCheckbox id="go" value="#{v.flag}"/>'
      a menu: '<h:selectOneMenu id="go" value="#{form.readOnly}"><f:selectItem itemValue="1"/></h:selectOneMenu>'
      of PrimeFaces: '<p:inputText id="go" value="#{form.readOnly}"/>'
      of PrimeFaces, readonly: '<p:inputText id="go" value="#{form.readOnly}" readonly="true"/>'
      of PrimeFaces, disabled: '<p:inputText id="go" value="#{form.readOnly}" disabled="true"/>'
      an output: '<h:outputText value="#{form.readOnly}"/>'
  form: $HOW

an input outside a form:
  page: '<h:inputText value="#{form.readOnly}"/><h:form><h:commandButton/></h:form>'

an input in a fragment:
  each:
    BY:
      ui:param: '<ui:include src="input.xhtml"><ui:param name="x" value="#{form.$PROPERTY}"/></ui:include>'
      c:set: '<c:set var="x" value="#{form.$PROPERTY}"/><h:inputText value="#{x}"/>'
      tag file: '<t:input x="#{form.$PROPERTY}"/>'
      composite: '<my:input x="#{form.$PROPERTY}"/>'
    PROPERTY: [text, readOnly, getText()]
  form: $BY
  files:
    input.xhtml: '<h:inputText value="#{x}"/>'
    t/input.xhtml: '<h:inputText value="#{x}"/>'
    my/input.xhtml: '<cc:interface><cc:attribute name="x"/></cc:interface><cc:implementation><h:inputText value="#{cc.attrs.x}"/></cc:implementation>'

an input of a variable:
  each:
    BY:
      ui:repeat: '<ui:repeat var="x" value="#{v.words}"><h:inputText value="#{x}"/></ui:repeat>'
      c:forEach: '<c:forEach var="x" items="#{v.words}"><h:inputText value="#{x}"/></c:forEach>'
      a literal of a tag file: '<t:input x="a"/>'
      a literal of a composite: '<my:input x="a"/>'
  form: $BY
  files:
    t/input.xhtml: '<h:inputText value="#{x}"/>'
    my/input.xhtml: '<cc:interface><cc:attribute name="x"/></cc:interface><cc:implementation><h:inputText value="#{cc.attrs.x}"/></cc:implementation>'

a choice of many:
  each: { PROPERTY: [chosen, fixedList, fixedArray] }
  form: '<h:selectManyListbox value="#{form.$PROPERTY}"><f:selectItem itemValue="1"/></h:selectManyListbox>'

f:viewParam:
  each: { PROPERTY: [text, readOnly, writeOnly, getText()] }
  metadata: '<f:viewParam name="a" value="#{form.$PROPERTY}"/>'
  page: '<h:form/>'
  submit: a=1

f:setPropertyActionListener:
  each:
    TARGET:
      [
        form.text,
        form.readOnly,
        form.writeOnly,
        form.widening,
        form.getText(),
        form.setText,
        form.missing,
        form.fixedMap.key,
        assigned,
        unknown.name,
      ]
  form: '<h:commandButton><f:setPropertyActionListener target="#{$TARGET}" value="1"/></h:commandButton>'

f:setPropertyActionListener's value:
  each: { VALUE: [v.item, v.count, v.itme] }
  form: '<h:commandButton><f:setPropertyActionListener target="#{form.text}" value="#{$VALUE}"/></h:commandButton>'

binding:
  each:
    {
      TARGET:
        [
          form.input,
          form.component,
          form.panel,
          form.fixedInput,
          form.absentInput,
          form.text,
          form.missing,
          form.getInput(),
          bound,
        ],
    }
  form: '<h:inputText binding="#{$TARGET}"/>'

the binding of a helper:
  each:
    TAG:
      f:validator: '<f:validator binding="#{on.validator}"/>'
      f:valueChangeListener: '<f:valueChangeListener binding="#{on.changeListener}"/>'
  form: '<h:inputText>$TAG</h:inputText>'

a bare binding, read earlier:
  page: '[#{field.id}]<h:inputText id="go" binding="#{field}"/>'
