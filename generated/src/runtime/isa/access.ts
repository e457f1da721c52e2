// The runtime of aslgen 0.1.0, under the MIT licence. Do not edit this copy.

// Matches the operands of a template with the accesses of the pseudocode, by the bits that choose each.
import type { Role } from "./details.js";
import { walkTree } from "./effects.js";
import type { Access } from "./inspection.js";
import type { OperandReader, RegisterChoice } from "./spellings.js";

/** An access that is the same for every word, or the roles that decide it. */
type AccessRule = Access | readonly Role[];

export interface OperandPlan {
  readonly read: OperandReader["read"];
  readonly use: OperandReader["use"];
  readonly main: AccessRule;
  readonly inner: AccessRule;
  readonly memory: AccessRule;
}

export function accessOf(rule: AccessRule, choices: readonly number[], word: number): Access {
  return typeof rule === "string" ? rule : accessByRoles(rule, choices, word);
}

// Apart from `accessOf`, because a function with closures allocates on every call.
function accessByRoles(rule: readonly Role[], choices: readonly number[], word: number): Access {
  const reads = rule.some((role) => walkTree(choices, role[2], word) !== 0);
  const writes = rule.some((role) => walkTree(choices, role[3], word) !== 0);
  return writes ? (reads ? "readWrite" : "write") : "read";
}

function ruleOf(roles: readonly Role[]): AccessRule {
  return roles.every(([, , reads, writes]) => reads < 0 && writes < 0)
    ? accessOf(roles, [], 0)
    : roles;
}

function rolesOf(roles: readonly Role[], storage: Role[0], bits: number): Role[] {
  return roles.filter(
    (role) => role[0] === storage && (role[1] === bits || (role[1] & bits) !== 0),
  );
}

/** The two registers of a pair have the same bits, but different numbers. */
function namesSame(first: OperandReader, second: OperandReader): boolean {
  const numberOf = ({ read }: OperandReader): number | undefined => {
    const operand = read(0);
    if (operand.kind === "list") return operand.registers[0]?.number;
    return operand.kind === "register" ? operand.number : undefined;
  };
  const number = numberOf(second);
  return (
    number !== undefined && first.main?.join() === second.main?.join() && numberOf(first) === number
  );
}

export function planOperands(
  readers: readonly OperandReader[],
  roles: readonly Role[],
): OperandPlan[] {
  const register = (choice: RegisterChoice | undefined): AccessRule => {
    if (!choice) return "read";
    const [storage, bits] = choice;
    const isWhole = storage === "za" || storage === "zt";
    return ruleOf(rolesOf(roles, storage, isWhole ? 0 : bits | 0));
  };
  const memory = roles.filter(([storage]) => storage === "memory");
  return readers.map((reader, at) => {
    const bits = reader.main?.[1] ?? 0;
    const own = rolesOf(memory, "memory", bits | 0);
    const isSystem = reader.use === "read" || reader.use === "write";
    const main = isSystem ? reader.use : register(reader.main);
    // A destructive form names one register twice: as its destination, and then as a source.
    const isRepeat =
      main === "readWrite" && readers.slice(0, at).some((earlier) => namesSame(earlier, reader));
    return {
      read: reader.read,
      use: reader.use,
      main: isRepeat ? "read" : main,
      inner: register(reader.inner),
      memory: ruleOf(own.length > 0 ? own : memory),
    };
  });
}
