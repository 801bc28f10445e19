# Accepted differences between the checker and the runtimes: case ids, grouped by suite, kind and reason.
# `missed` fails in every applicable runtime and has no finding. `stricter` has a finding and does not fail.
# A reason that starts with "Not checked" marks a failure that the checker could detect, but does not.

calls:
  missed:
    'Not checked: EL 2.2 rejects these calls with varargs': |
      calls.spread(1)
      calls.spread(1.5)
      calls.spread(v.count)
      calls.spread(v.id)
      calls.spread(v.flag)
      calls.spread(v.status)
      calls.spread(v.item)
      calls.spread(v.book)
      calls.many(1)
      calls.many(1.5)
      calls.many(true)
      calls.many('')
      calls.many('a')
      calls.many('1')
      calls.many('OPEN')
      calls.many(v.text)
      calls.many(v.digits)
      calls.many(v.letter)
      calls.many(v.count)
      calls.many(v.flag)
      calls.many(v.status)
      calls.many(v.state)
      calls.many(v.date)
      calls.many(v.item)
      calls.many(v.featured)
      calls.many(v.owner)
      calls.many(v.words)
      calls.many(v.strings)
      calls.many(v.ints)
      calls.manyInts(1)
      calls.manyInts(1.5)
      calls.manyInts('')
      calls.manyInts('1')
      calls.manyInts(v.digits)
      calls.manyInts(v.letter)
      calls.manyInts(v.count)
      calls.manyItems('')
      calls.manyItems(v.item)
      calls.manyItems(v.featured)
      calls.many()
      calls.many('a', 1, v.item)
      calls.manyInts(1, '2')
      calls.manyItems(v.item, v.book)
      calls.oneAndMany(v.item)
      calls.oneAndMany(v.item, 'a', 'b')
      calls.oneAndMany(v.item, v.strings)
    GlassFish's EL 2.2 may call any overload, so the result of each is accepted: |
      calls.pick(v.text).name
    It fails for this value, and works for others of the same declared type: |
      calls.count(v.text)
      calls.id(v.text)
      calls.price(v.text)
      calls.status(v.text)
      calls.status(v.digits)
      calls.manyInts(v.text)
      calls.manyInts(v.strings)
      calls.ints(v.strings)
      Math.abs(v.text)
    The object at run time may be of a subtype for which it works: |
      calls.book(v.item)
    'Not checked: EL prefers the bridge method compareTo(Object), and so coerces nothing': |
      v.text.compareTo(1)
      v.price.compareTo(0)
      v.status.compareTo('OPEN')
    Only this implementation rejects it, and the checker accepts the coercions and overloads that either allows: |
      calls.manyInts(v.ints)
      calls.boxing(null)
      calls.boxing(1)
      calls.boxing(1.5)
      calls.boxing('1')
      calls.boxing(v.id)
      calls.near(null)
      calls.number('')
      calls.number(v.letter)
      calls.strings(v.ints)
      calls.many(null)
      calls.manyInts(null)
      calls.manyItems(null)
      calls.map({})

members:
  stricter:
    In a page, a bare class name evaluates to null without an error: |
      Integer
    The content is never evaluated here, and would fail if it were: |
      v.flag ? 1 : item(1)
  missed:
    In EL 2.2 the stream is Java's, and the checker accepts its null argument and, for an unknown Faces version, its Optional:
      |
      v.items.stream().findFirst().name
      v.items.stream().collect(null)
    The object at run time may be of a subtype for which it works: |
      v.collection[v.status]
      v.collection[v.item]
      v.hidden.secret
      v.hidden.getSecret()
      v.iterable.stream().count()
    The name of the property is computed, so the expression is unverified: |
      v.item[true]
      v.item[v.digits]
      v.item[v.letter]
      v.item[v.status]
      v.item[v.item]
      v.text[true]
      v.text[v.digits]
      v.text[v.letter]
      v.text[v.status]
      v.text[v.item]
    'Not checked: the arguments of a constructor': |
      StringBuilder(1, 2)
      Number()
    Mojarra 4.1 unwraps an Optional, and these cases specify no Faces version: |
      v.optional.name
    'Not checked: the number of arguments of a lambda': |
      ((a, b) -> a)(1)
    EL 6.1 has it, and is not among the recorded runtimes: |
      v.text ?: 'a'
      v.text ?? 'a'
    Only some versions or one implementation reject it: |
      v.items.stream().flatMap(i -> i.owner.items).toList()
      null.name
      (_ -> 1)(1)
      v.items[true]
      v.collection[true]
      99999999999999999999
      'a\"'
      "a\'"

