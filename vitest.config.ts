import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/**/*.test.ts"],
    reporters: ["default", "./test/support/skip-reporter.ts"],
    // Bounds for a hang, wide enough to generate a whole release. No test measures time.
    testTimeout: 600_000,
    hookTimeout: 600_000,
    // Tests leave the user's own cache of compiled pages alone.
    env: {
      ASLGEN_CACHE: fileURLToPath(new URL("node_modules/.cache/aslgen/pages", import.meta.url)),
    },
    maxWorkers: "100%",
    // Node loads generated packages itself: Vite would transform thousands of modules, and slow them.
    server: { deps: { external: [/\/lib\/.*\.js$/] } },
  },
});
