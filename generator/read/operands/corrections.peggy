// An .operands file (docs/operands.md). Operands and conditions are only delimited here.

File
  = Gap @(@Entry Gap)*

Entry
  = at:At "for" Space names:Name|1.., Space / "," Gap| changes:(Gap @Change)+
    { return { names, at, changes }; }

Name "the name of a page, encoding or alias"
  = $[A-Za-z0-9_*-]+

Change
  = "<" symbol:$[^<>\n]+ ">" Space "in" Space form:("decimal" / "hex") { return { kind: "base", symbol, form }; }
  / &"<" source:Lines { return { kind: "operand", source }; }
  / "replace" Space from:Quoted Space "with" Space to:Quoted { return { kind: "replace", from, to }; }
  / "prefer" Space "when" Space source:Lines { return { kind: "prefer", source }; }

// To the end of the line, and on while a bracket is open.
Lines
  = (Enclosed / !"//" [^\r\n({])+ { return { text: text(), at: offset() }; }

Enclosed
  = "(" Inside ")"
  / "{" Inside "}"
  / '"' [^"\r\n]* '"'

Inside
  = (Enclosed / [^(){}])*

Quoted "a quoted text"
  = '"' @$[^"\r\n]* '"'

At
  = "" { return offset(); }

Space "a space"
  = [ \t]+

Gap "a new line"
  = ([ \t\r\n] / "//" [^\n]*)*
