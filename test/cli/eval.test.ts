import { join } from "node:path";
import { expect, test } from "vitest";
import { aslgen } from "../support/cli.js";
import { scratchFolder } from "../support/scratch.js";

function run(text: string, ...flags: string[]) {
  return aslgen(["eval", ...flags, "p.asl"], { cwd: scratchFolder({ "p.asl": text }) });
}

test("prints what the program prints, and exits with main's result, however deep it recurses", async () => {
  const text = `func Depth(n : integer) => integer begin return if n == 0 then 0 else Depth(n - 1) + 1; end;
    func main() => integer begin println Depth(50000); return 7; end;`;
  expect(await run(text, "--no-optimise")).toEqual({ status: 7, stdout: "50000\n", stderr: "" });
});

test("an error at run time comes after the output, with its place", async () => {
  const text =
    "func main() => integer\nbegin\n  println 1;\n  while TRUE do pass; end;\n  return 0;\nend;\n";
  expect(await run(text, "--loop-seconds", "0.1")).toEqual({
    status: 1,
    stdout: "1\n",
    stderr: `p.asl:4:3: error: this loop is still running after 0.1 s\n  4 |   while TRUE do pass; end;\n    |   ^\n`,
  });
});

test("a program that the type checker refuses runs only without it", async () => {
  const text = 'func main() => integer begin print "ran"; var x = 1; x = 2; return x; end;';
  const ending = await run(text);
  expect(ending).toMatchObject({ status: 1, stdout: "" });
  expect(ending.stderr).toMatch(/^p\.asl:1:\d+: error: /);
  expect(await run(text, "--no-check")).toEqual({ status: 2, stdout: "ran", stderr: "" });
});

test("a file that is not there is bad input", async () => {
  const { status, stderr } = await aslgen(["eval", join(scratchFolder(), "absent.asl")]);
  expect(status).toBe(2);
  expect(stderr).toMatch(/^error: .*absent\.asl/);
});

test("a variable may have the name of one of the CPU's", async () => {
  const text = "var Cpu_x : integer = 3; func main() => integer begin return Cpu_x + 1; end;";
  expect(await run(text)).toEqual({ status: 4, stdout: "", stderr: "" });
});
