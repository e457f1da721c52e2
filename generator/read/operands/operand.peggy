// One formal operand (docs/operands.md). ASL expressions are only delimited here.

Operand
  = _ symbol:Symbol _ meaning:Meaning fallback:(_ "default" __ @Text)? when:When? _
    { return { symbol, meaning, default: fallback ?? undefined, when: when ?? undefined }; }

Symbol "a <symbol>"
  = "<" @$[^<>\n]+ ">"

Meaning
  = "table" __ selector:Expression _ "{" _ rows:Row|1.., _ "," _| _ ","? _ "}"
    { return { kind: "table", selector, rows }; }
  / "unread" __ cause:Quoted
    { return { kind: "unread", cause }; }
  / form:Form __ value:Expression
    { return { kind: "value", form, value }; }

Form "a form such as x, z, number or table"
  = [a-z0-9|-]+ { return { text: text(), at: offset() }; }

Row
  = pattern:Pattern __ name:Text? value:(_ "=" _ @Expression)? when:When?
    &{ return name !== null || value !== null; }
    { return { pattern, text: name ?? "", value: value ?? undefined, when: when ?? undefined }; }

Pattern "a bit pattern"
  = [01x]+ { return { text: text(), at: offset() }; }

When
  = _ "when" __ @Expression

Text "a word or a quoted text"
  = Quoted
  / $[^ \t\r\n,{}="]+

Quoted
  = '"' ([^"\\\x00-\x1f] / "\\" (["\\/bfnrt] / "u" [0-9a-fA-F]|4|))* '"' { return JSON.parse(text()); }

Expression "an ASL expression"
  = Piece (_ !Keyword !"{" Piece)* { return { text: text(), at: offset() }; }

Keyword
  = ("when" / "default") ![A-Za-z0-9_]

Piece
  = "IN" _ Braces
  / [A-Za-z0-9_]+ Braces?
  / Enclosed
  / [^ \t\r\n,(){}[\]'"]

Enclosed
  = "(" Inside ")"
  / "[" Inside "]"
  / "'" [^']* "'"
  / Quoted

Braces
  = "{" Inside "}"

Inside
  = (Enclosed / Braces / [^(){}[\]'"])*

__ "a space"
  = [ \t\r\n]+

_ "a space"
  = [ \t\r\n]*