operators:
  missed:
    'Not checked: an empty string or null as a literal operand, which most operators coerce to 0 or an empty string': |
      -''
      null += 'a'
      '' * 2
      2 div ''
      '' mod 2
      '' - v.price
      '' + null
      '' + 1
      '' + 1.5
    It fails for this value, and works for others of the same declared type: |
      -v.text
      v.text * 2
      2 div v.text
      v.text mod 2
      v.text - v.price
      1 == v.text
      1 < v.text
      1.5 == v.text
      1.5 < v.text
      v.text == 1
      v.text < 1
      v.text == 1.5
      v.text < 1.5
      v.text == v.letter
      v.text < v.letter
      v.text == v.count
      v.text < v.count
      v.text == v.price
      v.text < v.price
      v.text == v.status
      v.text < v.status
      v.text == v.state
      v.text < v.state
      v.digits == v.status
      v.digits < v.status
      v.digits == v.state
      v.digits < v.state
      v.letter == v.text
      v.letter < v.text
      v.count == v.text
      v.count < v.text
      v.price == v.text
      v.price < v.text
      v.status == v.text
      v.status < v.text
      v.status == v.digits
      v.status < v.digits
      v.state == v.text
      v.state < v.text
      v.state == v.digits
      v.state < v.digits
      v.item < v.item
      v.items < v.items
      null + v.text
      1 + v.text
      1.5 + v.text
      '' + v.text
      '1' + v.text
      v.text + null
      v.text + 1
      v.text + 1.5
      v.text + v.text
      v.text + v.digits
      v.digits + v.text
      v.letter + v.text
      v.count + v.text
      v.price + v.text
      '' + v.digits

resolvers:
  stricter:
    An undefined name evaluates to null, so the condition is always true: |
      in a page / empty nobody
  missed:
    The source files of a ResourceBundle that Java returns are unknown: |
      in a page / v.bundle.greetnig
    EL defines static members, and a server may add the resolver that these versions of Faces lack: |
      in a page / Integer.MAX_VALUE
      in a page / Math.max(1, 2)
      in a page / Boolean.TRUE
    The function declares an Object, and its implementation rejects the argument: |
      in a page / fn:length(v.item)
    'Not checked: whether a bundle is the Map of f:loadBundle or the ResourceBundle of faces-config': |
      f:loadBundle / words.getString('greeting')

rules:
  stricter:
    Faces checks a required attribute only in the Development stage, hence a warning: |
      missing-attribute / fails

