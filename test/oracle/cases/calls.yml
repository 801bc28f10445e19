# Which arguments each parameter type accepts, and which overload is selected.

coercion of one argument to each parameter type:
  each:
    METHOD:
      [
        text,
        letter,
        count,
        id,
        price,
        number,
        flag,
        boxed,
        status,
        date,
        item,
        book,
        labelled,
        chars,
        list,
        strings,
        many,
        manyInts,
        manyItems,
      ]
    A: &arguments
      - ['null', '1', '1.5', 'true', "''", "'a'", "'1'", "'OPEN'", v.text, v.digits, v.letter, v.count, v.flag]
      - [v.status, v.state, v.date, v.item, v.featured, v.owner, v.words, v.strings, v.ints]
  expressions: calls.$METHOD($A)

overload selection by argument type:
  each:
    METHOD: [width, kind, boxing, narrow, near, beans, word, spread]
    A: ['null', '1', '1.5', "'a'", "'1'", "'OPEN'", v.count, v.id, v.flag, v.status, v.item, v.book]
  expressions: calls.$METHOD($A)

result type of the selected overload:
  each: { A: ['1', "'1'", v.count, v.text], READ: [name, email, nmae] }
  expressions: calls.pick($A).$READ

argument count, with and without varargs:
  expressions: |
    calls.none()
    calls.none(1)
    calls.none(null)
    calls.text()
    calls.two('a')
    calls.two('a', 1)
    calls.two(1, 'a')
    calls.two('a', 1, 2)
    calls.many()
    calls.many('a', 1, v.item)
    calls.manyInts(1, '2')
    calls.manyInts(1, 'a')
    calls.manyItems(v.item, v.book)
    calls.manyItems(v.item, v.owner)
    calls.oneAndMany()
    calls.oneAndMany(v.item)
    calls.oneAndMany(v.item, 'a', 'b')
    calls.oneAndMany(v.item, v.strings)
    calls.oneAndMany(v.owner, 'a')

coercion of collection, date and lambda arguments:
  expressions: |
    calls.list([])
    calls.list([1])
    calls.list({1})
    calls.list(v.set)
    calls.list(v.collection)
    calls.list(v.array)
    calls.set({1})
    calls.set([1])
    calls.set({})
    calls.map({})
    calls.map({'a': 1})
    calls.strings(['a'])
    calls.ints(v.strings)
    calls.day('2020-01-02')
    calls.day(v.date)
    calls.test(i -> i.active)
    calls.object(i -> i.active)
    calls.text(i -> i.active)
    calls.item(i -> i.active)
    v.items.removeIf(i -> i.active)
    v.optional.map(i -> i.name)

calls of JDK methods:
  expressions: |
    v.text.substring(1)
    v.text.substring('1')
    v.text.substring('a')
    v.text.contains('a')
    v.text.contains(1)
    v.text.indexOf('a')
    v.text.replace('a', 'b')
    v.text.concat(v.count)
    v.text.equals(v.item)
    v.text.compareTo(1)
    v.items.get(0).name
    v.items.get('a')
    v.items.contains(1)
    v.items.add(1)
    v.words.add(v.item)
    v.map.get(1)
    v.map.put(1, 2)
    v.price.add(1)
    v.price.compareTo(0)
    v.price.setScale(2, 'HALF_UP')
    v.price.setScale(2, 'HALF_UPP')
    v.day.plusDays(1).year
    v.date.after(v.day)
    v.status.equals('OPNE')
    v.status.compareTo('OPEN')
    v.count.toString()
    Math.max(v.count, 2)
    Math.max(v.ratio, 2)
    Math.abs(v.text)
    String.valueOf(1)
    String.format('%s', 1)
