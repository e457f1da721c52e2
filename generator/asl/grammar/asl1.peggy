// ASL1, with a few more spellings so that it can hold any tree read from ASL0:
//
//   X@[n, 64]                              ASL0's X[n, 64], an accessor or an array element
//   x := 1;                                an assignment that declares x if it is new
//   &vector : bits(N)                      an argument passed by reference
//   IMPLEMENTATION_DEFINED "text" : type   ASL0's `type IMPLEMENTATION_DEFINED "text"`
//   `end`                                  a name that is a keyword here
//   func F();   getter;   type T;          definitions without a body

// Declarations

Declaration
  = at:Here qualifiers:Qualifier* list:(Function / Accessor)
    { return list.map((item) => ({ ...item, at, qualifiers: [...qualifiers, ...item.qualifiers] })); }
  / keyword:("var" / "let" / "constant" / "config") WordEnd
    names:Name|1.., Comma| type:Annotation? value:(Equals @Expression)? Semicolon
    {
      if (names.length > 1 && value) state.remark("several names cannot share a value", offset());
      return names.map((name) => build.global(offset(), name, keyword === "var", type, value, keyword));
    }
  / "type" WordEnd name:Name definition:TypeDefinition Semicolon
    { return [{ kind: "type", at: offset(), name, ...definition }]; }
  / pragma:Pragma { return [pragma]; }

TypeDefinition
  = &";" { return {}; }
  / "subtypes" WordEnd at:Here supertype:Name extraFields:("with" WordEnd @RecordFields)?
    { return { type: { kind: "named", at, name: supertype }, supertype, ...(extraFields && { extraFields }) }; }
  / Of type:Type supertype:("subtypes" WordEnd @Name)? { return { type, ...(supertype && { supertype }) }; }

Pragma
  = "pragma" WordEnd name:MaybeName args:ExpressionsToEnd { return { kind: "pragma", at: offset(), name, args }; }

ExpressionsToEnd = @(!";" @Expression)|.., Comma| Semicolon

Qualifier = @("pure" / "readonly" / "noreturn" / "impdef" / "implementation") WordEnd

Function
  = "func" WordEnd signature:Signature result:("=>" _ @Type)? limit:("recurselimit" WordEnd @Expression)?
    body:(";" _ { return null; } / Begin @Block EndStatement)
    { return [{ ...build.routine(offset(), "function", signature, result, body), ...(limit && { limit }) }]; }

Accessor
  = "accessor" WordEnd signature:Signature
    ("<=>" _ / &{ return state.expected("'<=>'", offset()); }) value:TypedName halves:AccessorHalves
    { return halves.map((half) => build.accessorHalf(offset(), signature, value, half)); }

AccessorHalves
  = ";" _ { return ["getter", "setter"].map((role) => ({ role, qualifiers: [], body: null })); }
  / Begin @(AccessorHalf+ / &{ return state.expected("'getter' or 'setter'", offset()); }) EndStatement

AccessorHalf
  = qualifiers:Qualifier* role:("getter" / "setter") WordEnd
    body:(";" _ { return null; } / @Block EndStatement)
    { return { role, qualifiers, body }; }

Signature
  = name:Name parameters:("{" _ @Parameter|.., Comma| CloseBrace)?
    OpenParen args:(!")" @Argument)|.., Comma| CloseParen
    { return { name, parameters: parameters ?? [], args }; }

Parameter = name:MaybeName type:Annotation? { return { name, ...(type && { type }) }; }
Argument = "&" _ argument:TypedName { return { ...argument, byReference: true }; } / TypedName
TypedName = name:Name type:RequiredAnnotation { return { name, type }; }
Annotation = ":" ![:=] _ @Type
RequiredAnnotation = Annotation / &{ return state.expected("':' and a type", offset()); }

// Types