scopes:
  stricter:
    The row is null while the view is built, so the loop renders nothing: |
      a name of the caller / ui:repeat / in a c:forEach
    The name evaluates to null there, so nothing is included: |
      the parameter of an include / in its src
    The content is never evaluated here, and would fail if it were: |
      the parameter of an include / wrong and never read
      the parameter of an include / other children
      definitions / with no insert
      definitions / children outside any
      the attribute of a tag file / a body that is not inserted
      cc / children that are not inserted
      live and dead text / a syntax error in a definition with no insert
      live and dead text / an unknown attribute
    Faces checks a required attribute only in the Development stage, hence a warning: |
      the required attribute of a composite / not passed
      the required attribute of a composite / id, not passed
  missed:
    A name in a fragment may be an optional parameter, so it is unverified: |
      the parameter of a template's client / inside c:if / ui:composition
      the parameter of a template's client / inside c:if / ui:decorate
      the parameter of a template's client / given by c:set / ui:composition
      the parameter of a template's client / given by c:set / ui:decorate
      the attribute of a tag file / not passed
      the attribute of a tag file / given by ui:param
    'Not checked: a variable whose scope is wider in the checker than in the runtimes': |
      a name after the tag that set it / an included file / c:set
      a name after the tag that set it / an included file / ui:param
      a name after the tag that set it / a template with a parameter / c:set
      a name after the tag that set it / a template with a parameter / ui:param
      a name after the tag that set it / the children of ui:decorate / c:set
      a name after the tag that set it / a tag file with an attribute / c:set
      a name after the tag that set it / a tag file with an attribute / ui:param
      a name after the tag that set it / a composite / c:set
      a name after the tag that set it / a composite / ui:param
      a parameter that reads a loop variable of the fragment / c:forEach / include
      a parameter that reads a loop variable of the fragment / c:forEach / tag file
      a parameter that reads a loop variable of the fragment / c:forEach / composite
      cc / a c:set before the children
      the variable of a table / in its header / h
      the variable of a table / in its header / p
      the variable of a table / in a column's header / h
      the variable of a table / in a column's header / p
      the variable of a table / in a column's footer / h
      the variable of a table / in a column's footer / p
      the variable of a table / in its style / h
      the variable of a table / in its style / p
      live and dead text / a loop in a comment
    Mojarra up to 4.0 keeps the variable, and the checker accepts it for every version: |
      a name after the tag that set it / a template / c:set
      a name after the tag that set it / a template / ui:param
      a name after the tag that set it / a definition / ui:param
      a name after the tag that set it / a tag file / c:set
      a name after the tag that set it / a tag file / ui:param
      the attribute of a tag file / in a nested tag file
      the attribute of a tag file / in the body, against the caller's name
      the attribute of a tag file / in a tag file in the body
      cc / a ui:param among the children, in the implementation
    'Not checked: the scope of c:set, and the property that it writes to': |
      c:set / in page scope
      c:set / with a read-only target
    A variable and another name have the same identifier, and a member of either is accepted: |
      a name of the template / ui:repeat / in a definition, against the client's parameter
      a variable with another's name / ui:repeat / a bean
      a variable with another's name / ui:repeat / a bundle
      a variable with another's name / ui:repeat / an implicit object
      a variable with another's name / h:dataTable / a bean
      a variable with another's name / h:dataTable / a bundle
      a variable with another's name / h:dataTable / an implicit object
    'No exception: the property exists, and its value is null': |
      in a composite / cc.parent
    "Not checked: a value against the declared type of a composite's attribute": |
      the type of a composite's attribute / v.owner
    'Not checked: whether a tag can iterate over its value': |
      what a loop iterates over / c:forEach / iterable
      what a loop iterates over / c:forEach / item
      what a loop iterates over / c:forEach / text
      what a loop iterates over / c:forEach / count
      what a loop iterates over / c:forEach / items.stream()
      what a loop iterates over / c:forEach / items.iterator()
      what a loop iterates over / p:dataTable / items.stream()
      what a loop iterates over / p:dataTable / items.iterator()
    "Not checked: Mojarra's status has the getter, and it fails or gives null": |
      the status of a loop / ui:repeat / current
    'Not checked: a path that is empty or leaves the web root': |
      paths / above the root
      paths / empty template

