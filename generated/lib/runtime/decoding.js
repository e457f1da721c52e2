// The runtime of aslgen 0.1.0, under the MIT licence. Do not edit this copy.

export function form(mnemonic, features, read, mask = 0, value = 0) {
  return { mnemonic, features, read, shouldBeMask: mask | 0, shouldBeValue: value | 0 };
}

/** JSON would miss the operands, which a getter gives, and has no form for a bigint. */
export function toJsonValue(instruction) {
  const operands = JSON.stringify(instruction.operands, (_, value) =>
    typeof value === "bigint" ? String(value) : value,
  );
  return { ...instruction, operands: JSON.parse(operands) };
}
