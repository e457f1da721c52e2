// ASL0. Statements end in `;`, so line breaks are free inside them, and indentation only decides
// which block a statement belongs to (layout.ts).

{
  const { layout } = options;
}

// Declarations

Declaration = &{ return layout.startDeclaration(offset()); } @Definition

Definition
  = "enumeration" WordEnd name:Name labels:Labels (";" _)?
    { return [{ kind: "type", at: offset(), name, type: { kind: "enumeration", at: offset(), labels } }]; }
  / "type" WordEnd name:Name type:TypeDefinition? (";" _)?
    { return [{ kind: "type", at: offset(), name, ...(type && { type }) }]; }
  / variables:(Constants / OldArray / &(MaybeType MaybeName ",") @Variables)
    { return variables.map(({ names, mutable, type, value }) => build.global(offset(), names[0], mutable, type, value)); }
  / at:Here name:MaybeName args:RoundArguments body:Body
    { return [build.routine(at, "function", { name, parameters: [], args }, null, body)]; }
  / at:Here !("array" WordEnd) name:MaybeName args:SquareArguments? Equals value:Argument body:Body
    { return [build.routine(at, "setter", { name, parameters: [], args: [...(args ?? []), value] }, null, body)]; }
  / at:Here type:MaybeType name:Name @(
      args:RoundArguments body:Body
        { return [build.routine(at, "function", { name, parameters: [], args }, type, body)]; }
      / value:(Equals @Expression)? ";" _ { return [build.global(at, name, true, type, value)]; }
      / args:SquareArguments? body:Body
        { return [build.routine(at, "getter", { name, parameters: [], args: args ?? [] }, type, body)]; }
    )

TypeDefinition
  = Equals @Type
  / "is" WordEnd OpenParen fields:RecordField|.., Comma| Comma? CloseParen
    { return { kind: "record", at: offset(), fields }; }

RecordField = !")" type:Type name:FieldName { return { name, type }; }

RoundArguments = "(" _ @(!")" @Argument)|.., Comma| CloseParen
SquareArguments = "[" _ @(!"]" @Argument)|.., Comma| CloseBracket

Argument
  = ("constant" WordEnd)? type:Type reference:("&" _)? name:Name
    { return { name, type, ...(reference && { byReference: true }) }; }

Body
  = ";" _ { return null; }
  / &{ return layout.openBody(); } body:Statements { layout.close(); return body; }

// Types

MaybeType = BuiltInType / TupleType / NamedType

BuiltInType
  = "bits" WordEnd "(" _ width:Expression CloseParen { return { kind: "bits", at: offset(), width }; }
  / ScalarType
  / "array" WordEnd length:ArrayRange Of element:Type { return { kind: "array", at: offset(), length, element }; }

ArrayRange
  = "[" _ first:Expression last:(".." _ @Expression)? CloseBracket
    { return last ? build.lengthUpTo(last) : first; }

// Statements

Statements = list:(InBlock @Statement)* { return list.flat(); }
InBlock = &{ return layout.isInBlock(offset()); }

// A rule that owns a block says so first, with Header, since its column is what the block is measured against.
Header = &{ return layout.open(offset()); }
Block = Enter &{ return layout.startBlock(offset()); } block:Statements { state.leave(); layout.close(); return block; }

// Otherwise a body whose indentation was lost would quietly stand outside its `if` or loop.
FilledBlock
  = at:Here @block:Block
    &{ return block.length > 0 || !layout.followsDirectly(at) || state.expected("an indented statement", at); }

Statement
  = If / For / Case / Return / Assert / While / Repeat / Throw / Try / KeywordStatement
  / Constants / OldArray / Variables / CallOrAssignment

KeywordStatement
  = "UNDEFINED" WordEnd Semicolon { return build.call(offset(), "Undefined", []); }
  / "UNPREDICTABLE" WordEnd Semicolon { return build.call(offset(), "UnpredictableStop", []); }
  / "SEE" WordEnd text:(String / text:$[^;\n]* { return text.trim(); }) Semicolon
    { return build.textCall(offset(), "See", text); }
  / "IMPLEMENTATION_DEFINED" WordEnd text:String? Semicolon
    { return build.textCall(offset(), "ImpDefStop", text ?? ""); }

