import react from "@vitejs/plugin-react";
import { defineConfig, type ViteUserConfig } from "vitest/config";

/** A self-contained Node program: bundling its libraries keeps start-up short. */
function nodeProgram(name: string, entry: string, outDir: string): ViteUserConfig {
  return {
    publicDir: false,
    // The solvers find their WebAssembly beside their own files.
    ssr: { noExternal: true, external: ["highs", "cadical-wasm"], resolve: { mainFields: ["module", "main"] } },
    build: { ssr: true, target: "node20", outDir, rolldownOptions: { input: { [name]: entry } } },
    logLevel: "warn",
  };
}

const app: ViteUserConfig = {
  base: "./",
  plugins: [react()],
  worker: { format: "es" },
  build: { outDir: "dist/app", chunkSizeWarningLimit: 1200 },
  test: { include: ["src/**/*.test.ts"], testTimeout: 60_000 },
};

export default defineConfig(({ mode }) => {
  if (mode === "cli") return nodeProgram("flowfront", "src/cli/main.ts", "dist/cli");
  if (mode === "bench") {
    return { ...nodeProgram("bench", "bench/main.ts", "dist/bench"), ssr: { noExternal: ["jsonc-parser"] } };
  }
  return app;
});
