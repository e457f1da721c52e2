// What `inspect` gives, in words.
import type {
  Access,
  InspectedOperand,
  InspectedRegister,
  Inspection,
} from "../../../runtime/isa/inspection.js";

/** A row with no value is left out. */
export type Row = readonly [label: string, value: string | undefined];

const accessWords: Readonly<Record<Access, string>> = {
  read: "read",
  write: "written",
  readWrite: "read and written",
};

function registerWords({ name, access, index }: InspectedRegister): string {
  const own = `${name} ${accessWords[access]}`;
  return index?.register ? `${own}, index ${registerWords(index.register)}` : own;
}

function operandWords(operand: InspectedOperand): string {
  switch (operand.kind) {
    case "register":
      return `register ${registerWords(operand)}`;
    case "list":
      return `list ${operand.registers.map(({ name }) => name).join(" ")} ${accessWords[operand.access]}`;
    case "address": {
      const { base, offset, mode, scaledByVectorLength } = operand;
      const unit = scaledByVectorLength ? " vectors" : "";
      const step =
        offset && (offset.kind === "register" ? registerWords(offset) : `${offset.value}${unit}`);
      const parts = [
        `base ${registerWords(base)}`,
        step && `offset ${step}`,
        mode !== "offset" && `${mode}-indexed`,
      ];
      return `address: ${parts.filter(Boolean).join(", ")}`;
    }
    case "immediate":
    case "float":
      return `${operand.kind} ${operand.value}`;
    case "modifier":
      return `modifier ${operand.operator} ${operand.amount ?? ""}`.trimEnd();
    case "label":
      return `label at offset ${operand.offset}`;
    case "name": {
      const { name, systemRegister, access = "read" } = operand;
      if (!systemRegister) return `name ${name}`;
      const numbers = Object.entries(systemRegister).map(([field, value]) => `${field} ${value}`);
      return `system register ${name} (${numbers.join(", ")}) ${accessWords[access]}`;
    }
  }
}

export function detailRows(inspection: Inspection | undefined): Row[] {
  if (!inspection) return [];
  const { operands, flow, conditional, condition, target, memorySize } = inspection;
  const when = condition ? ` if ${condition}` : ", conditional";
  return [
    ["flow", conditional ? flow + when : flow],
    ["target", target === undefined ? undefined : `0x${target.toString(16)}, from address 0`],
    [
      "access size",
      memorySize === undefined ? undefined : `${memorySize} ${memorySize === 1 ? "byte" : "bytes"}`,
    ],
    ["system reads", inspection.systemReads.join(", ") || undefined],
    ["system writes", inspection.systemWrites.join(", ") || undefined],
    ...operands.map((operand, at): Row => [`operand ${at + 1}`, operandWords(operand)]),
  ];
}
