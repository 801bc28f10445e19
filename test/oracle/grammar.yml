# The grammar from which generator.ts generates expressions: the productions for each kind of value.
# Each kind has two lists: terminal forms and composite forms. `<kind>` is a value of that kind, or occasionally
# of another kind; `<any>` is a value of any kind.
# Every operand of a form is evaluated: v.flag is true, and no collection is empty.

text:
  - [v.text, v.digits, "'a'", "'1'", "'OPEN'", "''", v.letter]
  - - <item>.name
    - <item>['name']
    - <item>.getName()
    - <owner>.email
    - <status>.label
    - <status>.name()
    - <text>.trim()
    - <text>.concat(<any>)
    - <text>.substring(0, <number>)
    - <any>.toString()
    - <any>['class'].simpleName
    - <words>[<index>]
    - v.featured.isbn
    - v.settings.key
    - v.bundle.getString('greeting')
    - v.hidden.label
    - v.exposed.secret
    - v.badge.label
    - (<any> += <any>)
    - "(<flag> ? 'a' : v.text)"
    - String.valueOf(<any>)
    - StringBuilder(<text>).reverse().toString()
    - calls.text(<any>)
    - calls.letter(<text>)
    - calls.count(<number>)
    - calls.price(<number>)
    - calls.number(<number>)
    - calls.flag(<flag>)
    - calls.status(<status>)
    - calls.status(<text>)
    - calls.date(<date>)
    - calls.item(<item>)
    - calls.book(<item>)
    - calls.labelled(<any>)
    - calls.chars(<text>)
    - calls.list(<items>)
    - calls.set(<items>)
    - calls.map(<map>)
    - calls.strings(<words>)
    - calls.two(<text>, <number>)
    - calls.many(<any>, <any>)
    - calls.manyInts(<number>, <number>)
    - calls.manyItems(<item>)
    - calls.oneAndMany(<item>, <words>)
    - calls.shared(<number>)
    - calls.width(<number>)
    - calls.kind(<any>)
    - calls.boxing(<number>)
    - calls.near(<any>)
    - calls.beans(<item>)
    - calls.word(<any>)
    - calls.spread(<any>)

number:
  - ['1', '0', '1.5', v.count, v.id, v.ratio, v.price, v.huge, v.anything, Integer.MAX_VALUE]
  - - <item>.count
    - <text>.length()
    - <items>.size()
    - <items>.length
    - <map>.size()
    - <status>.ordinal()
    - <number>.intValue()
    - <number>.doubleValue()
    - <date>.time
    - <date>.year
    - v.ints[<index>]
    - v.numbers[<index>]
    - v.point.x
    - v.point.y()
    - v.price.add(<number>)
    - (-<number>)
    - (<number> + <number>)
    - (<number> - <text>)
    - (<number> * <number>)
    - (<number> div <number>)
    - (<number> % 2)
    - (<number> + null)
    - '(v.flag ? <number> : 1)'
    - Math.abs(<number>)
    - <items>.stream().count()
    - <items>.stream().map(i -> i.count).sum()
    - <items>.stream().reduce(0, (n, i) -> n + i.count + <number>)
    - (n -> n + 1)(<number>)

index:
  - ['0', '1', "'0'", v.count, v.id, v.digits]
  - [(<number> * 0)]

flag:
  - ['true', v.flag, v.boxed, Boolean.TRUE]
  - - <item>.active
    - <item>.isActive()
    - <text>.blank
    - <text>.contains(<text>)
    - <any>.equals(<any>)
    - <items>.contains(<item>)
    - <items>.isEmpty()
    - <map>.containsKey(<any>)
    - v.optional.present
    - calls.test(i -> i.active).isEmpty()
    - (empty <any>)
    - (not <flag>)
    - (<flag> and v.flag)
    - (v.flag && <flag>)
    - (<flag> or v.flag)
    - (!v.flag || <flag>)
    - (<number> == <number>)
    - (<number> gt <number>)
    - (<text> ne <text>)
    - (<text> <= <any>)
    - (<status> eq <status>)
    - (<status> != <text>)
    - (<date> lt <date>)
    - (<any> == <any>)
    - (<any> >= <any>)
    - (<any> != null)
    - <items>.stream().anyMatch(i -> i.active)

status:
  - [v.status, v.state]
  - [<item>.status, <status>.valueOf('CLOSED'), 'v.status.values()[<index>]']

date:
  - [v.date, v.day]
  - [v.day.plusDays(<number>), <date>.clone()]

item:
  - [item, v.item, v.featured, v.book]
  - - <items>[<index>]
    - <items>.get(<index>)
    - <items>.iterator().next()
    - <items>.stream().findFirst().get()
    - <map>.a
    - <map>[<text>]
    - <map>.get('b')
    - <map>.entrySet().iterator().next().value
    - v.byStatus[<status>]
    - v.optional.get()
    - v.optional.orElse(<item>)
    - calls.pick(<number>)
    - '(v.flag ? <item> : v.item)'
    - '(!v.flag ? v.owner : <item>)'
    - (x -> x)(<item>)
    - (<any>; <item>)

owner:
  - [v.owner]
  - [<item>.owner, 'v.owners[<index>]', calls.pick(<text>), (x -> x.owner)(<item>)]

items:
  - [v.items, v.items, v.array, v.set, v.collection, v.iterable]
  - - <owner>.items
    - <map>.values()
    - '[<item>, <item>]'
    - '{<item>}'
    - <items>.stream().toList()
    - <items>.stream().distinct().toArray()
    - <items>.stream().filter(i -> i.active).toList()
    - v.owners.stream().flatMap(o -> o.items.stream()).toList()

words:
  - [v.words, v.strings]
  - ['[<text>, <text>]', "<text>.split(',')", <map>.keySet(), <items>.stream().map(i -> i.name).sorted().toList()]

map:
  - [v.map]
  - ["{'a': <item>, 'b': <item>}"]
