// `npm run pictures` takes the manual's screenshots with this. It is no part of `npm test`.
import { defineConfig } from "@playwright/test";
import tests from "../../playwright.config";

const { launchOptions } = tests.use;

export default defineConfig({
  ...tests,
  testDir: ".",
  testMatch: "*.pictures.ts",
  outputDir: "../../test-results",
  workers: 1,
  timeout: 180_000,
  use: {
    ...tests.use,
    viewport: { width: 1280, height: 760 },
    // Text with coloured fringes would need more colours than a small picture has.
    launchOptions: { ...launchOptions, args: [...launchOptions.args, "--disable-lcd-text"] },
  },
  webServer: [tests.webServer].flat().map((server) => ({ ...server, cwd: "../.." })),
});
