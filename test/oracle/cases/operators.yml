# Which operands each operator accepts. A verdict records the result's class.

coercion of one operand for each operator:
  each:
    A: &operands
      - ['null', '1', '1.5', 'true', "''", "'a'", "'1'", "'OPEN'", v.text, v.digits, v.letter, v.count, v.price, v.flag]
      - [v.status, v.state, v.date, v.day, v.item, v.items]
  expressions: |
    -$A
    !$A
    empty $A
    $A ? 1 : 2
    $A and true
    false or $A
    $A += 'a'
    $A * 2
    2 div $A
    $A mod 2
    $A - v.price

equality and ordering of each pair of operand types:
  each: { A: *operands, B: *operands }
  expressions: |
    $A == $B
    $A < $B

addition:
  each: { A: *operands, B: ['null', '1', '1.5', "'a'", v.text, v.digits] }
  expressions: $A + $B

ne, gt, le and ge on an enum:
  each: { OP: [ne, gt, le, ge], B: ["'OPEN'", "'OPNE'", '1', v.status, v.item] }
  expressions: v.status $OP $B

a value compared with itself:
  expressions: |
    item <= item
    item < item
