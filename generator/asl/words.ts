import type { BinaryOperator } from "./ast.js";

export type Dialect = "asl0" | "asl1";

const sharedWords =
  "if then else elsif case of when otherwise for to downto do while repeat until return assert " +
  "constant try catch throw IN AND OR XOR EOR NOT DIV DIVRM MOD QUOT REM TRUE FALSE ARBITRARY " +
  "IMPLEMENTATION_DEFINED";

function wordSet(words: string): ReadonlySet<string> {
  return new Set(words.split(" "));
}

/** Words that cannot be names. Other keywords count only where a name could not stand. */
export const reservedWords: Record<Dialect, ReadonlySet<string>> = {
  asl0: wordSet(`${sharedWords} UNKNOWN UNDEFINED UNPREDICTABLE SEE bit bits integer boolean real`),
  asl1: wordSet(
    `${sharedWords} let var func begin end where pass unreachable looplimit recurselimit as`,
  ),
};

/** Keywords of ASL1 that are also read as names. */
export const softKeywords = wordSet(
  "accessor array bit bits boolean collection config enumeration exception getter impdef " +
    "implementation integer noreturn pragma pure readonly real record setter string subtypes type with",
);

/** Words that begin a type in ASL1. */
export const typeWords = wordSet(
  "bit bits integer real boolean string array record collection exception enumeration",
);

/** Higher binds tighter. Every operator groups to the left, but `^`. */
export const precedence: Record<BinaryOperator | "IN" | "as", number> = {
  "==>": 1,
  "<=>": 1,
  "||": 2,
  "&&": 3,
  "==": 4,
  "!=": 4,
  "<": 5,
  "<=": 5,
  ">": 5,
  ">=": 5,
  IN: 6,
  as: 6,
  "+": 7,
  "-": 7,
  "++": 7,
  OR: 7,
  XOR: 7,
  AND: 8,
  "::": 9,
  "*": 10,
  "/": 10,
  DIV: 10,
  DIVRM: 10,
  MOD: 10,
  QUOT: 10,
  REM: 10,
  "<<": 10,
  ">>": 10,
  "^": 11,
};
