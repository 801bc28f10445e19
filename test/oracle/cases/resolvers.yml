# Expressions that resolve differently in a page than in standalone EL.

in a page:
  each:
    READ:
      - [nobody, nobody.name, nobody.name(), empty nobody, item.name, item.nmae]
      - [
          msg.greeting,
          msg.greetnig,
          "msg['page.title']",
          msg.page.title,
          "msg.getString('greeting')",
          "msg.containsKey('greeting')",
        ]
      - [v.bundle.greeting, v.bundle.greetnig, v.point.x, v.point.sum, v.array.length, v.badge.label, v.default]
      - [
          v.optional.name,
          v.optional.present,
          v.optional.isPresent(),
          v.optional.get().name,
          v.optional.orElse(v.item).name,
        ]
      - [
          Integer.MAX_VALUE,
          Integer.MAX_VALEU,
          'Math.max(1, 2)',
          Boolean.TRUE,
          "StringBuilder('a')",
          Status.OPEN,
          model.Status.OPEN,
        ]
      - [
          'fn:length(v.items)',
          'fn:lenght(v.items)',
          'fn:length()',
          'fn:length(v.items, 1)',
          'fn:length(v.item)',
          'fn:trim(v.count)',
        ]
      - [
          'fn:substring(v.text, 0, v.item)',
          'fn:join(v.words, v.text)',
          'fn:join(v.strings, v.text)',
          'fn:trim(v.text).nmae',
        ]
      - ['nowhere:length(v.items)', 'length(v.items)', 'v.flag ? v.text : fn:lenght(v.items)', 'v.flag ? v : item(1)']
      - [
          v.items.stream().count(),
          v.items.stream().map(i -> i.name).findFirst().get(),
          v.items.stream().map(i -> i.name).findFirst().present,
        ]
      - [
          facesContext.postback,
          view.locale.language,
          request.method,
          request.mehtod,
          component.rendered,
          flash.keepMessages,
          pageContext.request,
        ]
  page: '<h:outputText value="[#{$READ}]"/>'

f:loadBundle:
  each:
    {
      READ:
        [
          words.greeting,
          words.greetnig,
          "words.get('greeting')",
          "words.containsKey('greeting')",
          "words.getString('greeting')",
        ],
    }
  page: '<f:loadBundle basename="messages" var="words"/>[#{$READ}]'

f:loadBundle, read earlier:
  page: '[#{earlyWords.greeting}]<f:loadBundle basename="messages" var="earlyWords"/>'

f:importConstants:
  each: { READ: [Constants.OPEN, Constants.OPNE, Constants.OPEN.label, Constants.values().size()] }
  metadata: '<f:importConstants type="model.Status" var="Constants"/>'
  page: '[#{$READ}]'

rendered:
  each: { VALUE: [v.flag, v.text, v.count, v.item, v.items] }
  page: '<h:outputText value="[shown]" rendered="#{$VALUE}"/>'