Constants
  = "constant" WordEnd names:TupleOfNames RequiredEquals value:Expression Semicolon
    { return [build.local(offset(), names, false, null, value)]; }
  / "constant" WordEnd type:(!(MaybeName Equals) @Type)? list:Variable|1.., Comma| Semicolon
    { return list.map(({ name, value }) => build.local(offset(), [name], false, type, value)); }

OldArray
  = "array" WordEnd !"[" element:Type name:Name
    length:(ArrayRange / &{ return state.expected("'['", offset()); }) Semicolon
    { return [build.local(offset(), [name], true, { kind: "array", at: offset(), length, element }, null)]; }

Variables
  = type:(BuiltInType / @NamedType &MaybeName) list:Variable|1.., Comma| Semicolon
    { return list.map(({ name, value }) => build.local(offset(), [name], true, type, value)); }

Variable = name:Name value:(Equals @Expression)? { return { name, value }; }

CallOrAssignment
  = target:MaybeExpression value:(Equals @Expression)?
    &{ return value !== null || build.isCall(target) || state.expectedAfterLast("'='", offset()); }
    Semicolon
    { return value ? build.assign(offset(), target, value, build.namesVariable(target)) : target; }

JoinedTargets
  = "<" _ targets:SliceBound|1.., Comma| CloseAngle { return build.concatenate(targets); }
  / "[" _ targets:Expression|1.., Comma| CloseBracket { return build.concatenate(targets); }

If = &("if" WordEnd) Header "if" _ @IfRest

IfRest
  = Enter condition:Expression Then then:FilledBlock otherwise:(InBlock @Else)?
    { state.leave(); return { kind: "if", at: offset(), condition, then, otherwise: otherwise ?? [] }; }

// `else if` on one line continues the chain, as `elsif` does.
Else
  = &ElseIf Header ElseIf next:IfRest { return [next]; }
  / &("else" WordEnd) Header "else" _ @FilledBlock

ElseIf = ("elsif" / "else" [ \t]+ "if") WordEnd

Case
  = &("case" WordEnd) Header "case" _ subject:Expression Of &{ return layout.startArms(offset()); }
    arms:(InBlock @Arm)* otherwise:(InBlock @Otherwise)?
    { layout.close(); return { kind: "case", at: offset(), subject, arms, ...(otherwise && { otherwise }) }; }

Arm
  = &("when" WordEnd) Header "when" _ patterns:ArmPattern|1.., Comma| guard:("&&" _ @Expression)? body:Block
    { return { patterns: patterns.flat(), ...(guard && { guard }), body }; }

Otherwise = &("otherwise" WordEnd) Header "otherwise" _ @Block

// Nothing separates an arm's patterns from its first statement, so they are single tokens or bracketed.
ArmPattern
  = BracedPatterns
  / low:ArmValue high:(".." _ @ArmValue)? { return high ? { kind: "range", low, high } : build.pattern(low); }

ArmValue
  = Literal / Parenthesised
  / name:MaybeName { return build.named(offset(), name, null); }
  / "-" operand:Number { return build.unary(offset(), "-", operand); }
  / &{ return state.expected("a pattern", offset()); }

For
  = &("for" WordEnd) Header "for" _ name:Name RequiredEquals from:Expression downward:Direction
    to:LastValue ("do" WordEnd)? body:FilledBlock
    { return { kind: "for", at: offset(), name, from, to, downward, body }; }

// No token ends a loop's header, so a bracket that starts the next line starts the body.
LastValue = &{ return (layout.inLoopHeader = true); } value:Expression { layout.inLoopHeader = false; return value; }
NotBody = !{ return layout.inLoopHeader && layout.startsLine(offset()); }

While
  = &("while" WordEnd) Header "while" _ condition:Expression limit:LoopLimit? Do body:FilledBlock
    { return { kind: "while", at: offset(), condition, ...limit, body }; }

LoopLimit = "looplimit" WordEnd limit:Expression { return { limit }; }

Repeat
  = &("repeat" WordEnd) Header "repeat" _ body:Block Until until:Expression limit:LoopLimit? Semicolon
    { return { kind: "repeat", at: offset(), body, until, ...limit }; }

