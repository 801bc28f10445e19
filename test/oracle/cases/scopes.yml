# Which names are in scope in a page, a fragment, a tag file and a composite. A page renders each value in brackets.

the parameter of an include:
  each:
    AT:
      inside: '<ui:include src="show.xhtml"><ui:param name="x" value="#{v.item}"/></ui:include>'
      in a nested include: '<ui:include src="include.xhtml"><ui:param name="x" value="#{v.item}"/></ui:include>'
      in a nested template: '<ui:include src="decorate.xhtml"><ui:param name="x" value="#{v.item}"/></ui:include>'
      in a nested tag file: '<ui:include src="tag.xhtml"><ui:param name="x" value="#{v.item}"/></ui:include>'
      in a nested composite: '<ui:include src="composite.xhtml"><ui:param name="x" value="#{v.item}"/></ui:include>'
      after it: '<ui:include src="empty.xhtml"><ui:param name="x" value="#{v.item}"/></ui:include>[#{x.name}]'
      in a later include: '<ui:include src="empty.xhtml"><ui:param name="x" value="#{v.item}"/></ui:include><ui:include src="show.xhtml"/>'
      in a later parameter: '<ui:include src="show.xhtml"><ui:param name="y" value="#{v.item}"/><ui:param name="x" value="#{y}"/></ui:include>'
      in an earlier parameter: '<ui:include src="show.xhtml"><ui:param name="x" value="#{y}"/><ui:param name="y" value="#{v.item}"/></ui:include>'
      passed on under its own name: '<c:set var="x" value="#{v.item}"/><ui:include src="show.xhtml"><ui:param name="x" value="#{x}"/></ui:include>'
      in its src: '<ui:include src="#{x}"><ui:param name="x" value="text.xhtml"/></ui:include>'
      inside c:if: '<ui:include src="show.xhtml"><c:if test="true"><ui:param name="x" value="#{v.item}"/></c:if></ui:include>'
      given by c:set: '<ui:include src="show.xhtml"><c:set var="x" value="#{v.item}"/></ui:include>'
      wrong and never read: '<ui:include src="empty.xhtml"><ui:param name="x" value="#{v.itme}"/></ui:include>'
      other children: '<ui:include src="empty.xhtml">[#{v.itme}]</ui:include>'
  page: $AT
  files: &fragments
    show.xhtml: '[#{x.name}]'
    empty.xhtml: '<p/>'
    text.xhtml: '[text]'
    include.xhtml: '<ui:include src="show.xhtml"/>'
    decorate.xhtml: '<ui:decorate template="show.xhtml"/>'
    tag.xhtml: '<t:show/>'
    composite.xhtml: '<my:show/>'
    t/show.xhtml: '[#{x.name}]'
    my/show.xhtml: '<cc:interface/><cc:implementation>[#{x.name}]</cc:implementation>'

a name of the caller:
  each:
    BY:
      ui:param: '<ui:param name="x" value="#{v.item}"/>$IN'
      c:set: '<c:set var="x" value="#{v.item}"/>$IN'
      c:forEach: '<c:forEach var="x" items="#{v.items}">$IN</c:forEach>'
      ui:repeat: '<ui:repeat var="x" value="#{v.items}">$IN</ui:repeat>'
    IN:
      in the page: '[#{x.name}]'
      in an include: '<ui:include src="show.xhtml"/>'
      in a template: '<ui:decorate template="show.xhtml"/>'
      in a tag file: '<t:show/>'
      in a composite: '<my:show/>'
      in a c:set: '<c:set var="y" value="#{x}"/>[#{y.name}]'
      in a c:forEach: '<c:forEach var="y" items="#{x.owner.items}">[#{y.name}]</c:forEach>'
  page: $BY
  files: *fragments

