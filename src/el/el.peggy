// Jakarta Expression Language 6.1, section 1.24, for the text between the delimiters. It accepts what Tomcat's EL or
// Expressly accepts, and JBoss EL's projection. After a change, run `npx tsx scripts/generate-parser.ts`.
//
// Once a construct's first token is read, a mismatch stops the parse through `options.fail`. So nothing is ever
// parsed twice, and each failure names what it expected. Each rule starts at a token, and ends at one.

{{
  const PRECEDENCE = {
    '||': 1, '&&': 2, '==': 3, '!=': 3, '<': 4, '>': 4, '<=': 4, '>=': 4, '+=': 5, '+': 6, '-': 6, '*': 7, '/': 7, '%': 7,
  };

  const WORD_OPERATORS = new Map([
    ['or', '||'], ['and', '&&'], ['eq', '=='], ['ne', '!='], ['lt', '<'], ['gt', '>'], ['le', '<='], ['ge', '>='],
    ['div', '/'], ['mod', '%'],
  ]);

  // Expressly lets a name start with "#". Tomcat's EL takes the names that Java takes.
  const LETTER = String.raw`\p{L}\p{Nl}\p{Sc}\p{Pc}\u0100-\u1fff\u3040-\u318f\u3300-\u337f`;
  const PART = String.raw`${LETTER}\p{Nd}\p{Mn}\p{Mc}\p{Cf}`;
  const patternsOf = (letter, part) => ({
    word: new RegExp(`[#${letter}][${part}]*(?<![#$](?=\\x7b))`, 'uy'),
    wordPart: new RegExp(`[${part}]`, 'uy'),
  });
  const IN_ASCII = patternsOf('a-zA-Z_$', String.raw`\w$`);
  // Compiling Unicode's classes takes longer than reading a small application's pages.
  let inUnicode;

  const isSpace = (code) => code === 0x20 || code === 0x0a || code === 0x09 || code === 0x0d;

  function binary(left, { operator, operatorSpan }, right) {
    return { kind: 'binary', start: left.start, end: right.end, operator, operatorSpan, left, right };
  }

  /** Groups `first op x op y …` by precedence, left to right. */
  function associate(first, steps) {
    let next = 0;
    function climb(left, lowest) {
      while (next < steps.length && PRECEDENCE[steps[next].operator] >= lowest) {
        const step = steps[next++];
        left = binary(left, step, climb(step.right, PRECEDENCE[step.operator] + 1));
      }
      return left;
    }
    return climb(first, 1);
  }

  function call(callee, { args, end }) {
    return { kind: 'call', start: callee.start, end, callee, args };
  }

  function access(object, { property, index, parameter, body, end, invocation }) {
    const { start } = object;
    if (parameter) return { kind: 'projection', start, end, object, parameter, body };
    const node = property ? { kind: 'property', start, end, object, property } : { kind: 'index', start, end, object, index };
    return invocation ? call(node, invocation) : node;
  }
}}

{
  const { word: WORD, wordPart: WORD_PART } = /[^\0-\x7f]/.test(input) ? (inUnicode ??= patternsOf(LETTER, PART)) : IN_ASCII;
  let depth = 0;

  function fail(expected, at = offset()) {
    options.fail(expected, at);
  }
}

// A rule with a display name keeps peggy from collecting its own expectations, which nothing reads.
Start "expression" = _ @Expression _ (!. / "" { fail('end'); })

Expression = first:Assignment rest:(_ ";" _ @Assignment)* {
  return rest.length === 0 ? first : { kind: 'sequence', start: first.start, end: rest.at(-1).end, items: [first, ...rest] };
}

Assignment
  = Lambda
  / target:Conditional value:(_ "=" _ Deeper @Assignment Shallower)? {
    return value ? { kind: 'assignment', start: target.start, end: value.end, target, value } : target;
  }

Lambda = parameters:Parameters _ "->" _ Deeper body:(Lambda / Conditional) Shallower {
  return { kind: 'lambda', start: offset(), end: body.end, parameters, body };
}

Parameters
  = name:Identifier { return [name]; }
  / "(" _ @Identifier|.., _ "," _| _ ")"

Conditional = test:Binary rest:(_ @(Fallback / Branches))? {
  if (!rest) return test;
  if (rest.operator) return binary(test, rest, rest.right);
  return { kind: 'conditional', start: test.start, end: rest.otherwise.end, test, then: rest.then, otherwise: rest.otherwise };
}

Fallback = operator:FallbackOperator _ right:Branch { operator.right = right; return operator; }

FallbackOperator = "?" _ second:[?:] {
  return { operator: `?${second}`, operatorSpan: { start: offset(), end: range().end } };
}

Branches = "?" _ then:Branch _ (":" / "" { fail('otherwise'); }) _ otherwise:Branch { return { then, otherwise }; }

Branch = Deeper @Conditional Shallower

Binary = first:Unary steps:(_ @Step)* { return steps.length === 0 ? first : associate(first, steps); }

