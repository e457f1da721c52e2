import type { TestProject } from "vitest/node";
import { builtFolder } from "./build.js";

export default async function setUp(project: TestProject): Promise<void> {
  await builtFolder();
  project.onTestsRerun(async () => void (await builtFolder()));
}
