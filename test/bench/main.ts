// `npm run bench -- NAME [ARG…]` runs NAME.ts of this folder, with the ARGs as its own.
import { readdirSync } from "node:fs";

const names = readdirSync(new URL(".", import.meta.url))
  .filter(
    (file) => file.endsWith(".ts") && !["main.ts", "timing.ts", "in-chromium.ts"].includes(file),
  )
  .map((file) => file.slice(0, -".ts".length));
const [name] = process.argv.splice(2, 1);

if (names.includes(name)) {
  await import(`./${name}.js`);
} else {
  console.error(`usage: npm run bench -- (${names.join(" | ")})`);
  process.exitCode = 2;
}
