import { serve } from "../background.js";
import type { MachinePackage } from "../package.js";
import { createMachine } from "./machine.js";

export function start(a64: MachinePackage): void {
  serve(createMachine(a64));
}
