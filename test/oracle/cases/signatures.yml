# Which method signatures each tag can call. A verdict records the method that was called.

a button:
  each:
    ATTRIBUTE: [action, actionListener]
    METHOD:
      - &common [none, none(), outcome, number, shared, object, text, "text('a')", many, property, getProperty, missing]
      - [action, action(), actionOutcome, faces, ajax, both, hidden, actionListener]
  form: '<h:commandButton id="go" $ATTRIBUTE="#{on.$METHOD}"/>'

a PrimeFaces command:
  each:
    TAG: [p:commandButton, p:remoteCommand]
    ATTRIBUTE: [action, actionListener]
    METHOD: [none, action, faces, ajax, text]
  form: '<$TAG id="go" name="go" $ATTRIBUTE="#{on.$METHOD}"/>'
  submit: jakarta.faces.partial.ajax=true&jakarta.faces.partial.execute=@all&jakarta.faces.source=go&go=go

p:poll:
  each: { METHOD: [none, none(), outcome, action, ajax, object, text] }
  form: '<p:poll id="go" listener="#{on.$METHOD}"/>'
  submit: jakarta.faces.partial.ajax=true&jakarta.faces.partial.execute=@all&jakarta.faces.source=go&go=go

what else an action may be:
  each:
    ATTRIBUTE: [action, actionListener]
    VALUE:
      - page
      - "#{on['none']}"
      - "#{v.flag ? 'page' : 'page'}"
      - '#{v.flag ? on.none() : on.outcome()}'
      - "#{'page'}"
      - '#{null}'
      - '#{on}'
      - '#{(on.none())}'
      - '#{on.none(); on.outcome()}'
      - "#{form.text = 'a'}"
      - '#{() -> on.none()}'
      - 'page?id=#{v.count}'
      - '#{on.none}#{on.outcome}'
      - '#{on.none} '
      - ' #{on.none()}'
      - '#{v.map.clear}'
      - '#{v.items.clear}'
      - '#{v.map.a}'
      - "#{fn:trim('page')}"
  form: '<h:commandButton id="go" $ATTRIBUTE="$VALUE"/>'

validator:
  each:
    METHOD:
      - [none, none(), object, many, missing, property, validator, "text('a')"]
      - [validate, validateText, validateItem, validateInput, validateObjects, validateFlag, validate()]
  form: '<h:inputText validator="#{on.$METHOD}"/>'

valueChangeListener:
  each: { METHOD: [*common, change, faces, ajax, action, changeListener] }
  form: '<h:inputText valueChangeListener="#{on.$METHOD}"/>'

f:ajax:
  each: { METHOD: [*common, ajax, behavior, faces, action, change, select] }
  form: '<h:inputText id="go"><f:ajax event="change" listener="#{on.$METHOD}"/></h:inputText>'
  submit: &change jakarta.faces.partial.ajax=true&jakarta.faces.partial.execute=@all&jakarta.faces.source=go&jakarta.faces.behavior.event=change

p:ajax:
  each: { METHOD: [*common, ajax, behavior, faces, action, change, select] }
  form: '<h:inputText id="go"><p:ajax event="change" listener="#{on.$METHOD}"/></h:inputText>'
  submit: *change

p:ajax with a specific event:
  each: { METHOD: [none, ajax, select, unselect, faces, object, action] }
  form: '<p:autoComplete id="go" completeMethod="#{on.complete}"><p:ajax event="itemSelect" listener="#{on.$METHOD}"/></p:autoComplete>'
  submit: jakarta.faces.partial.ajax=true&jakarta.faces.partial.execute=@all&jakarta.faces.source=go&jakarta.faces.behavior.event=itemSelect&go_itemSelect=a

f:ajax with a specific event:
  each: { METHOD: [ajax, select, action] }
  form: '<p:autoComplete id="go" completeMethod="#{on.complete}"><f:ajax event="itemSelect" listener="#{on.$METHOD}"/></p:autoComplete>'
  submit: jakarta.faces.partial.ajax=true&jakarta.faces.partial.execute=@all&jakarta.faces.source=go&jakarta.faces.behavior.event=itemSelect&go_itemSelect=a

f:event:
  each: { METHOD: [*common, system, anySystem, preRender, action] }
  page: '<f:event type="preRenderView" listener="#{on.$METHOD}"/>'

f:viewAction:
  each:
    ATTRIBUTE: [action, actionListener]
    METHOD: [none, none(), outcome, number, action, system, property, missing]
  metadata: '<f:viewAction $ATTRIBUTE="#{on.$METHOD}"/>'

f:view:
  each: { METHOD: [none, none(), phase, object, action] }
  page: '<f:view beforePhase="#{on.$METHOD}"/>'

f:actionListener:
  each: { BINDING: [actionListener, none, none(), outcome(), action, property] }
  form: '<h:commandButton id="go"><f:actionListener binding="#{on.$BINDING}"/></h:commandButton>'

completeMethod:
  each:
    METHOD:
      [
        complete,
        "complete('a')",
        completeObject,
        completeInt,
        completeAll,
        completeAll(),
        completeArray,
        completeSet,
        text,
        item,
        missing,
      ]
  form: '<p:autoComplete id="go" completeMethod="#{on.$METHOD}"/>'
  submit: jakarta.faces.partial.ajax=true&jakarta.faces.partial.execute=go&jakarta.faces.partial.render=go&jakarta.faces.source=go&go=go&go_query=1