the parameter of a template's client:
  each:
    AT:
      in the template: '<$TAG template="show.xhtml"><ui:param name="x" value="#{v.item}"/></$TAG>'
      in a definition: '<$TAG template="insert.xhtml"><ui:param name="x" value="#{v.item}"/><ui:define name="a">[#{x.name}]</ui:define></$TAG>'
      in an earlier definition: '<$TAG template="insert.xhtml"><ui:define name="a">[#{x.name}]</ui:define><ui:param name="x" value="#{v.item}"/></$TAG>'
      in an include of a definition: '<$TAG template="insert.xhtml"><ui:param name="x" value="#{v.item}"/><ui:define name="a"><ui:include src="show.xhtml"/></ui:define></$TAG>'
      in the template's template: '<$TAG template="middle.xhtml"><ui:param name="x" value="#{v.item}"/></$TAG>'
      inside c:if: '<$TAG template="show.xhtml"><c:if test="true"><ui:param name="x" value="#{v.item}"/></c:if></$TAG>'
      given by c:set: '<$TAG template="show.xhtml"><c:set var="x" value="#{v.item}"/></$TAG>'
      given by c:set, in a definition: '<$TAG template="insert.xhtml"><c:set var="x" value="#{v.item}"/><ui:define name="a">[#{x.name}]</ui:define></$TAG>'
      in its template attribute: '<$TAG template="#{x}"><ui:param name="x" value="text.xhtml"/></$TAG>'
    TAG: [ui:composition, ui:decorate]
  page: $AT
  files:
    show.xhtml: '[#{x.name}]'
    text.xhtml: '[text]'
    insert.xhtml: '<ui:insert name="a"/>'
    middle.xhtml: '<ui:composition template="show.xhtml"/>'

a name after the tag that set it:
  each:
    AFTER:
      a panel: '<h:panelGroup>$SET</h:panelGroup>'
      a panel that is not rendered: '<h:panelGroup rendered="false">$SET</h:panelGroup>'
      c:if: '<c:if test="#{v.flag}">$SET</c:if>'
      c:forEach: '<c:forEach var="i" items="#{v.items}">$SET</c:forEach>'
      ui:repeat: '<ui:repeat var="i" value="#{v.items}">$SET</ui:repeat>'
      ui:fragment: '<ui:fragment>$SET</ui:fragment>'
      an included file: '<ui:include src="set.xhtml"/>'
      a template: '<ui:decorate template="set.xhtml"/>'
      a template with a parameter: '<ui:decorate template="set.xhtml"><ui:param name="y" value="1"/></ui:decorate>'
      the children of ui:decorate: '<ui:decorate template="insert.xhtml">$SET</ui:decorate>'
      a definition: '<ui:decorate template="insert.xhtml"><ui:define name="a">$SET</ui:define></ui:decorate>'
      a tag file: '<t:set/>'
      a tag file with an attribute: '<t:set y="1"/>'
      the body of a tag file: '<t:body>$SET</t:body>'
      a composite: '<my:set/>'
      the children of a composite: '<my:body>$SET</my:body>'
    SET:
      c:set: '<c:set var="x" value="#{v.item}"/>'
      ui:param: '<ui:param name="x" value="#{v.item}"/>'
  page: '$AFTER[#{x.name}]'
  files:
    set.xhtml: $SET
    insert.xhtml: '<ui:insert name="a"/>'
    t/set.xhtml: $SET
    t/body.xhtml: '<ui:insert/>'
    my/set.xhtml: '<cc:interface/><cc:implementation>$SET</cc:implementation>'
    my/body.xhtml: '<cc:interface/><cc:implementation><cc:insertChildren/></cc:implementation>'

c:set:
  each:
    HOW:
      read before it: '[#{x.name}]<c:set var="x" value="#{v.item}"/>'
      set again: '<c:set var="x" value="#{v.owner}"/>[#{x.email}]<c:set var="x" value="#{v.item}"/>[#{x.name}]'
      set again, read as the first: '<c:set var="x" value="#{v.owner}"/><c:set var="x" value="#{v.item}"/>[#{x.email}]'
      set from itself: '<c:set var="x" value="#{v.item}"/><c:set var="x" value="#{x.owner}"/>[#{x.email}]'
      set in a branch that is not taken: '<c:set var="x" value="#{v.owner}"/><c:if test="#{!v.flag}"><c:set var="x" value="#{v.item}"/></c:if>[#{x.email}]'
      before the loop whose variable it reads: '<c:set var="x" value="#{row.owner}"/><ui:repeat var="row" value="#{v.items}">[#{x.email}]</ui:repeat>'
      with a body: '<c:set var="x">text</c:set>[#{x}]'
      scoped, read before it: '[#{early.name}]<c:set var="early" value="#{v.item}" scope="request"/>'
      scoped, in an include: '<ui:include src="set.xhtml"/>[#{included.name}]'
      scoped, in a composite: '<my:set/>[#{composed.name}]'
      scoped, read by a composite: '<c:set var="viewed" value="#{v.item}" scope="view"/><my:show/>'
      in page scope: '<c:set var="paged" value="#{v.item}" scope="page"/>[#{paged.name}]'
      with a target: '<c:set target="#{form}" property="text" value="a"/>'
      with a read-only target: '<c:set target="#{form}" property="readOnly" value="a"/>'
  page: $HOW
  files:
    set.xhtml: '<c:set var="included" value="#{v.item}" scope="request"/>'
    my/set.xhtml: '<cc:interface/><cc:implementation><c:set var="composed" value="#{v.item}" scope="request"/></cc:implementation>'
    my/show.xhtml: '<cc:interface/><cc:implementation>[#{viewed.name}]</cc:implementation>'

