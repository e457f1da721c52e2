// What both dialects share. This file is compiled together with asl0.peggy or asl1.peggy.
//
// Every token takes the white space after it; comments were blanked beforehand (clean.ts).
// Once a construct is recognised its parts are required: a missing one stops the parse with
// its own message. So nothing is parsed twice, and errors name one thing.

{
  const { state, build } = options;
  // Peggy counts the braces in code, even those in strings.
  const [OPEN_BRACE, CLOSE_BRACE] = ["'{'", "'}'"];
}

WholeBlock
  = _ block:Statements (End / &{ return state.expected("a statement", offset()); }) { return state.finish(block); }
WholeExpression = _ @Expression (End / &{ return state.expected("an operator", offset()); })
WholeDeclarations
  = _ lists:Declaration* (End / &{ return state.expected("a declaration", offset()); })
    { return state.finish(lists.flat()); }

// Expressions are read as a flat run of operands and operators, which build.climb groups.

Expression = MaybeExpression / NoExpression
NoExpression = &{ return state.expected("an expression", offset()); }

MaybeExpression = Enter @(@Run Leave / Leave Nothing)

Run
  = head:Unary tail:Continuation*
    { state.noteGrouping(tail); return tail.length === 0 ? head : build.climb(head, tail); }

Infix = operator:Operator _ right:Operand { return { at: offset(), operator, right }; }

Membership
  = "IN" WordEnd negated:("!" _)? patterns:PatternSet
    { return { at: offset(), operator: "IN", patterns, negated: negated !== null }; }

Operand = Enter @(Unary / NoExpression) Leave

// `!x IN {…}` negates the test, not `x`.
Not
  = "!" _ operand:Operand test:Membership?
    { return build.unary(offset(), "!", test ? build.climb(operand, [test]) : operand); }
  / "NOT" WordEnd operand:Operand { return build.unary(offset(), "NOT", operand); }

Postfix
  = base:Primary suffixes:Suffix*
    { return suffixes.reduce((inner, suffix) => ({ ...suffix, base: inner }), base); }

Literal = Number / Bits / Boolean / value:String { return { kind: "string", at: offset(), value }; }

Number
  = digits:$([0-9] [0-9_]* "." [0-9] [0-9_]*) NumberEnd
    { return { kind: "real", at: offset(), digits: digits.replaceAll("_", "") }; }
  / digits:$("0x" [0-9a-fA-F] [0-9a-fA-F_]* / [0-9] [0-9_]*) NumberEnd
    { return { kind: "integer", at: offset(), value: BigInt(digits.replaceAll("_", "")) }; }

NumberEnd = WordEnd / &{ return state.expected("a digit", offset()); }

Bits
  = "'" digits:$[01x ()]* ("'" / &{ return state.expected("0, 1, x or a closing quote", offset()); }) _
    { return build.bits(offset(), digits); }

Boolean = word:("TRUE" / "FALSE") WordEnd { return { kind: "boolean", at: offset(), value: word === "TRUE" }; }