// Handlers test the exception's value, so they read as a chain of `if` under one catch-all.
Try
  = &("try" WordEnd) Header "try" _ body:Block
    Header ("catch" WordEnd / &{ return state.expected("'catch'", offset()); })
    Name &{ return layout.startArms(offset()); }
    handlers:(InBlock @Handler)* otherwise:(InBlock @Otherwise)?
    { layout.close(); return build.tryWithHandlers(offset(), body, handlers, otherwise); }

Handler
  = &("when" WordEnd) Header "when" _ condition:Expression then:Block { return { condition, then }; }

// Expressions

Continuation = ![,;)\]}] @(Infix / Membership / Conversion)

// From 2023 on, releases borrow ASL1's `as`. It is no reserved word, so a type has to follow.
Conversion
  = NotBody "as" WordEnd
    type:(constraints:BracedPatterns { return build.integerType(offset(), constraints); } / BuiltInType / NamedType)
    { return { at: offset(), operator: "as", type }; }

Operator
  = "==>" / "<=>" / "::" / "==" / "!=" / "&&" / "||" / ">>" / "<=" / ">=" / ">" / Arithmetic / NotBody @"<"
  / ":" { return "::"; }

Arithmetic
  = "++" / "<<" / [/^] / @[+*] !":" / @"-" !(_ Equals)
  / @("MOD" / "AND" / "OR" / "XOR" / "QUOT" / "REM") WordEnd
  / "DIV" "RM"? WordEnd { return "DIVRM"; }
  / "EOR" WordEnd { return "XOR"; }

// Unlike in ASL1, `-2^n` is the negative of a power.
Unary
  = Postfix / Not
  / "-" _ operand:Operand power:(&"^" @Infix)?
    { return build.unary(offset(), "-", power ? build.climb(operand, [power]) : operand); }

Primary
  = NamedPrimary / Literal / Parenthesised / Conditional / Discard / JoinedTargets
  / type:BuiltInType
    @(value:ValueOfType { return { ...value, type }; } / &{ return state.expected("'UNKNOWN'", offset()); })

NamedPrimary
  = at:Here name:MaybeName @(
      value:ValueOfType { return { ...value, at, type: { kind: "named", at, name } }; }
      / rest:AfterName? { return build.named(at, name, rest); }
    )

ValueOfType
  = NotBody @(
      ("UNKNOWN" / "ARBITRARY") WordEnd { return { kind: "arbitrary", at: offset() }; }
      / "IMPLEMENTATION_DEFINED" WordEnd text:String?
        { return { kind: "implementationDefined", at: offset(), text: text ?? "" }; }
    )

AfterName
  = &"(" NotBody args:Arguments { return { args }; }
  / &"[" NotBody "[" _ args:(!"]" @Expression)|.., Comma| CloseBracket { return { args, bracketed: true }; }

Suffix
  = &"<" &{ return layout.opensSlice(offset()); } "<" _ slices:Slices CloseAngle
    { return { kind: "slice", at: offset(), slices }; }
  / &"[" NotBody "[" _ index:Expression CloseBracket { return { kind: "index", at: offset(), index }; }
  / "." !"." _ names:FieldNames { return { kind: "field", at: offset(), names }; }

FieldNames
  = "<" _ @FieldName|1.., Comma| CloseAngle
  / "[" _ @FieldName|1.., Comma| CloseBracket
  / name:FieldName { return [name]; }

// Between angle brackets `:` and `>` are not operators.
SliceBound
  = !":" head:Operand
    tail:(operator:(Arithmetic / @">>" &(" " [0-9A-Za-z(])) _ right:Operand { return { at: offset(), operator, right }; })*
    { return build.climb(head, tail); }

// Tokens

MaybeName
  = @word:Word !{ return state.isReserved(word); } !"." _
  / prefix:("AArch32" / "AArch64") "." word:Word _ { return `${prefix}_${word}`; }
  / prefix:Word "." word:Word &"(" { return `${prefix}_${word}`; }
  / @word:Word !{ return state.isReserved(word); }

CloseAngle = ">" _ / &{ return state.expectedAfterLast("'>'", offset()); }