MaybeType
  = "bits" WordEnd OpenParen width:Expression CloseParen fields:BitFields?
    { return { kind: "bits", at: offset(), width, ...(fields && { fields }) }; }
  / ScalarType
  / "array" WordEnd ("[[" _ / &{ return state.expected("'[['", offset()); })
    length:Expression CloseBracket CloseBracket Of element:Type
    { return { kind: "array", at: offset(), length, element }; }
  / "record" WordEnd fields:RecordFields { return { kind: "record", at: offset(), fields }; }
  / keyword:("collection" / "exception") WordEnd fields:RecordFields
    { return { kind: "record", at: offset(), fields, keyword }; }
  / "enumeration" WordEnd labels:Labels { return { kind: "enumeration", at: offset(), labels }; }
  / TupleType
  / NamedType

BitFields = "{" _ "-" _ CloseBrace { return []; } / "{" _ @BitField|.., Comma| Comma? CloseBrace

BitField
  = "[" _ slices:Slices CloseBracket name:FieldName fields:(&"{" Enter @BitFields Leave)? type:Annotation?
    { return { name, slices, ...(fields && { fields }), ...(type && { type }) }; }

RecordFields
  = "{" _ "-" _ CloseBrace { return []; }
  / "{" _ @RecordField|.., [,;] _| ([,;] _)? CloseBrace

RecordField = !"}" name:FieldName type:RequiredAnnotation { return { name, type }; }

// Statements

Block = Enter @Statements Leave
Statements = list:Statement* { return list.flat(); }

FilledBlock = Enter @Filled Leave

Filled
  = list:Statement*
    { if (list.length === 0) state.remark("an empty block needs `pass;`", offset()); return list.flat(); }

Statement
  = Print / Pragma / !Keyword @CallOrAssignment
  / Local / If / For / Case / Return / Assert / While / Repeat / Throw / Try
  / "pass" WordEnd Semicolon { return []; }
  / "unreachable" WordEnd Semicolon { return build.call(offset(), "Unreachable", []); }

// `print` is not reserved, so what reads as a call or an assignment is one.
Print
  = name:("println" / "print") WordEnd ![=[.:@{] !(Arguments (";" / Equals)) args:ExpressionsToEnd
    { return build.call(offset(), name, args); }

CallOrAssignment
  = base:MaybeName "." _ "(" _ names:(@"-" _ / FieldName)|1.., Comma| CloseParen
    RequiredEquals value:Expression Semicolon
    { return build.assign(offset(), build.fieldTuple(offset(), base, names), value, false); }
  / target:MaybeExpression
    assignment:((Equals { return false; } / ":=" _ { return true; }) Expression)?
    &{ return assignment !== null || build.isCall(target) || state.expectedAfterLast("'='", offset()); }
    Semicolon
    { return assignment ? build.assign(offset(), target, assignment[1], assignment[0]) : target; }

Local
  = keyword:("let" / "var" / "constant") WordEnd
    groups:(names:TupleOfNames { return [names]; } / (name:(@"-" _ / Name) { return [name]; })|1.., Comma|)
    type:Annotation? value:(Equals @Expression)? Semicolon
    {
      if (keyword === "constant") state.remark("a local is declared with `let`, not `constant`", offset());
      if (groups.length > 1 && value) state.remark("several names cannot share a value", offset());
      return groups.map((names) => build.local(offset(), names, keyword === "var", type, value));
    }

If = at:Here "if" WordEnd statement:IfRest EndStatement { return { ...statement, at }; }

IfRest
  = Enter condition:Expression Then then:Filled
    otherwise:("elsif" WordEnd next:IfRest { return [next]; } / "else" WordEnd @Filled)?
    { state.leave(); return { kind: "if", at: offset(), condition, then, otherwise: otherwise ?? [] }; }

Case
  = "case" WordEnd subject:Expression Of arms:Arm* otherwise:("otherwise" WordEnd Arrow @FilledBlock)? EndStatement
    { return { kind: "case", at: offset(), subject, arms, ...(otherwise && { otherwise }) }; }

Arm
  = "when" WordEnd patterns:Pattern|1.., Comma|
    guard:("where" WordEnd @Expression)? Arrow body:FilledBlock
    { return { patterns: build.patternList(patterns), ...(guard && { guard }), body }; }

For
  = "for" WordEnd name:Name RequiredEquals from:Expression downward:Direction to:Expression
    limit:LoopLimit? Do body:FilledBlock EndStatement
    { return { kind: "for", at: offset(), name, from, to, downward, ...limit, body }; }

While
  = "while" WordEnd condition:Expression limit:LoopLimit? Do body:FilledBlock EndStatement
    { return { kind: "while", at: offset(), condition, ...limit, body }; }

Repeat
  = "repeat" WordEnd body:FilledBlock Until until:Expression limit:LoopLimit? Semicolon
    { return { kind: "repeat", at: offset(), body, until, ...limit }; }

LoopLimit = "looplimit" WordEnd limit:Expression { return { limit }; }

Try
  = "try" WordEnd body:FilledBlock ("catch" WordEnd / &{ return state.expected("'catch'", offset()); })
    catchers:Catcher* EndStatement
    { return { kind: "try", at: offset(), body, catchers }; }

Catcher
  = "when" WordEnd name:(@MaybeName ":" _)? type:Type Arrow body:FilledBlock
    { return { ...(name && { name }), type, body }; }
  / "otherwise" WordEnd Arrow body:FilledBlock { return { body }; }

// Expressions

Continuation = ![,;)\]}] @(Infix / Membership / Conversion)

