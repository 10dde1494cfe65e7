import react from "@vitejs/plugin-react";
import type { Plugin } from "vite";
import { VitePWA } from "vite-plugin-pwa";
import { defineConfig, mergeConfig, type ViteUserConfig } from "vitest/config";
import { declareApi } from "./scripts/declare-api.ts";
import { packageCommand } from "./scripts/package-command.ts";
import { pdfFontSubsets } from "./scripts/pdf-font-subsets.ts";
import { SERVICE_WORKER_PATH, sendSelfRemovingWorker } from "./src/cli/no-service-worker.ts";
import { CONTENT_POLICY } from "./src/cli/policy.ts";
import { manual } from "./src/manual/plugin.ts";

/** A self-contained Node program: bundling its libraries keeps start-up short. */
function nodeProgram(name: string, entry: string, outDir: string): ViteUserConfig {
  return {
    publicDir: false,
    // The solvers find their WebAssembly beside their own files.
    ssr: { noExternal: true, external: ["highs", "cadical-wasm"], resolve: { mainFields: ["module", "main"] } },
    build: {
      ssr: true,
      target: "node20",
      outDir,
      rolldownOptions: { input: { [name]: entry }, checks: { bundlerTimings: false } },
    },
    logLevel: "warn",
  };
}

const cli = (): ViteUserConfig =>
  mergeConfig(nodeProgram("program", "src/cli/main.ts", "dist/cli"), {
    plugins: [pdfFontSubsets("files"), packageCommand("dist/cli")],
    build: {
      rolldownOptions: {
        // Every start decodes the source, which for pure ASCII is a plain copy.
        output: {
          format: "cjs",
          entryFileNames: "[name].js",
          codeSplitting: false,
          charset: "ascii",
          comments: { legal: true, annotation: false, jsdoc: false },
        },
      },
    },
  });

/** In the page itself, so that any host will do. The development server needs inline scripts, and goes without. */
const contentPolicy: Plugin = {
  name: "content-policy",
  apply: "build",
  transformIndexHtml: (html) =>
    html.replace(
      /<meta charset.*>/,
      `$&\n    <meta http-equiv="Content-Security-Policy" content="${CONTENT_POLICY}" />`,
    ),
};

const offline = (): Plugin[] =>
  VitePWA({
    registerType: "prompt",
    injectRegister: false,
    includeManifestIcons: false,
    manifest: {
      name: "Flowfront",
      short_name: "Flowfront",
      description: "Draw a synchronous dataflow graph and see at once how fast it runs and what it costs in storage.",
      theme_color: "#3b4fd8",
      icons: [192, 512].map((size) => ({ src: `icon-${size}.png`, sizes: `${size}x${size}`, type: "image/png" })),
    },
    workbox: {
      globPatterns: ["**/*.{html,js,css,wasm,woff2,svg,png}", "manual/**"],
      maximumFileSizeToCacheInBytes: 20_000_000,
      // The first visit must be able to go offline without a reload.
      clientsClaim: true,
      // Other pages under the same path are not ours to answer.
      navigateFallback: null,
      ignoreURLParametersMatching: [/./],
      inlineWorkboxRuntime: true,
    },
  });

const previewWithoutServiceWorker: Plugin = {
  name: "preview-without-service-worker",
  configurePreviewServer: ({ middlewares }) =>
    void middlewares.use(SERVICE_WORKER_PATH, (_, response) => sendSelfRemovingWorker(response)),
};

/** The solvers import `node:module` only when they run under Node, so the page needs no stand-in for it. */
const solversNodeImport: Plugin = {
  name: "solvers-node-import",
  apply: "build",
  enforce: "pre",
  resolveId: (id, importer = "") =>
    id === "node:module" && /node_modules\/(highs|cadical-wasm)\//.test(importer) ? { id, external: true } : null,
};

const MOCKING_TESTS = [
  "src/ui/controls/AnalysisView.test.ts",
  "src/**/map/solver-failure.test.ts",
  "src/**/synthesize/proofs.test.ts",
];

/** Left out of the quick check: they compile C, run solvers at length, fuzz the readers or run every analysis. */
const LONG_TESTS = "src/**/{proofs,solver-failure,time-limit,time-limits,c-program,running,fuzz,manual}.test.ts";

const app = (skippedTests: readonly string[]): ViteUserConfig => ({
  base: "./",
  plugins: [
    react(),
    pdfFontSubsets("module"),
    contentPolicy,
    manual(),
    offline(),
    previewWithoutServiceWorker,
    solversNodeImport,
  ],
  // No chunk may import the worker's entry, which a browser could then run twice.
  worker: {
    format: "es",
    plugins: () => [solversNodeImport],
    rolldownOptions: {
      output: {
        codeSplitting: { groups: [{ name: "first-answers", tags: ["$initial"], test: /^(?!.*endpoint\.ts$)/ }] },
      },
    },
  },
  build: {
    outDir: "dist/app",
    chunkSizeWarningLimit: 1400,
    // The policy allows no font from a data: address.
    assetsInlineLimit: 0,
    // One file compresses better than a hundred. The entry stays apart: it awaits chunks that could otherwise import it.
    rolldownOptions: {
      output: {
        codeSplitting: { groups: [{ name: "first-screen", tags: ["$initial"], test: /^(?!.*(main\.tsx|\.html)$)/ }] },
      },
    },
  },
  preview: { headers: { "Content-Security-Policy": CONTENT_POLICY } },
  // Test files share loaded modules, which halves the time of a run. Those that mock a module cannot.
  test: {
    testTimeout: 60_000,
    maxWorkers: "100%",
    projects: [
      {
        extends: true,
        test: {
          name: "shared",
          include: ["src/**/*.test.ts"],
          exclude: [...MOCKING_TESTS, ...skippedTests],
          isolate: false,
        },
      },
      { extends: true, test: { name: "isolated", include: MOCKING_TESTS, exclude: [...skippedTests] } },
    ],
  },
});

export default defineConfig(({ mode }) => {
  if (mode === "cli") return cli();
  if (mode === "api")
    return { ...nodeProgram("index", "src/api/index.ts", "dist/api"), plugins: [declareApi("dist/api")] };
  if (mode === "bench") {
    return { ...nodeProgram("bench", "bench/main.ts", "dist/bench"), ssr: { noExternal: ["jsonc-parser"] } };
  }
  return app(mode === "quick" ? [LONG_TESTS] : []);
});