a parameter that reads a loop variable of the fragment:
  each:
    LOOP:
      ui:repeat: '<ui:repeat var="row" value="#{v.items}">[#{x.email}]</ui:repeat>'
      c:forEach: '<c:forEach var="row" items="#{v.items}">[#{x.email}]</c:forEach>'
    BY:
      include: '<ui:include src="loop.xhtml"><ui:param name="x" value="#{row.owner}"/></ui:include>'
      tag file: '<t:loop x="#{row.owner}"/>'
      composite: '<my:loop x="#{row.owner}"/>'
  page: $BY
  files:
    loop.xhtml: $LOOP
    t/loop.xhtml: $LOOP
    my/loop.xhtml: '<cc:interface><cc:attribute name="x"/></cc:interface><cc:implementation><c:set var="x" value="#{cc.attrs.x}"/>$LOOP</cc:implementation>'

a name of the template:
  each:
    BY:
      ui:repeat: '<ui:repeat var="x" value="#{v.items}"><ui:insert name="a"/></ui:repeat>'
      c:forEach: '<c:forEach var="x" items="#{v.items}"><ui:insert name="a"/></c:forEach>'
      c:set: '<c:set var="x" value="#{v.item}"/><ui:insert name="a"/>'
      ui:param: '<ui:param name="x" value="#{v.item}"/><ui:insert name="a"/>'
      the parameter of its include: '<ui:include src="$DIR/insert.xhtml"><ui:param name="x" value="#{v.item}"/></ui:include>'
    IN:
      in a definition: '<ui:composition template="template.xhtml"><ui:define name="a">[#{x.name}]</ui:define></ui:composition>'
      in a definition, against the client's parameter: '<ui:decorate template="template.xhtml"><ui:param name="x" value="#{v.owner}"/><ui:define name="a">[#{x.name}]</ui:define></ui:decorate>'
      in the definition of a tag file's caller: '<t:template><ui:define name="a">[#{x.name}]</ui:define></t:template>'
  page: $IN
  files:
    template.xhtml: $BY
    insert.xhtml: '<ui:insert name="a"/>'
    t/template.xhtml: $BY

definitions:
  each:
    HOW:
      with no insert: '<ui:composition template="base.xhtml"><ui:define name="z">[#{v.itme}]</ui:define></ui:composition>'
      children outside any: '<ui:composition template="base.xhtml">[#{v.itme}]</ui:composition>'
      children at a nameless insert: '<ui:composition template="nameless.xhtml">[child]<ui:define name="a">[defined]</ui:define></ui:composition>'
      children of ui:decorate at a nameless insert: '<ui:decorate template="nameless.xhtml">[child]<ui:define name="a">[defined]</ui:define></ui:decorate>'
      children at the nameless insert of the template's template: '<ui:composition template="to-nameless.xhtml">[child]</ui:composition>'
      the page's against the middle template's: '<ui:composition template="middle.xhtml"><ui:define name="a">[page]</ui:define></ui:composition>'
      the page's, past the middle template: '<ui:composition template="plain.xhtml"><ui:define name="a">[page]</ui:define></ui:composition>'
      the page's, inserted by the middle template's of the same name: '<ui:composition template="wrapping.xhtml"><ui:define name="a">[page]</ui:define></ui:composition>'
      the page's against that of a ui:decorate within it: '<ui:composition template="base.xhtml"><ui:define name="a">[page]<ui:decorate template="second.xhtml"><ui:define name="b">[inner]</ui:define></ui:decorate></ui:define><ui:define name="b">[outer]</ui:define></ui:composition>'
      the page's, for a ui:decorate within it: '<ui:composition template="base.xhtml"><ui:define name="a"><ui:decorate template="second.xhtml"/></ui:define><ui:define name="b">[outer]</ui:define></ui:composition>'
      the page's against that of an included composition: '<ui:composition template="second.xhtml"><ui:define name="b"><ui:include src="middle.xhtml"/></ui:define><ui:define name="a">[page]</ui:define></ui:composition>'
      inserted by the template's include: '<ui:composition template="including.xhtml"><ui:define name="a">[page]</ui:define></ui:composition>'
      inserted by the template's tag file: '<ui:composition template="tagging.xhtml"><ui:define name="a">[page]</ui:define></ui:composition>'
      inserted by the template's composite: '<ui:composition template="composing.xhtml"><ui:define name="a">[page]</ui:define></ui:composition>'
      twice: '<ui:composition template="base.xhtml"><ui:define name="a">[first]</ui:define><ui:define name="a">[second]</ui:define></ui:composition>'
      inside c:if: '<ui:composition template="base.xhtml"><c:if test="true"><ui:define name="a">[page]</ui:define></c:if></ui:composition>'
      with no template: '<ui:composition><ui:define name="a">[page]</ui:define></ui:composition>'
      c:set in an earlier one: '<ui:composition template="two.xhtml"><ui:define name="b">[#{x.name}]</ui:define><ui:define name="a"><c:set var="x" value="#{v.item}"/></ui:define></ui:composition>'
      ui:param in an earlier one: '<ui:composition template="two.xhtml"><ui:define name="b">[#{x.name}]</ui:define><ui:define name="a"><ui:param name="x" value="#{v.item}"/></ui:define></ui:composition>'
      text outside the composition: '[#{v.itme}]<ui:composition template="base.xhtml"/>'
  page: $HOW
  files:
    base.xhtml: '<ui:insert name="a">[default]</ui:insert>'
    second.xhtml: '<ui:insert name="b">[default]</ui:insert>'
    two.xhtml: '<ui:insert name="a"/><ui:insert name="b"/>'
    nameless.xhtml: '<ui:insert>[default]</ui:insert>'
    to-nameless.xhtml: '<ui:composition template="nameless.xhtml">[middle]</ui:composition>'
    plain.xhtml: '<ui:composition template="base.xhtml"/>'
    middle.xhtml: '<ui:composition template="base.xhtml"><ui:define name="a">[middle]</ui:define></ui:composition>'
    wrapping.xhtml: '<ui:composition template="base.xhtml"><ui:define name="a">[middle]<ui:insert name="a"/></ui:define></ui:composition>'
    including.xhtml: '<ui:include src="base.xhtml"/>'
    tagging.xhtml: '<t:base/>'
    composing.xhtml: '<my:base/>'
    t/base.xhtml: '<ui:insert name="a">[default]</ui:insert>'
    my/base.xhtml: '<cc:interface/><cc:implementation><ui:insert name="a">[default]</ui:insert></cc:implementation>'

the attribute of a tag file:
  each:
    AT:
      inside: '<t:show x="#{v.item}"/>'
      not passed: '<t:show/>'
      in a nested tag file: '<t:outer x="#{v.item}"/>'
      in a nested include: '<t:including x="#{v.item}"/>'
      in a nested composite: '<t:composing x="#{v.item}"/>'
      in the body: '<t:body x="#{v.item}">[#{x.name}]</t:body>'
      in the body, against the caller's name: '<c:set var="x" value="#{v.owner}"/><t:body x="#{v.item}">[#{x.name}]</t:body>'
      in a tag file in the body: '<t:body x="#{v.item}"><t:show/></t:body>'
      after it: '<t:body x="#{v.item}"/>[#{x.name}]'
      in another attribute: '<t:show y="#{v.item}" x="#{y}"/>'
      given by ui:param: '<t:show><ui:param name="x" value="#{v.item}"/></t:show>'
      a body that is not inserted: '<t:show x="#{v.item}">[#{v.itme}]</t:show>'
      a loop around the body: '<t:loop>[#{x.name}]</t:loop>'
      a loop with the caller's var around the body: '<t:named var="x">[#{x.name}]</t:named>'
  page: $AT
  files:
    show.xhtml: '[#{x.name}]'
    t/show.xhtml: '[#{x.name}]'
    t/outer.xhtml: '<t:show/>'
    t/including.xhtml: '<ui:include src="$DIR/show.xhtml"/>'
    t/composing.xhtml: '<my:show/>'
    t/body.xhtml: '<ui:insert/>'
    t/loop.xhtml: '<ui:repeat var="x" value="#{v.items}"><ui:insert/></ui:repeat>'
    t/named.xhtml: '<c:forEach var="#{var}" items="#{v.items}"><ui:insert/></c:forEach>'
    my/show.xhtml: '<cc:interface/><cc:implementation>[#{x.name}]</cc:implementation>'

the required attribute of a tag file:
  each: { USE: { passed: '<t:tag x="a"/>', not passed: '<t:tag/>' } }
  page: $USE
  attributes: '<attribute><name>x</name><required>true</required></attribute>'
  files: { t/tag.xhtml: '[tag]' }

the required attribute of a composite:
  each:
    USE:
      passed: '<my:tag x="a"/>'
      not passed: '<my:tag/>'
      given by f:attribute: '<my:tag><f:attribute name="x" value="a"/></my:tag>'
      not passed, with a default: '<my:defaulted/>'
      an action that is not passed: '<my:action/>'
      a method that is not passed: '<my:method/>'
      a facet that is not passed: '<my:facet/>'
      id, not passed: '<my:id/>'
  page: $USE
  files:
    my/tag.xhtml: '<cc:interface><cc:attribute name="x" required="true"/></cc:interface><cc:implementation>[tag]</cc:implementation>'
    my/id.xhtml: '<cc:interface><cc:attribute name="id" required="true"/></cc:interface><cc:implementation>[tag]</cc:implementation>'
    my/defaulted.xhtml: '<cc:interface><cc:attribute name="x" required="true" default="a"/></cc:interface><cc:implementation>[tag]</cc:implementation>'
    my/action.xhtml: '<cc:interface><cc:attribute name="action" targets="go" required="true"/></cc:interface><cc:implementation><h:commandButton id="go"/></cc:implementation>'
    my/method.xhtml: '<cc:interface><cc:attribute name="x" method-signature="void f()" required="true"/></cc:interface><cc:implementation>[tag]</cc:implementation>'
    my/facet.xhtml: '<cc:interface><cc:facet name="x" required="true"/></cc:interface><cc:implementation>[tag]</cc:implementation>'

in a composite:
  each:
    READ:
      - cc.attrs.declared.name
      - cc.attrs.declared.nmae
      - cc.attrs.undeclared.name
      - cc.attrs.absent
      - cc.attrs.narrow.isbn
      - cc.attrs.number + 1
      - cc.attrs.defaulted.name
      - cc.attrs.id
      - cc.attrs.rendered
      - cc.attrs.clientId
      - cc.attrs.childCount
      - cc.attrs.parent.rendered
      - cc.attrs.size() gt 0
      - cc.id
      - cc.clientId
      - cc.namingContainer.id
      - cc.declared
      - cc.parent
      - cc.facets.size() gt 0
      - cc.resourceBundleMap.size()
      - declared
  page: '<my:tag id="mine" declared="#{v.item}" undeclared="#{v.item}" narrow="#{v.book}" number="1"/>'
  files:
    my/tag.xhtml: >-
      <cc:interface><cc:attribute name="declared"/><cc:attribute name="narrow" type="model.Item"/>
      <cc:attribute name="number" type="java.lang.Integer"/>
      <cc:attribute name="defaulted" default="#{v.item}"/></cc:interface>
      <cc:implementation>[#{$READ}]</cc:implementation>

cc:
  each:
    AT:
      in a page: '[#{cc.id}]'
      in the children that a page passes: '<my:inner id="inner" a="in">[#{cc.attrs.a}]</my:inner>'
      in a facet that a page passes: '<my:inner id="inner" a="in"><f:facet name="f"><h:outputText value="[#{cc.attrs.a}]"/></f:facet></my:inner>'
      in the children that a composite passes: '<my:children a="out"/>'
      in a facet that a composite passes: '<my:facet a="out"/>'
      in an attribute that a composite passes: '<my:attribute a="out"/>'
      in an include of a composite: '<my:including a="out"/>'
      in a tag file of a composite: '<my:tagging a="out"/>'
      its parent, in a composite's implementation: '<my:nesting a="out"/>'
      its parent, among a composite's children: '<my:inner a="out"><my:child/></my:inner>'
      a loop around the children: '<my:loop>[#{x.name}]</my:loop>'
      a c:set before the children: '<my:set>[#{x.name}]</my:set>'
      the caller's c:set in the children: '<c:set var="x" value="#{v.item}"/><my:inner>[#{x.name}]</my:inner>'
      a ui:param among the children, in the implementation: '<my:show><ui:param name="x" value="#{v.item}"/></my:show>'
      children that are not inserted: '<my:silent>[#{v.itme}]</my:silent>'
  page: $AT
  files:
    show.xhtml: '[#{cc.attrs.a}]'
    t/show.xhtml: '[#{cc.attrs.a}]'
    my/inner.xhtml: '<cc:interface><cc:attribute name="a"/></cc:interface><cc:implementation><cc:insertChildren/><cc:renderFacet name="f"/></cc:implementation>'
    my/children.xhtml: '<cc:interface><cc:attribute name="a"/></cc:interface><cc:implementation><my:inner a="in">[#{cc.attrs.a}]</my:inner></cc:implementation>'
    my/facet.xhtml: '<cc:interface><cc:attribute name="a"/></cc:interface><cc:implementation><my:inner a="in"><f:facet name="f"><h:outputText value="[#{cc.attrs.a}]"/></f:facet></my:inner></cc:implementation>'
    my/attribute.xhtml: '<cc:interface><cc:attribute name="a"/></cc:interface><cc:implementation><my:echo a="#{cc.attrs.a}"/></cc:implementation>'
    my/echo.xhtml: '<cc:interface><cc:attribute name="a"/></cc:interface><cc:implementation>[#{cc.attrs.a}]</cc:implementation>'
    my/including.xhtml: '<cc:interface><cc:attribute name="a"/></cc:interface><cc:implementation><ui:include src="$DIR/show.xhtml"/></cc:implementation>'
    my/tagging.xhtml: '<cc:interface><cc:attribute name="a"/></cc:interface><cc:implementation><t:show/></cc:implementation>'
    my/nesting.xhtml: '<cc:interface><cc:attribute name="a"/></cc:interface><cc:implementation><my:child/></cc:implementation>'
    my/child.xhtml: '<cc:interface><cc:attribute name="a"/></cc:interface><cc:implementation>[#{cc.parent.attrs.a}]</cc:implementation>'
    my/loop.xhtml: '<cc:interface><cc:attribute name="a"/></cc:interface><cc:implementation><ui:repeat var="x" value="#{v.items}"><cc:insertChildren/></ui:repeat></cc:implementation>'
    my/set.xhtml: '<cc:interface><cc:attribute name="a"/></cc:interface><cc:implementation><c:set var="x" value="#{v.item}"/><cc:insertChildren/></cc:implementation>'
    my/show.xhtml: '<cc:interface><cc:attribute name="a"/></cc:interface><cc:implementation>[#{x.name}]</cc:implementation>'
    my/silent.xhtml: '<cc:interface><cc:attribute name="a"/></cc:interface><cc:implementation>[silent]</cc:implementation>'

the type of a composite's attribute:
  each: { VALUE: [v.item, v.book, v.owner] }
  page: '<my:tag a="#{$VALUE}"/>'
  files:
    my/tag.xhtml: '<cc:interface><cc:attribute name="a" type="model.Item"/></cc:interface><cc:implementation>[#{cc.attrs.a}]</cc:implementation>'

a variable with another's name:
  each:
    BY:
      ui:repeat: '<ui:repeat var="$NAME" value="#{v.owners}">[#{$NAME.email}]</ui:repeat>'
      h:dataTable: '<h:dataTable var="$NAME" value="#{v.owners}"><h:column>[#{$NAME.email}]</h:column></h:dataTable>'
      c:forEach: '<c:forEach var="$NAME" items="#{v.owners}">[#{$NAME.email}]</c:forEach>'
      c:set: '<c:set var="$NAME" value="#{v.owner}"/>[#{$NAME.email}]'
      ui:param: '<ui:param name="$NAME" value="#{v.owner}"/>[#{$NAME.email}]'
    NAME: { a bean: item, a bundle: msg, an implicit object: param }
  page: $BY

two variables with one name:
  each:
    HOW:
      ui:repeat within c:set: '<c:set var="x" value="#{v.item}"/><ui:repeat var="x" value="#{v.owners}">[#{x}]</ui:repeat>'
      ui:repeat within c:forEach: '<c:forEach var="x" items="#{v.items}"><ui:repeat var="x" value="#{v.owners}">[#{x}]</ui:repeat></c:forEach>'
      c:forEach within ui:repeat: '<ui:repeat var="x" value="#{v.items}"><c:forEach var="x" items="#{v.owners}">[#{x}]</c:forEach></ui:repeat>'
      ui:repeat within ui:repeat: '<ui:repeat var="x" value="#{v.items}"><ui:repeat var="x" value="#{v.owners}">[#{x}]</ui:repeat>[#{x}]</ui:repeat>'
      ui:repeat within c:set, read as the outer: '<c:set var="x" value="#{v.item}"/><ui:repeat var="x" value="#{v.owners}">[#{x.name}]</ui:repeat>'
  page: $HOW

the variable of a table:
  each:
    AT:
      in a column: '<$L:dataTable var="x" value="#{v.items}"><$L:column>[#{x.name}]</$L:column></$L:dataTable>'
      in its header: '<$L:dataTable var="x" value="#{v.items}"><f:facet name="header">[#{x.name}]</f:facet><$L:column/></$L:dataTable>'
      in a column's header: '<$L:dataTable var="x" value="#{v.items}"><$L:column><f:facet name="header">[#{x.name}]</f:facet></$L:column></$L:dataTable>'
      in a column's footer: '<$L:dataTable var="x" value="#{v.items}"><$L:column><f:facet name="footer">[#{x.name}]</f:facet></$L:column></$L:dataTable>'
      in its style: '<$L:dataTable var="x" value="#{v.items}" style="[#{x.name}]"><$L:column/></$L:dataTable>'
      after it: '<$L:dataTable var="x" value="#{v.items}"><$L:column/></$L:dataTable>[#{x.name}]'
    L: [h, p]
  page: $AT

the variable of a loop:
  each:
    AT:
      in rowStyleClass: '<p:dataTable var="x" value="#{v.items}" rowStyleClass="[#{x.name}]"><p:column/></p:dataTable>'
      in rowClass: '<h:dataTable var="x" value="#{v.items}" rowClass="[#{x.name}]"><h:column/></h:dataTable>'
      after c:forEach: '<c:forEach var="x" items="#{v.items}"/>[#{x.name}]'
      after ui:repeat: '<ui:repeat var="x" value="#{v.items}"/>[#{x.name}]'
      in itemLabel: '<h:selectOneMenu><f:selectItems var="x" value="#{v.items}" itemLabel="[#{x.name}]"/></h:selectOneMenu>'
      in itemLabel, over an array: '<h:selectOneMenu><f:selectItems var="x" value="#{v.array}" itemLabel="[#{x.name}]"/></h:selectOneMenu>'
      in itemLabel, over a map: '<h:selectOneMenu><f:selectItems var="x" value="#{v.map}" itemLabel="[#{x.key}]"/></h:selectOneMenu>'
  page: $AT

what a loop iterates over:
  each:
    LOOP:
      ui:repeat: '<ui:repeat var="x" value="#{v.$OVER}">[#{x}]</ui:repeat>'
      h:dataTable: '<h:dataTable var="x" value="#{v.$OVER}"><h:column>[#{x}]</h:column></h:dataTable>'
      p:dataTable: '<p:dataTable var="x" value="#{v.$OVER}"><p:column>[#{x}]</p:column></p:dataTable>'
      c:forEach: '<c:forEach var="x" items="#{v.$OVER}">[#{x}]</c:forEach>'
    OVER: [set, iterable, array, ints, map, item, text, count, items.stream(), items.iterator()]
  page: $LOOP

the status of a loop:
  each:
    LOOP:
      ui:repeat: '<ui:repeat var="x" varStatus="s" value="#{v.items}">[#{s.$READ}]</ui:repeat>'
      c:forEach: '<c:forEach var="x" varStatus="s" items="#{v.items}">[#{s.$READ}]</c:forEach>'
    READ: [index, count, first, last, even, odd, current, idnex]
  page: $LOOP

paths:
  each:
    HOW:
      in an included file, from that file: '<ui:include src="a/near.xhtml"/>'
      in an included file, from the page: '<ui:include src="a/far.xhtml"/>'
      in a definition, from the client: '<ui:composition template="a/template.xhtml"><ui:define name="a"><ui:include src="beside-page.xhtml"/></ui:define></ui:composition>'
      in a definition, from the template: '<ui:composition template="a/template.xhtml"><ui:define name="a"><ui:include src="in-folder.xhtml"/></ui:define></ui:composition>'
      of a template in a definition, from the client: '<ui:composition template="a/template.xhtml"><ui:define name="a"><ui:decorate template="beside-page.xhtml"/></ui:define></ui:composition>'
      in the body of a tag file, from the page: '<t:body><ui:include src="beside-page.xhtml"/></t:body>'
      in a composite, from the composite: '<my:near/>'
      in a composite, from the page: '<my:far/>'
      in a parameter, from the page: '<ui:include src="a/computed.xhtml"><ui:param name="path" value="beside-page.xhtml"/></ui:include>'
      in a parameter, from the included file: '<ui:include src="a/computed.xhtml"><ui:param name="path" value="in-folder.xhtml"/></ui:include>'
      absolute: '<ui:include src="$DIR/beside-page.xhtml"/>'
      with dots: '<ui:include src="./a/../beside-page.xhtml"/>'
      with two slashes: '<ui:include src="a//in-folder.xhtml"/>'
      above the root: '<ui:include src="../..$DIR/beside-page.xhtml"/>'
      with spaces around: '<ui:include src=" beside-page.xhtml "/>'
      with a query: '<ui:include src="beside-page.xhtml?a=1"/>'
      with no extension: '<ui:include src="beside-page"/>'
      missing include: '<ui:include src="missing.xhtml"/>'
      missing include that is not rendered: '<h:panelGroup rendered="false"><ui:include src="missing.xhtml"/></h:panelGroup>'
      missing template: '<ui:composition template="missing.xhtml"/>'
      missing template of ui:decorate: '<ui:decorate template="missing.xhtml"/>'
      missing composite: '<my:near/><my:missing/>'
      missing tag: '<t:missing/>'
      empty src: '<ui:include src=""/>'
      empty template: '<ui:composition template="">[page]</ui:composition>'
      empty template of ui:decorate: '<ui:decorate template="">[page]</ui:decorate>'
  page: $HOW
  files:
    beside-page.xhtml: '[beside the page]'
    a/in-folder.xhtml: '[in the folder]'
    a/near.xhtml: '<ui:include src="in-folder.xhtml"/>'
    a/far.xhtml: '<ui:include src="beside-page.xhtml"/>'
    a/computed.xhtml: '<ui:include src="#{path}"/>'
    a/template.xhtml: '<ui:insert name="a"/>'
    t/body.xhtml: '<ui:insert/>'
    my/part.xhtml: '[beside the composite]'
    my/near.xhtml: '<cc:interface/><cc:implementation><ui:include src="part.xhtml"/></cc:implementation>'
    my/far.xhtml: '<cc:interface/><cc:implementation><ui:include src="beside-page.xhtml"/></cc:implementation>'

live and dead text:
  each:
    IN:
      a comment: '<!-- #{v.itme} -->'
      a tag in a comment: '<!-- <h:outputText value="#{v.itme}"/> -->'
      a loop in a comment: '<!-- <ui:repeat var="x" value="#{v.items}">[#{x.name}]</ui:repeat> -->'
      a syntax error in a comment: '<!-- #{v.} -->'
      a method in a comment: '<!-- <h:commandButton action="#{on.none}"/> -->'
      ui:remove: '<ui:remove>#{v.itme}</ui:remove>'
      a syntax error in ui:remove: '<ui:remove>#{v.}</ui:remove>'
      a syntax error outside the composition: '#{v.}<ui:composition>[page]</ui:composition>'
      a syntax error in a definition with no insert: '<ui:composition><ui:define name="a">#{v.}</ui:define></ui:composition>'
      a script: '<script>#{v.itme}</script>'
      CDATA: '<![CDATA[ #{v.itme} ]]>'
      a dollar: '${v.itme}'
      an escape: '\#{v.itme}'
      an escape in an attribute: '<h:outputText value="\#{v.itme}"/>'
      both markers in an attribute: '<h:outputText value="[#{v.text} ${v.text}]"/>'
      both markers in text: '[#{v.text} ${v.text}]'
      an unknown attribute: '<h:outputText value="a" other="#{v.itme}"/>'
      outside a composite's implementation: '<my:tag/>'
  page: $IN
  files:
    my/tag.xhtml: '#{v.itme}<cc:interface/><cc:implementation>[tag]</cc:implementation>'
