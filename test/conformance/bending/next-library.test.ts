// A later release's library, as a third party extracted it, under older pages and some of our own.
import { basename, join } from "node:path";
import { expect, it } from "vitest";
import { fitPlatform } from "../../../generator/compile/fit/fit.js";
import { loadPackage, type ExecutablePackage } from "../../../generator/host/load-package.js";
import { generatePackage } from "../../../generator/package/generate.js";
import { lossesOf } from "../../../generator/package/losses.js";
import { loadSpec } from "../../../generator/read/load.js";
import { Diagnostics } from "../../../generator/source/diagnostics.js";
import { positionOf } from "../../../generator/source/format.js";
import { describeWith } from "../../support/needs.js";
import { releasePackage } from "../../support/packages.js";
import { scratchFolder } from "../../support/scratch.js";
import { library2026, releases } from "../../support/settings.js";
import { compareMachines } from "../execute/compare.js";
import { packageMachine } from "../execute/package-machine.js";
import { report } from "../execute/report.js";
import { filesOf } from "./files.js";

const isWhole = Number(process.env.ASLGEN_BENDS ?? 0) > 0;

/** Among them, those that need the definitions that are malformed there, and one of each that disagrees. */
const sample =
  `add_addsub_imm blr ldr_imm_gen stp_gen ldxr cas mrs hint wfi fadd_float srshr_advsimd
  cpyfp cpyfm ld1w_z_p_bi prfb_i_p_bi setp prfm_imm dmb`.split(/\s+/);

const ownPages = `aslgen 1
class
  bits 000000000000000100000000 op:3 Rt:5
  page new_barriers where op=000
    encoding NEW_BARRIERS: BARRIERS
    operation
      DataMemoryBarrier(MBReqTypes_Reads);
      DataSynchronizationBarrier(ARBITRARY : MBMaintenanceScope, MBReqTypes_All, TRUE);
      X{64}(0) = Ones{64};
      ExecuteAsNOP();
      X{64}(0) = Zeros{64};
  page new_prefetch where op=001
    encoding NEW_PREFETCH: PREFETCH
    operation
      Prefetch(X{64}(1), Rt, TRUE);
  page new_set where op=010
    encoding NEW_SET: FILL
    operation
      var fill : SETParams;
      (fill.d, fill.n, fill.s) = (1, 2, UInt(Rt));
      CheckSETConstrainedUnpredictable(fill);
      fill.stage = MOPSStage_Main;
      fill.setsize = SInt(X{64}(2));
      fill.stagesetsize = MemSetStageSize(fill);
      let access = CreateAccDescMOPS(MemOp_STORE, FALSE, FALSE);
      let (done, -, -) = MemSetBytes(X{64}(1), X{8}(fill.s), SETSizeChoice(fill, 1), access);
      X{64}(0) = done[63:0];
`;

describeWith([library2026, releases["2025-09"]], "the library of 2026", () => {
  it(
    "serves the pages of 2025-09 that agree with it, and pages with its new signatures",
    { timeout: isWhole ? 3_600_000 : 600_000 },
    async () => {
      const files = await filesOf(releases["2025-09"].path, (name) =>
        isWhole ? name !== "shared_pseudocode" : sample.includes(name),
      );
      const [out, diagnostics] = [join(scratchFolder(), "out"), new Diagnostics()];
      const paths = [
        library2026.path,
        scratchFolder(files),
        scratchFolder({ "new.spec": ownPages }),
      ];
      const spec = await loadSpec(paths, { diagnostics });
      const places = diagnostics.all.map(
        ({ location }) => `${basename(location!.file.path)}:${positionOf(location!).line}`,
      );
      expect(places).toEqual(
        [41998, 41999, 43929].map((line) => `${basename(library2026.path)}:${line}`),
      );

      expect(fitPlatform(spec.libraries).misfits.map(({ warning }) => warning.message)).toEqual([]);
      const generation = await generatePackage(spec, { out, diagnostics });
      expect(
        diagnostics.all
          .filter(({ severity }) => severity === "error")
          .map(({ message }) => message),
      ).toEqual([]);
      // On a path for EL2, which only effects follow, the hints name a label that the library lacks.
      const isTrapOfHint = ({ part, cause }) =>
        part === "effects" && cause.startsWith("Exception_LDST64BTrap is not defined");
      const omissions = generation!.record.omissions.filter((each) => !isTrapOfHint(each));
      const lost = [...new Set(lossesOf(omissions).flatMap(({ names }) => names))];
      expect(lost.filter((name) => !/^(SET|PRFU?M_|D[MS]B_)/.test(name))).toEqual([]);
      expect(lost).toHaveLength(isWhole ? 31 : 5);

      const a64 = (await loadPackage(out)) as ExecutablePackage;
      const encodings = a64.encodingNames.filter(
        (name) => !lost.includes(name) && !name.startsWith("NEW_"),
      );
      const older = await releasePackage("2025-09");
      const found = await compareMachines(older, packageMachine(older), packageMachine(a64), {
        cases: 12,
        encodings,
      });
      expect(
        report(
          "2026",
          older,
          found.flatMap((each) => each.differences),
        ),
      ).toEqual([]);
      expect(found.filter((each) => each.completedBySubject > 0).length).toBeGreaterThan(
        0.8 * encodings.length,
      );

      const events: unknown[] = [];
      const cpu = await a64.createCpu({ hooks: { prefetch: (event) => void events.push(event) } });
      cpu.memory.map(0x100n, new Uint8Array(32));
      cpu.x.set([0n, 0x108n, -20n, 0xabn]);
      expect([cpu.execute(0x10000).outcome, cpu.x[0]]).toEqual(["ok", 2n ** 64n - 1n]);
      for (const operation of [0b10011, 0b11000, 0b11001]) cpu.execute(0x10020 + operation);
      expect(events).toMatchObject([
        { address: 0x108n, hint: "write", level: 1, stream: true },
        { address: 0x108n, hint: "read", level: 0, stream: false },
      ]);
      expect(cpu.execute(0x10040 + 1).outcome).toBe("undefined");
      expect([cpu.execute(0x10040 + 3).outcome, cpu.x[0]]).toEqual(["ok", 16n]);
      expect(Buffer.from(cpu.memory.read(0x107n, 18)!).toString("hex")).toBe(
        `00${"ab".repeat(16)}00`,
      );
    },
  );
});