Conversion
  = "as" WordEnd type:(constraints:BracedPatterns { return build.integerType(offset(), constraints); } / Type)
    { return { at: offset(), operator: "as", type }; }

Operator
  = "==>" / "==" / "!=" / "&&" / "||" / "::" / "++" / "<=>" / "<<" / ">>" / "<=" / ">="
  / @[+*] !(":" !":")
  / [-/^<>]
  / @("DIVRM" / "DIV" / "MOD" / "AND" / "OR" / "XOR" / "QUOT" / "REM") WordEnd
  / "EOR" WordEnd { state.remark("ASL1 writes EOR as XOR", offset()); return "XOR"; }

Unary = Postfix / Not / "-" _ operand:Operand { return build.unary(offset(), "-", operand); }

Primary
  = name:MaybeName rest:AfterName? { return build.named(offset(), name, rest); }
  / Literal / Parenthesised / Conditional / Discard
  / "ARBITRARY" WordEnd type:RequiredAnnotation { return { kind: "arbitrary", at: offset(), type }; }
  / "IMPLEMENTATION_DEFINED" WordEnd text:String? type:RequiredAnnotation
    { return { kind: "implementationDefined", at: offset(), type, text: text ?? "" }; }

AfterName
  = args:Arguments { return { args }; }
  / "{" _ "-" _ "}" _ { return { fields: [] }; }
  / "{" _ fields:FieldValue|1.., Comma| Comma? CloseBrace { return { fields }; }
  / "{" _ parameters:(MaybeExpression?)|1.., Comma| CloseBrace args:Arguments?
    { return { parameters: parameters.map((given) => given ?? undefined), args: args ?? [] }; }
  / "@[" _ args:(!"]" @Expression)|.., Comma| CloseBracket { return { args, bracketed: true }; }

FieldValue = name:Word _ Equals value:Expression { return { name, value }; }

Suffix
  = "[[" _ index:Expression CloseBracket CloseBracket { return { kind: "index", at: offset(), index }; }
  / "[" _ slices:Slices CloseBracket { return { kind: "slice", at: offset(), slices }; }
  / "." !"." _ names:("[" _ @FieldName|1.., Comma| CloseBracket / name:FieldName { return [name]; })
    { return { kind: "field", at: offset(), names }; }

SliceBound = !":" @Expression

// Tokens

MaybeName
  = word:Word !{ return state.isReserved(word); } _ { return state.noteName(word, offset()); }
  / "`" @Word "`" _

Arrow = "=>" _ / &{ return state.expectedAfterLast("'=>'", offset()); }
Begin = "begin" WordEnd / &{ return state.expected("'begin' or ';'", offset()); }
EndStatement = "end" WordEnd Semicolon / &{ return state.expected("a statement or 'end'", offset()); }
