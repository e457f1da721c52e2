// The platform against releases whose shared pseudocode the tests do not have.
import { join } from "node:path";
import { expect, it } from "vitest";
import { loadCreateCpu } from "../../../generator/host/load-package.js";
import { aslgen } from "../../support/cli.js";
import { describeWith } from "../../support/needs.js";
import { generatedPackage, releasePackage } from "../../support/packages.js";
import { scratchFolder } from "../../support/scratch.js";
import { releases } from "../../support/settings.js";
import { compareMachines } from "./compare.js";
import { packageMachine } from "./package-machine.js";
import { report } from "./report.js";

/** Pages that call on the platform, and on no shared function whose shape has changed since. */
const pages = `adrp bl blr ret ldr_imm_gen str_imm_gen ldxr stxr clrex mrs msr_reg sys dmb dsb isb wfe
  pacia prfm_imm fadd_float ins_advsimd_gen ldff1b_z_p_br rdffr_p_f ld1w_za_p_rrr addvl_r_ri`;

for (const release of ["2023-03", "2025-03"] as const) {
  describeWith([releases[release], releases["2025-09"]], `pages of ${release}`, () => {
    it("execute over the shared pseudocode of 2025-09 as its own pages do", async () => {
      const specs = [releases["2025-09"].path, releases[release].path];
      const only = pages.split(/\s+/).join();
      const older = await generatedPackage(`${release}-layered`, [...specs, "--only", only]);
      const newer = packageMachine(await releasePackage("2025-09"));
      const found = await compareMachines(older, newer, packageMachine(older), { cases: 24 });
      const differences = found.flatMap((each) => each.differences);
      expect(report(release, older, differences)).toEqual([]);
      expect(found.filter((each) => each.completedBySubject > 0).length).toBeGreaterThan(40);
    });
  });
}

// Every body here fails, as a release's own would on reaching system state.
const madeUpRelease = `aslgen 1
dialect asl0
origin release

library
  enumeration MBReqTypes {MBReqTypes_All};
  enumeration MBMaintenanceScope {Scope_Widest};
  enumeration AccType {AccType_ATOMICLS64};
  enumeration ArchVersion {Version_Next};
  bits(32) SP
      return BankedRegister;
  bits(64) SP[]
      return BankedRegister;
  SP[] = bits(64) value
      BankedRegister = value;
  boolean HaveNextThing()
      return HasArchVersion(Version_Next);

page shapes
  bits ${"0".repeat(31)} 1
  encoding SHAPES: SHAPES
  decode
    if !HaveNextThing() then UNDEFINED;
  operation
    X[0, 16] = SP[]<15:0>;
    bits(32) low = SP[];
    X[1] = low;
    X[2] = AuthIA(SP[], Zeros(64));
    X[3] = SVL<63:0>;
    X[4] = MemLoad64B(SP[], AccType_ATOMICLS64)<511:448>;
    SP[] = ThisInstrAddr(64);
    DataMemoryBarrier(MBReqTypes_All);
    DataSynchronizationBarrier(Scope_Widest, MBReqTypes_All, FALSE);
`;

it("replaces helpers under the shapes that other releases give them", async () => {
  const cwd = scratchFolder({ "release.spec": madeUpRelease });
  const { stdout, stderr } = await aslgen(["generate", "release.spec", "--out", "out"], { cwd });
  expect(stdout, stderr).toMatch(/^Generated/);

  const cpu = await (await loadCreateCpu(join(cwd, "out")))({ vl: 256 });
  const stack = 0x1_2345_6780n;
  [cpu.sp, cpu.pc] = [stack, 0x40n];
  cpu.memory.map(stack + 56n, Uint8Array.of(42));
  expect(cpu.execute(1)).toEqual({ outcome: "ok" });
  expect([...cpu.x.slice(0, 5), cpu.sp]).toEqual([0x6780n, 0x23456780n, stack, 256n, 42n, 0x40n]);
});
