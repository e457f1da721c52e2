import { dirname, join, relative, resolve } from "node:path";
import { defineConfig, type Plugin, type TestUserConfig, type ViteUserConfig } from "vitest/config";

const root = import.meta.dirname;
const cache = join(root, "node_modules", ".cache", "aslgen");

/**
 * Tests get generator/ and runtime/ from the build of test/support/build.ts, which Node loads itself.
 * Vite would transform them for each test file, into code that runs several times as slowly.
 */
const fromBuild: Plugin = {
  name: "aslgen-from-build",
  enforce: "pre",
  applyToEnvironment: ({ name }) => name === "ssr",
  resolveId(specifier, importer) {
    if (!importer || !specifier.startsWith(".")) return undefined;
    const path = relative(root, resolve(dirname(importer), specifier));
    return /^(generator|runtime)[\\/].*\.js$/.test(path) ? join(cache, "build", path) : undefined;
  },
};

/** These load whole releases or replace globals, and a process never unloads a module. */
const isolated = ["test/{conformance,runtime/engine}/**/*.test.ts", "test/spec/release*.test.ts"];

function project(test: TestUserConfig): ViteUserConfig {
  return {
    plugins: [fromBuild],
    test: {
      ...test,
      // Bounds for a hang, wide enough to generate a whole release. No test measures time.
      testTimeout: 600_000,
      hookTimeout: 600_000,
      // Tests leave the user's own cache of compiled pages alone.
      env: { ASLGEN_CACHE: join(cache, "pages") },
      unstubEnvs: true,
      // Node loads generated packages itself: Vite would transform thousands of modules, and slow them.
      server: { deps: { external: [/\/lib\/.*\.js$/] } },
    },
  };
}

export default defineConfig({
  test: {
    projects: [
      // Files share a process, and so its loaded and optimised code.
      project({
        name: "shared",
        include: ["test/**/*.test.ts"],
        exclude: isolated,
        isolate: false,
      }),
      project({ name: "isolated", include: isolated }),
    ],
    globalSetup: "test/support/global-setup.ts",
    reporters: ["default", "./test/support/skip-reporter.ts"],
    maxWorkers: "100%",
  },
});