signatures:
  stricter:
    MyFaces suppresses the exception, and the method is never called: |
      f:view / action
  missed:
    The class of the value or the event is decided at run time, so any subtype is accepted: |
      validator / validateItem
      f:ajax / select
      p:ajax / select
      p:ajax with a specific event / unselect
    'Not checked: the type of a result against the type that the tag requires': |
      completeMethod / completeArray
      completeMethod / completeSet
    'Not checked: a method that is passed as a value, which a tag handler such as o:methodParam can still call': |
      a method passed on / ui:param / action / none()
      a method passed on / ui:param / action / outcome()
      a method passed on / ui:param / action / property
      a method passed on / ui:param / actionListener / none()
      a method passed on / ui:param / actionListener / outcome()
      a method passed on / ui:param / actionListener / property
      a method passed on / tag file / action / none
      a method passed on / tag file / action / none()
      a method passed on / tag file / action / outcome()
      a method passed on / tag file / action / action
      a method passed on / tag file / action / property
      a method passed on / tag file / actionListener / none
      a method passed on / tag file / actionListener / none()
      a method passed on / tag file / actionListener / outcome()
      a method passed on / tag file / actionListener / action
      a method passed on / tag file / actionListener / property
      a method passed to a tag file that declares its signature / none
      a method passed to a tag file that declares its signature / none()
    Only newer versions of Tomcat's EL reject varargs here: |
      a button / action / many

writes:
  stricter:
    The condition may be false for another request, hence a warning: |
      an input of a read-only property / readonly is computed
  missed:
    The oracle submits this form, and nothing in the page can: |
      an input of a read-only property / hidden
    The type of a Map does not show whether it is writable: |
      an input's value / param.a
    'Not checked: a literal that is passed to an input': |
      an input of a variable / a literal of a tag file

beans:
  missed:
    A full server needs no beans.xml, and the checkout does not say that it runs on Tomcat: |
      beans.xml / absent / read / scoped

implicit-objects:
  missed:
    The name exists within a flow, and the checker does not know which pages are in a flow: |
      a Facelet / read / flow
      a Facelet / read / flowScope
      a JSP beside Faces / read / flow
      a JSP beside Faces / read / flowScope
      a JSP as a view / read with $ / flow
      a JSP as a view / read with $ / flowScope
      a JSP as a view / read with # / flow
      a JSP as a view / read with # / flowScope
    'Not checked: an implicit object that shadows what c:set puts into the request': |
      a Facelet / hidden / facesContext
      a Facelet / hidden / view
      a Facelet / hidden / component
      a Facelet / hidden / resource
      a Facelet / hidden / viewScope
      a Facelet / hidden / flash
      a Facelet / hidden / request
      a Facelet / hidden / session
      a Facelet / hidden / application
      a Facelet / hidden / flowScope
      a Facelet / hidden / cc
      a Facelet / hidden / externalContext
      a JSP as a view / hidden with $ / facesContext
      a JSP as a view / hidden with $ / view
      a JSP as a view / hidden with $ / resource
      a JSP as a view / hidden with $ / viewScope
      a JSP as a view / hidden with $ / flash
      a JSP as a view / hidden with # / facesContext
      a JSP as a view / hidden with # / view
      a JSP as a view / hidden with # / request
      a JSP as a view / hidden with # / component
      a JSP as a view / hidden with # / resource
      a JSP as a view / hidden with # / viewScope
      a JSP as a view / hidden with # / flash
    'A name in ${} of a JSP may be set by any servlet, and the JSP may be served through Faces': |
      a JSP with no Faces / read / facesContext
      a JSP beside Faces / read / facesContext
      a JSP beside Faces / read / view
      a JSP beside Faces / read / externalContext
      a JSP beside Faces / read / faces
      a JSP beside Faces / read / component
      a JSP beside Faces / read / cc
      a JSP beside Faces / read / resource
      a JSP beside Faces / read / viewScope
      a JSP beside Faces / read / flash
      a JSP beside Faces / read / nobody
      a JSP as a view / read with $ / externalContext
      a JSP as a view / read with $ / faces
      a JSP as a view / read with $ / component
      a JSP as a view / read with $ / cc
      a JSP as a view / read with $ / resource
      a JSP as a view / read with $ / viewScope
      a JSP as a view / read with $ / flash
      a JSP as a view / read with $ / nobody
    The server may be newer than the API, and JSTL evaluates a deferred expression with the JSP's own objects: |
      a JSP as a view / read with # / component
      a JSP as a view / read with # / resource
      a JSP as a view / read with # / viewScope
      a JSP as a view / read with # / flash
      a JSP as a view / read with # / pageContext
      a JSP as a view / read with # / pageScope

