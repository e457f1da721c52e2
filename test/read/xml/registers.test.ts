import { expect, test } from "vitest";
import { loadFiles } from "../support.js";

function accessor(name, crm, array = "") {
  const parts = { op0: "0b11", op1: "0b001", CRn: "0b0010", CRm: crm, op2: "0b100" };
  const values = Object.entries(parts).map(([n, v]) => `<enc n="${n}" v="${v}"/>`);
  return `<access_mechanism accessor="${name}"><encoding>${array}${values.join("")}</encoding></access_mechanism>`;
}

test("reads names, arrays and the ways to reach each register", async () => {
  const array = '<acc_array var="m"><acc_array_range>1-2</acc_array_range></acc_array>';
  const accessors = [
    accessor("MRS ONE_EL1", "0b0000"),
    accessor("MSRregister ONE_EL1", "0b0000"),
    accessor("MRS ROW&lt;m&gt;_EL1", "0b10:m[1:0]", array),
    accessor("MRS S3_&lt;op1&gt;", "Cm[3:0]"),
    accessor("TLBI ALL", "0b0001"),
  ];
  const { spec, problems } = await loadFiles({
    "one.xml": `<register_page><registers><register execution_state="AArch64">${accessors.join("")}</register></registers></register_page>`,
  });
  expect(problems).toEqual([]);
  expect(spec.systemRegisters).toEqual([
    { name: "ONE_EL1", code: 0b11_001_0010_0000_100, readable: true, writable: true },
    { name: "ROW1_EL1", code: 0b11_001_0010_1001_100, readable: true, writable: false },
    { name: "ROW2_EL1", code: 0b11_001_0010_1010_100, readable: true, writable: false },
  ]);
});
