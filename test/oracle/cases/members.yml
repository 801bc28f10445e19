# How a property, method or index resolves on each kind of value.

index coercion for each receiver type:
  each:
    A: [v.items, v.array, v.set, v.collection, v.map, v.item, v.text]
    I: ['0', '9', '-1', '0.5', "'0'", "'name'", "''", 'true', 'null', v.count, v.digits, v.letter, v.status, v.item]
  expressions: $A[$I]

property syntax and call syntax for size, length, empty and class:
  each:
    A: [v.items, v.array, v.set, v.map, v.text, v.bundle]
    READ: [.size, .size(), .length, .length(), "['empty']", .isEmpty(), "['class']", .getClass(), .toString()]
  expressions: $A$READ

keys and members of maps and bundles:
  expressions: |
    v.map.a.name
    v.map.a.nmae
    v.map.keySet()
    v.map.values().iterator().next().name
    v.byInteger[1]
    v.byInteger[v.count].name
    v.byStatus.OPEN
    v.byStatus[v.status].name
    v.settings.key
    v.settings.title
    v.settings.getTitle()
    v.bundle.greeting
    v.bundle.getString('greeting')
    v.bundle.keySet()

member visibility, indexed properties and calls by string name:
  expressions: |
    v.hidden.label
    v.hidden.getLabel()
    v.hidden.secret
    v.hidden.getSecret()
    v.exposed.secret
    v.exposed.getSecret()
    v.badge.label
    v.badge.getLabel()
    v.indexed.cell
    v.indexed.cell[0]
    v.featured.isbn
    v.map.entrySet().iterator().next().key
    calls.guarded()
    calls.nothing()
    calls.nothing().name
    calls['none']()
    calls['nnoe']()

static members and constructors:
  expressions: |
    v.shared
    v.getShared()
    v.CONSTANT
    calls.shared(1)
    v.status.CLOSED
    v.status.values()
    v.status.valueOf('OPEN')
    v.status.declaringClass.enumConstants
    v.text.valueOf(1)
    Integer.MAX_VALUE
    Integer.MAX_VALEU
    Integer['MAX_VALUE']
    Integer.parseInt('1')
    Integer.parseItn('1')
    Integer.intValue()
    Integer.name
    Integer.klass
    Integer
    Boolean.TRUE
    java.lang.Integer.MAX_VALUE
    Collections.emptyList()
    StringBuilder('a').length()
    StringBuilder('a').lenght()
    StringBuilder(1, 2)
    Number()
    Nothing()

record components and getters:
  expressions: |
    v.point.x
    v.point.x()
    v.point.getX()
    v.point.z
    v.point.sum
    v.point.getSum()

java.util.Optional:
  expressions: |
    v.optional.present
    v.optional.name
    v.optional.get().name
    v.optional.get().nmae
    v.optional.orElse(null).name

reserved words as map keys:
  each: { WORD: [class, default, new, empty, instanceof, div, 'null'] }
  expressions: |
    v.map.$WORD
    v.map['$WORD']

Java keywords as EL identifiers:
  expressions: |
    v.class.simpleName
    v.default
    v.getDefault()
    (int -> int + 1)(1)
    (var -> var + 1)(1)
    (record -> record + 1)(1)
    (enum -> enum + 1)(1)
    (_ -> 1)(1)

stream() on each receiver type:
  each: { A: [v.items, v.set, v.array, v.iterable, v.map] }
  expressions: $A.stream().count()

EL stream operations:
  each:
    CALL:
      - [
          filter(i -> i.active).toList(),
          filter(i -> i.atcive).toList(),
          filter(i -> i.count).toList(),
          filter(1),
          filter(),
        ]
      - [map(i -> i.name).toList(), 'map(i -> i.owner).toList()[0].email', 'map(i -> i.owner).toList()[0].name']
      - [flatMap(i -> i.owner.items.stream()).toList(), flatMap(i -> i.owner.items).toList(), distinct().toArray()]
      - [
          map(i -> i.name).sorted().toList(),
          'sorted((a, b) -> a.count - b.count).toList()',
          forEach(i -> i.name),
          peek(i -> i.name).count(),
        ]
      - [
          iterator().next().name,
          limit(1).count(),
          substream(1).count(),
          'substream(0, 1).count()',
          skip(1),
          'toArray()[0].name',
        ]
      - [
          map(i -> i.count).sum(),
          map(i -> i.count).average().get(),
          map(i -> i.count).max().get(),
          'min((a, b) -> 0).get().name',
        ]
      - [
          'reduce(0, (n, i) -> n + i.count)',
          'reduce((a, b) -> a).get().name',
          anyMatch(i -> i.active),
          anyMatch(i -> i.active).get(),
        ]
      - [allMatch(i -> i.active).orElse(true), noneMatch(i -> i.active).get(), anyMatch(i -> i.active) and true]
      - [
          findFirst().get().name,
          findFirst().name,
          findFirst().present,
          findFirst().isPresent(),
          findFirst().orElse(item).name,
        ]
      - [
          findFirst().orElseGet(() -> item).name,
          findFirst().ifPresent(i -> i.name),
          findFirst().map(i -> i.name),
          findFirst().orElseThrow(),
        ]
      - [findAny(), mapToInt(i -> i.count), collect(null), size(), count]
  expressions: v.items.stream().$CALL

java.util.stream streams:
  expressions: |
    v.items.parallelStream().count()
    v.text.chars().count()
    v.optional.stream().count()

lambdas and assignment:
  expressions: |
    (i -> i.name)(item)
    (i -> i.nmae)(item)
    ((a, b) -> a)(1)
    (a -> a)(1, 2)
    (a -> b -> a + b)(1)(2)
    twice = n -> n * 2; twice(1)
    kept = item; kept.name
    item.name = 'a'
    item.count = 1
    1 = 2
    item(1)
    item.name(1)
    item.getName()(1)
    nowhere(1)
    nowhere:length(1)

syntax:
  expressions: |
    v.text ?: 'a'
    v.text ?? 'a'
    v?.text
    v.flag ? v.count:v.id
    v.flag ? item:item
    v.flag ? 1 : item(1)
    v.flag ? (1) : v.flag ? 2 : 3
    +1
    - -1
    1.
    1.e1
    1L
    0x1
    99999999999999999999
    'a\n'
    'a\"'
    "a\'"
    'a' 'b'
    [1, 2,]
    {1: 2, 3}
    {}
    v.text;
    v . text
    v.count == 1 == true
    v.count =< 1
    v.count <> 1
    v.flag AND true
    not not v.flag
    not empty v.items
    v.item instanceof Object
    v.count eq1
    1eq 1
    v.items.0
    [1, 2].size()
    'a'.length()
    1.toString()
    true.toString()
    null.name