String
  = '"' text:$([^"\\\n] / "\\" [^\n])* ('"' / &{ return state.expected("a closing '\"'", offset()); }) _
    {
      if (/\\/.test(text.replace(/\\[nt"\\]/g, ""))) state.remark("this string has an escape that ASL1 lacks", offset());
      return build.unescape(text);
    }

Discard = "-" _ &([,)}=] / ":=" / "where" WordEnd) { return { kind: "discard", at: offset() }; }

Parenthesised
  = "(" _ items:Expression|1.., Comma| CloseParen
    { return items.length === 1 ? items[0] : { kind: "tuple", at: offset(), items }; }

Conditional = "if" WordEnd @ConditionalRest

ConditionalRest
  = Enter condition:Expression Then then:Expression otherwise:ConditionalElse
    { state.leave(); return { kind: "conditional", at: offset(), condition, then, otherwise }; }

ConditionalElse
  = at:Here "elsif" WordEnd &{ return state.remark("an expression has `else if`, not `elsif`", at); } @ConditionalRest
  / "else" WordEnd @Expression
  / &{ return state.expected("'else'", offset()); }

Arguments = "(" _ @(!")" @Expression)|.., Comma| CloseParen

PatternSet
  = BracedPatterns
  / value:Operand { state.remark("what follows IN stands in braces", offset()); return [build.pattern(value)]; }

BracedPatterns = "{" _ list:(!"}" @Pattern)|.., Comma| CloseBrace { return build.patternList(list); }

Pattern
  = "<=" _ high:Expression { return { kind: "range", high }; }
  / ">=" _ low:Expression { return { kind: "range", low }; }
  / negated:("!" _)? &"{" Enter patterns:BracedPatterns Leave
    { return { kind: "set", patterns, negated: negated !== null }; }
  / &"(" &{ return state.opensTuple(offset()); } "(" _ Enter items:Pattern|1.., Comma| Leave CloseParen
    { return { kind: "tuple", items }; }
  / low:Expression high:(".." _ @Expression)?
    { return high ? { kind: "range", low, high } : build.pattern(low); }

Slices = Slice|1.., Comma|

Slice
  = first:SliceBound rest:(@("+:" / "*:" / ":") _ @SliceBound)?
    { return rest ? build.slice(first, rest[0], rest[1]) : { kind: "single", index: first }; }
  / ":" _ width:SliceBound { return build.slice(build.integer(offset(), 0n), "+:", width); }

// Statements

Return
  = "return" WordEnd value:MaybeExpression? Semicolon
    { return { kind: "return", at: offset(), ...(value && { value }) }; }

Assert = "assert" WordEnd condition:Expression Semicolon { return { kind: "assert", at: offset(), condition }; }

Throw
  = "throw" WordEnd value:MaybeExpression? Semicolon
    { return { kind: "throw", at: offset(), ...(value && { value }) }; }

Direction
  = "to" WordEnd { return false; }
  / "downto" WordEnd { return true; }
  / &{ return state.expected("'to' or 'downto'", offset()); }

TupleOfNames = "(" _ @(@"-" _ / Name)|1.., Comma| CloseParen

// Types

Type = Enter @(MaybeType / &{ return state.expected("a type", offset()); }) Leave

ScalarType
  = "bit" WordEnd { return { kind: "bits", at: offset(), width: build.integer(offset(), 1n) }; }
  / kind:("boolean" / "real" / "string") WordEnd { return { kind, at: offset() }; }
  / "integer" WordEnd constraints:BracedPatterns?
    {
      if (constraints?.[0]?.kind === "any") state.remark("constraints to be inferred are written as empty braces", offset());
      return build.integerType(offset(), constraints);
    }

TupleType
  = "(" _ items:Type|1.., Comma| CloseParen
    { return items.length === 1 ? items[0] : { kind: "tuple", at: offset(), items }; }

NamedType = name:MaybeName { return { kind: "named", at: offset(), name }; }

Labels = OpenBrace @MaybeName|.., Comma| Comma? CloseBrace

// Tokens

Word = $([A-Za-z_] [A-Za-z0-9_]*)
WordEnd = ![A-Za-z0-9_] _
Keyword = word:Word &{ return state.isReserved(word); }
Name = MaybeName / &{ return state.expected("a name", offset()); }
FieldName = @Word _ / Name

Comma = "," _
Equals = "=" ![=>] _
RequiredEquals = Equals / &{ return state.expected("'='", offset()); }
Semicolon = ";" _ / &{ return state.expectedAfterLast("';'", offset()); }
OpenParen = "(" _ / &{ return state.expected("'('", offset()); }
CloseParen = ")" _ / &{ return state.expectedAfterLast("')'", offset()); }
CloseBracket = "]" _ / &{ return state.expectedAfterLast("']'", offset()); }
OpenBrace = "{" _ / &{ return state.expected(OPEN_BRACE, offset()); }
CloseBrace = "}" _ / &{ return state.expectedAfterLast(CLOSE_BRACE, offset()); }
Then = "then" WordEnd / &{ return state.expectedAfterLast("'then'", offset()); }
Of = "of" WordEnd / &{ return state.expectedAfterLast("'of'", offset()); }
Do = "do" WordEnd / &{ return state.expectedAfterLast("'do'", offset()); }
Until = "until" WordEnd / &{ return state.expected("'until'", offset()); }

Enter = &{ return state.enter(offset()); }
Leave = &{ return state.leave(); }
Nothing = !. .
Here = "" { return offset(); }
End = !.
_ = $[ \t\n]*