Step = operator:Operator _ right:Unary { operator.right = right; return operator; }

Operator = operator:(SymbolOperator / WordOperator) {
  return { operator, operatorSpan: { start: offset(), end: range().end } };
}

SymbolOperator = "||" / "&&" / @("==" / "!=") !"=" / "<=" / ">=" / "+=" / [<>+*/%] / @"-" !">"

WordOperator = word:Word &{ return WORD_OPERATORS.has(word); } { return WORD_OPERATORS.get(word); }

Unary
  = operator:UnaryOperator _ Deeper operand:Unary Shallower {
    return { kind: 'unary', start: offset(), end: operand.end, operator, operand };
  }
  / prefix:Prefix suffixes:(_ @Suffix)* { return suffixes.reduce(access, prefix); }

UnaryOperator = @"-" !">" / @"!" !"=" / "not" !WordPart { return '!'; } / @"empty" !WordPart

Suffix = Projection / suffix:(Property / Index) invocation:(_ @Arguments)? { suffix.invocation = invocation; return suffix; }

Property = "." ![0-9] _ property:(Identifier / "" { fail('name'); }) { return { property, end: property.end }; }

Projection = "." _ "{" _ parameter:Identifier _ "|" !"|" _ body:Nested _ ("}" / "" { fail('set'); }) {
  return { parameter, body, end: range().end };
}

Index = "[" _ index:Nested _ ("]" / "" { fail('index'); }) { return { index, end: range().end }; }

Arguments = "(" _ args:(&")" { return []; } / Items) _ (")" / "" { fail('arguments'); }) {
  return { args, end: range().end };
}

Items = Nested|1.., _ "," _|

Nested = Deeper @Expression Shallower

Prefix = Named / String / Number / Keyword / Group / List / SetOrMap / "" { fail('value'); }

Named = first:Identifier qualified:(_ FunctionColon _ @Identifier _ @Arguments)? calls:(_ @Arguments)* {
  if (!qualified) return calls.reduce(call, first);
  const [name, { args, end }] = qualified;
  return calls.reduce(call, { kind: 'function', start: first.start, end, prefix: first, name, args });
}

FunctionColon = colon:Here ":" !{ return options.conditionalColons?.has(colon); }

Group = group:Parenthesized calls:(&{ return group.inner.kind === 'lambda'; } _ @Arguments)* {
  return calls.reduce(call, group);
}

Parenthesized = "(" _ inner:Nested _ (")" / "" { fail('group'); }) {
  return { kind: 'group', start: offset(), end: range().end, inner };
}

List = "[" _ items:(&"]" { return []; } / Items) _ ("]" / "" { fail('list'); }) {
  return { kind: 'list', start: offset(), end: range().end, items };
}

SetOrMap = "{" _ entries:(&"}" { return []; } / Entry|1.., _ "," _|) _ ("}" / "" { fail('set'); }) {
  const { start, end } = range();
  if (entries.every(({ value }) => !value)) return { kind: 'set', start, end, items: entries.map(({ key }) => key) };
  const lone = entries.find(({ value }) => !value);
  return lone ? fail('entry', lone.key.end) : { kind: 'map', start, end, entries };
}

Entry = key:Nested value:(_ ":" _ @Nested)? { return { key, value }; }

Keyword
  = word:("true" / "false") !WordPart { return { kind: 'boolean', start: offset(), end: range().end, value: word === 'true' }; }
  / "null" !WordPart { return { kind: 'null', start: offset(), end: range().end }; }

Number = digits:$(([0-9]+ ("." [0-9]*)? / "." [0-9]+) ([eE] [+-]? [0-9]+)?) {
  return { kind: /[.eE]/.test(digits) ? 'float' : 'integer', start: offset(), end: range().end, value: Number(digits) };
}

String = body:("'" @$([^'\\]+ / Escape)* Closed "'" / '"' @$([^"\\]+ / Escape)* Closed '"') {
  return { kind: 'string', start: offset(), end: range().end, value: body.replace(/\\(.)/g, '$1') };
}

Escape = "\\" [\\'"] / "\\" . { fail('escape'); }

Closed = &['"] / "" { fail('quote'); }

Identifier = name:Word !{ return options.reservedWords.has(name); } {
  const start = offset();
  return { kind: 'identifier', start, end: start + name.length, name: options.intern(name) };
}

// peggy would test and collect each character apart, which took a third of the parse.
Word = $(. &{
  WORD.lastIndex = peg$currPos - 1;
  const isWord = WORD.test(input);
  if (isWord) peg$currPos = WORD.lastIndex;
  return isWord;
})

WordPart = . &{
  WORD_PART.lastIndex = peg$currPos - 1;
  return WORD_PART.test(input);
}

Deeper = "" { if (++depth > options.maxDepth) fail('less nesting'); }

Shallower = "" { depth--; }

Here = "" { return offset(); }

_ = &{
  while (peg$currPos < input.length && isSpace(input.charCodeAt(peg$currPos))) peg$currPos++;
  return true;
}