jsp:
  missed:
    'Not checked: whether an attribute of a JSP tag takes an immediate or a deferred expression': |
      a page / in / # in an attribute that is not deferred / name
      a view / 2.4 / in / $ in an attribute / name
      a view / current / in / $ in an attribute / name
    'A name in ${} of a JSP may be set by any servlet': |
      a page / reads / [${nobody.name}]
      a page / reads / [${DayOfWeek.MONDAY}]
  stricter:
    JSF 1.1 evaluates it, and on a newer Faces no expression of the application works: |
      a view / 2.4 / in / # in an attribute / nmae

trimmed-text:
  missed:
    'Not checked: a tag in trimmed text, and text in its f:metadata': |
      Facelets / the second compilation of a view / text in f:metadata / malformed
      Facelets / a tag that its library lacks / before a composition
      Facelets / a tag that its library lacks / in ui:remove
  stricter:
    The content is never evaluated here, and would fail if it were, hence a warning: |
      Facelets / children / of ui:include / text / misspelt
      Facelets / children / of ui:include / text / malformed
      Facelets / children / of ui:decorate / text / misspelt
      Facelets / children / of ui:decorate / text / malformed
      Facelets / children / of ui:decorate / a component / misspelt
      Facelets / children / of ui:decorate / a component / malformed
      Facelets / children / of ui:decorate / c:set / misspelt
      Facelets / children / of ui:decorate / c:set / malformed
      Facelets / children / of a template's client / text / misspelt
      Facelets / children / of a template's client / text / malformed
      Facelets / children / of a template's client / a component / misspelt
      Facelets / children / of a template's client / a component / malformed
      Facelets / children / of a template's client / c:set / misspelt
      Facelets / children / of a template's client / c:set / malformed
      Facelets / children / of ui:param / text / misspelt
      Facelets / children / of ui:param / text / malformed
      Facelets / children / of ui:param / a component / misspelt
      Facelets / children / of ui:param / a component / malformed
      Facelets / children / of ui:param / c:set / misspelt
      Facelets / children / of ui:param / c:set / malformed
      Facelets / a composite / in the interface / text / misspelt
      Facelets / a composite / in the interface / a component / misspelt

references:
  stricter:
    The runtime does not throw, and the result is a broken link, no resource, no effect or the tag rendered as text: |
      Facelets / a namespace / misspelt
      Facelets / an attribute / rendred
      Facelets / an outcome / h:link / /ordres
      Facelets / an outcome / h:link / orders
      Facelets / a resource / stie.css
      the namespaces of Faces 4 / a namespace / new

components:
  stricter:
    The server does not throw, and the page fails in the browser, hence a warning: |
      Mojarra / from an inner container / f:ajax in a subview / total
      Mojarra / other tags / f:ajax / totl
      Mojarra / other tags / h:message / totl
      Mojarra / a command / outside / h:commandButton
      Mojarra / a command / outside / p:commandButton
      Mojarra / a form / in another
      Mojarra / a widget / crat
      MyFaces / other tags / f:ajax / totl
      MyFaces / other tags / h:message / totl
      MyFaces / a command / outside / h:commandButton
      MyFaces / a command / outside / p:commandButton
      MyFaces / a form / in another
      MyFaces / a widget / crat
  missed:
    'Not checked: MyFaces does not find a client id that omits its form': |
      MyFaces / no prefix / :total
