import { defineConfig } from "@playwright/test";
import { findBrowser } from "./scripts/find-browser";

const PORT = Number(process.env.FLOWFRONT_TEST_PORT ?? 4179);

export default defineConfig({
  testDir: "e2e",
  forbidOnly: true,
  // On two cores, a third fills the time in which the others wait.
  workers: 3,
  timeout: 90_000,
  expect: { timeout: 20_000 },
  reporter: "list",
  use: {
    actionTimeout: 20_000,
    baseURL: `http://127.0.0.1:${PORT}`,
    viewport: { width: 1280, height: 720 },
    // Each new context would fetch the whole site. The offline tests let it.
    serviceWorkers: "block",
    launchOptions: await findBrowser(),
  },
  // On a port of its own, so that it can run beside `npm start`; Vite allows one preview at a time otherwise.
  webServer: { command: `vite preview --host 127.0.0.1 --port ${PORT} --strictPort --bypass-lock`, port: PORT },
});
