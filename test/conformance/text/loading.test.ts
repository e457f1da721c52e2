import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { runProgram } from "../../support/cli.js";
import { bundledFolder } from "../../support/packages.js";

test("importing a package and printing a word loads no execution code", async () => {
  const entry = pathToFileURL(join(await bundledFolder(), "lib", "index.js"));
  const input = `
    import { Session } from "node:inspector";
    const session = new Session();
    let loaded = 0;
    session.connect();
    session.on("Debugger.scriptParsed", ({ params }) => (loaded += params.url.includes("/execute/")));
    session.post("Debugger.enable");
    const a64 = await import(${JSON.stringify(entry)});
    console.log(a64.disassemble(0xd503201f), loaded);
    await a64.createCpu({ lazy: true });
    console.log(loaded > 0);`;
  const { stdout } = await runProgram(process.execPath, ["--input-type=module"], { input });
  expect(stdout).toBe("nop 0\ntrue\n");
});