p:fileUpload:
  each: { METHOD: [upload, none, none(), faces, object, action, missing] }
  page: '<h:form id="f" prependId="false" enctype="multipart/form-data"><p:fileUpload id="go" listener="#{on.$METHOD}"/></h:form>'
  submit: jakarta.faces.partial.ajax=true&jakarta.faces.partial.execute=go&jakarta.faces.source=go&go_totalFilesCount=1

a composite's method, called for its value:
  page: '<my:label run="#{on.outcome}"/>'
  files:
    my/label.xhtml: '<cc:interface><cc:attribute name="run" method-signature="java.lang.String f()"/></cc:interface><cc:implementation>[#{cc.attrs.run()}]</cc:implementation>'

a bean where a method is wanted:
  each: { ATTRIBUTE: [validator, valueChangeListener] }
  form: '<h:inputText $ATTRIBUTE="#{on}"/>'

a method where a value is wanted:
  each: { METHOD: [outcome, outcome(), none()] }
  page: '<h:outputText value="#{on.$METHOD}"/>'

a composite's method-signature:
  each:
    USE:
      as an action: 'method-signature="java.lang.String f()"/></cc:interface><cc:implementation><h:commandButton action="#{cc.attrs.run}"/>'
      as an action, called: 'method-signature="java.lang.String f()"/></cc:interface><cc:implementation><h:commandButton action="#{cc.attrs.run()}"/>'
      as a listener: 'method-signature="void f(jakarta.faces.event.ActionEvent)"/></cc:interface><cc:implementation><h:commandButton actionListener="#{cc.attrs.run}"/>'
      with no parameter, as a listener: 'method-signature="void f()"/></cc:interface><cc:implementation><h:commandButton actionListener="#{cc.attrs.run}"/>'
      with a parameter, called: 'method-signature="void f(java.lang.String)"/></cc:interface><cc:implementation><h:commandButton action="#{cc.attrs.run(v.text)}"/>'
      absent, as an action: '/></cc:interface><cc:implementation><h:commandButton action="#{cc.attrs.run}"/>'
    METHOD: [none, none(), outcome, action, text, object, property]
  form: '<my:button run="#{on.$METHOD}"/>'
  files:
    my/button.xhtml: '<cc:interface><cc:attribute name="run" $USE</cc:implementation>'

a composite's retargeted attribute:
  each:
    ATTRIBUTE: [action, actionListener]
    METHOD: [none, none(), outcome, action, text, property]
  form: '<my:button $ATTRIBUTE="#{on.$METHOD}"/>'
  files:
    my/button.xhtml: '<cc:interface><cc:attribute name="$ATTRIBUTE" targets="go"/></cc:interface><cc:implementation><h:commandButton id="go"/></cc:implementation>'

a composite's retargeted attribute of an input:
  each:
    ATTRIBUTE: [validator, valueChangeListener]
    METHOD: [none, validate, change]
  form: '<my:input $ATTRIBUTE="#{on.$METHOD}"/>'
  files:
    my/input.xhtml: '<cc:interface><cc:attribute name="$ATTRIBUTE" targets="go"/></cc:interface><cc:implementation><h:inputText id="go"/></cc:implementation>'

a composite's targetAttributeName:
  each:
    ATTRIBUTE: [action, actionListener]
    METHOD: [none, action, text]
  form: '<my:button run="#{on.$METHOD}"/>'
  files:
    my/button.xhtml: '<cc:interface><cc:attribute name="run" targetAttributeName="$ATTRIBUTE" targets="go"/></cc:interface><cc:implementation><h:commandButton id="go"/></cc:implementation>'

a composite's attribute named action:
  each: { METHOD: [none, none(), action, property] }
  form: '<my:button action="#{on.$METHOD}"/>'
  files:
    my/button.xhtml: '<cc:interface><cc:attribute name="action"/></cc:interface><cc:implementation><h:commandButton action="#{cc.attrs.action}"/></cc:implementation>'

a method passed on:
  each:
    BY:
      ui:param: '<ui:include src="button.xhtml"><ui:param name="run" value="#{on.$METHOD}"/></ui:include>'
      tag file: '<t:button run="#{on.$METHOD}"/>'
    ATTRIBUTE: [action, actionListener]
    METHOD: [none, none(), outcome(), action, property]
  form: $BY
  files:
    button.xhtml: '<h:commandButton $ATTRIBUTE="#{run}"/>'
    t/button.xhtml: '<h:commandButton $ATTRIBUTE="#{run}"/>'

a method passed to a tag file that declares its signature:
  each: { METHOD: [none, none(), text] }
  form: '<t:button run="#{on.$METHOD}"/>'
  attributes: '<attribute><name>run</name><method-signature>void f()</method-signature></attribute>'
  files: { t/button.xhtml: '<h:commandButton action="#{run}"/>' }

a bean and a method's name passed on:
  each:
    USE: ['bean[name]', 'bean[name]()', bean.none, bean.missing]
    NAME: [none, missing]
  form: '<t:button bean="#{on}" name="$NAME"/>'
  files: { t/button.xhtml: '<h:commandButton action="#{$USE}"/>' }
