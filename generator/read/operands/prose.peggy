// Arm's English for one operand, read as facts (see facts.ts). Spaces are single, and a list item
// comes as «name|content». Words that only describe are passed over; a word that could change a
// value must belong to a known clause, so that nothing is guessed.

{{
  const merge = (...facts) => Object.assign({}, ...facts.flat());
}}

Explanation
  = Variant? when:Condition? first:(@Opening / &Symbol { return {}; }) rest:(_ @Sentence)* _
    { return merge(when, first, rest); }

Variant
  = "For the " (!(" variant" "s"? ":") .)+ " variant" "s"? ": "

Condition
  = "When " bits:Bits " is set to " digits:Digits ", " { return { when: { bits, digits } }; }

Opening
  = ("Is"i / "Specifies"i) " " parts:(_ @(Description / !BareNumber @Word))+ _
    encoding:(@Encoding _)? after:(@Afterthought _)* End
    {
      const subject = parts.filter((part) => typeof part === "string").join(" ").toLowerCase();
      return merge({ subject }, parts.filter((part) => typeof part !== "string"), encoding, after);
    }

Word
  = !Significant !("in " Fields) @$([A-Za-z0-9&/()'-] / "<" [^>]+ ">")+

// A number outside any known clause is likely to be part of the value.
BareNumber
  = [0-9]+ ([ ,.] / !.)

Significant
  = ("encoded" / "encoding as" !" an immediate" / "in the range" / "a multiple" / "default" ("ing" / "s")?
    / "times" / "plus" / "minus" / "modulo" / "divided" / "multiplied" / "scaled" / "shifted"
    / "rotated" / "inverse" / "inverted" / "negative" / "negated" / "complement" / "reversed"
    / "twice" / "half of" / "log" ("arithm" / "2")? / "power" / "less than" / "more than" / "biased"
    / "divisible" / "doubled" / "halved" / "incremented" / "decremented" / "increased" / "decreased"
    / "reduced" / "offset by" / "units of" / "steps of" / "factor" / "greater" / "one less" / "one more"
    / "absent" / "omitted" / "otherwise" / "reverse order" / "swapped" / "quadrupled"
    / "except" / "excluding" / "unless" / "when" / "if" / "implicit" / "must") ![A-Za-z]

// ---- What stands between the opening words and the encoding

Description
  = KnownValue
  / Range
  / Default
  / "a multiple of " multiple:Integer { return { multiple }; }
  / ("registers "? "in the range ")? first:RegisterRange rest:(" or " @RegisterRange)*
    { return { registers: [first, ...rest] }; }
  / "[0-3" [01] "]" { return {}; }
  / "or the name " name:("ZR" / "SP") " (31)" { return { thirtyOne: name }; }
  / "with implicit value " implicit:Integer { return { implicit: String(implicit) }; }
  / "the " ("slice index offset " / "destination width specifier, ") implicit:$([0-9]+ / [BHSDQ]) &(_ End)
    { return { implicit }; }
  / "it must be " presence:$("#" Integer) { return { presence }; }
  / "from 0 to " Integer " in its bottom " Integer " bits" { return {}; }
  / "defined as " Symbol+ { return {}; }
  / Restriction { return {}; }

// These limit what an assembler takes, and say nothing of a word that has been decoded.
Restriction
  = "excluding " ("XZR" / "AL and NV")
  / "which must be omitted for the " Name " option when " Symbol " is omitted"
  / "optional only when " Symbol " is not " Name
  / "which must be equal to the source element width in bits"

KnownValue
  = "the bitmask immediate" { return { form: "bitmask-register" }; }
  / "a 64, 32, 16 or 8-bit bitmask" UpToEncoding { return { form: "bitmask" }; }
  / "a " ("signed floating-point constant with 3-bit exponent"
    / "floating-point immediate value express" [ai] "ble as ±n÷16×2^r") UpToEncoding
    { return { form: "float" }; }
  / "a 64-bit immediate 'aaaaaaaabbbbbbbb" [c-h]+ "'" { return { form: "bytemask" }; }
  / "a " size:("32" / "64") "-bit immediate" inverse:", the bitwise inverse of"? " which can be"
    { return { form: (inverse ? "inverse" : "wide") + size }; }
  / "one of the standard conditions" { return { form: "condition" }; }
  / "a System register name" { return { form: "sysreg" }; }
  / "a name 'C" [a-z] "', with '" [a-z] "'" { return { form: "c" }; }
  / ("a" / "the optional") " list of up to eight 64-bit element tile names" { return { form: "tiles" }; }

UpToEncoding
  = (!", encoded " .)*

Range
  = "in the range " "of "? low:Integer " to " high:Bound &([,.] / " encoded" / " and" / " ¶" / !.)
    { return { range: { low, high } }; }
  / "in the range +/-" size:Integer unit:[KMG] "B"
    {
      const reach = size * 1024 ** ("KMG".indexOf(unit) + 1);
      return { range: { low: -reach, high: reach } };
    }
  / "either " low:Integer " (the default)" rest:((", " / " or ") @Integer)+
    { return { range: { low, high: rest.at(-1) }, default: String(low) }; }

Bound
  = Integer "-" Symbol { return "dependent"; }
  / Integer
  / "one less than the number of " "vector "? "elements in " [^,]+ { return "lastElement"; }
  / ElementSize " minus 1" { return "belowElementSize"; }
  / ElementSize { return "elementSize"; }

ElementSize
  = "the "? "number of bits per " ("source " / "destination ")? "element"
  / "the " ("source " / "destination ")? ("element" / "operand") " width" " in bits"?

RegisterRange
  = [A-Z]+ low:Integer ("-" / " to ") [A-Z]+ high:Integer { return { low, high }; }

Default
  = ("defaulting to " / "Defaults to " / "it defaults to ") value:DefaultValue
    (" when omitted" / " if absent" / " if " Name " is omitted")?
    { return { default: value }; }

DefaultValue
  = "'" digits:$[01]+ "'" { return String(parseInt(digits, 2)); }
  / [WX] "ZR" { return "31"; }
  / [WX] @$[0-9]+
  / $(Name (" #" Integer)? / "#"? Integer)

// ---- How the value lies in the word

Encoding
  = "encoded in the standard way" { return {}; }
  / "encoded with its least significant bit inverted" { return { inverted: true }; }
  / "encoded in " bits:Fields " as 0 if omitted, or as 1 if present" { return { encoding: { bits } }; }
  / "encoded as " from:Integer (" minus " / " - ") bits:Fields { return { encoding: { bits, from } }; }
  / "encoded " ("as an unsigned value in " / "in " / "as ") bits:Fields (" and " Fields)?
    times:(" times " @Integer / " as " Symbol "/" @Integer)? plus:Addend? modulo:(" modulo " @Integer)?
    { return { encoding: { bits, times: times ?? undefined, plus: plus ?? undefined, modulo: modulo ?? undefined } }; }
  / "in " bits:Fields { return { encoding: { bits } }; }
  / "¶" { return {}; }

Addend
  = (" plus " / " +" " "?) @Integer
  / (" minus " / " - ") value:Integer { return -value; }

Fields
  = "UInt(" @Quoted ")"
  / "the "? @Quoted (" field" "s"?)?

Quoted
  = '"' @Bits '"'

Bits
  = Piece|1.., ":" / " :: "|

Piece
  = "'" digits:$[01]+ "'" { return { digits }; }
  / field:$([A-Za-z] [A-Za-z0-9_]*) slice:([<[] @Slice [>\]])? { return { field, ...slice }; }

Slice
  = high:Integer low:(":" @Integer)? { return { high, low: low ?? high }; }

Afterthought
  = Default
  / "in the standard way" { return {}; }
  / "with its least significant bit inverted" { return { inverted: true }; }
  / "but excluding " [^.]+ { return {}; }
  / "¶" { return {}; }

// ---- Later sentences

Sentence
  = "Its " negative:"negative "? "offset from the " page:"page "? "address of this instruction"
    limits:(_ @Description)* _ "is " encoding:Encoding End
    { return merge(limits, encoding, { form: page ? "page" : "label", negative: negative !== null }); }
  / "Defaults to '11111' if " Quoted " = '11111'" End { return { stopsAt31: true }; }
  / ("Where it is permitted to be optional, ")? @Default End
  / "If " fields:Quoted|1.., " or "| " is '" digits:Digits "' (" Name ") and " Quoted " is '" row:Digits
    "' then " name:Name " is preferred, but may be omitted when " Quoted " is '" "0"+ "'" End
    { return { preference: { fields, digits, row, name }, default: name }; }
  / "Restricted to the range 0 to " Integer ", encoded in " bits:Quoted ", when <" symbol:$[^>]+ "> is "
    names:Name|1.., ", or " / " or " / ", "| End
    { return { narrowed: { bits, symbol, names } }; }
  / "The value returned is:" (_ "«" [^»]* "»")+ { return {}; }
  / lists:List|1.., _| { return { lists }; }
  / ("It is" / "For the " Name " instruction, this is")? _ "¶" _ fallback:(@Default End)? { return fallback; }
  / Remark { return {}; }

List
  = ("Values are:" / Symbol " is one of:") @(_ @Item)+

Item
  = "«" name:$[^|]+ "|" feature:("When " @$("FEAT_" [A-Za-z0-9_]+))? (!ItemCode [^»])* code:ItemCode?
    rest:$[^»]* "»"
    { return { name, feature: feature ?? undefined, code: code ?? undefined, isDefault: rest.includes("be omitted") }; }

ItemCode
  = "encoded as "i bits:Bits " = " digits:Digits { return { bits, digits }; }
  / "encoded in "i bits:Fields " as " digits:Digits { return { bits, digits }; }

// A sentence that leaves the value alone: one of a known kind, or one that says nothing of encoding.
Remark
  = RemarkOpening ([^.¶«] / "." [^ ])* ("." / &"¶" / !.)
  / (_ Word)+ "."

RemarkOpening
  = "For " ("other encodings" / "more information" / "details" / "allocated encodings" / "the " Name " and " Name " aliases")
  / "All other encodings" / "All unsupported" / "In all other cases " Symbol " is required"
  / "The encodings that are allocated" / "The corresponding instructions" / "The value 0b" [01]+ " is used to encode"
  / "The '" [^']+ "' arrangement is only allocated" / "This syntax is only for" / "Unspecified bits in"
  / "Restricted to " "V"? "0-" / "It must be absent when" / Symbol " must be an even-numbered"
  / "If present it" / "If XZR is used" / "If " Quoted " is 0b" [01]+ " (" Name "), "
  / "In assembler source code" / "An assembler may"

// ---- Tokens

End
  = "." &(" " / !.) / _ !. / &{ return /¶ ?$/.test(input.slice(0, offset())); }

Symbol
  = "<" @$[^<>]+ ">"

Name
  = $([A-Z] [A-Za-z0-9]*)

Digits
  = "0b"? @$[01]+

Integer
  = "-"? [0-9]+ { return Number(text()); }

_
  = ([ ,] / "and " &("encoded" / "defaulting" / "¶" / "which must"))*
