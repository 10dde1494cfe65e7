import { chmodSync, copyFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { resolve } from "node:path";
import type { Plugin } from "vite";

type Launcher = typeof import("../src/cli/launch.cjs");

/** V8 caches only the functions that have run, so the commonest commands run once. */
async function cacheCode({ load, CACHE }: Launcher): Promise<void> {
  const { program, makeCache } = load();
  const terminal = { out: () => {}, err: () => {}, isTerminal: false };
  for (const format of ["json", "sdf3"]) {
    const file = resolve(`dist/sample.${format}`);
    await program.runProgram(["generate", "--to", format, "--out", file], terminal);
    for (const name of ["throughput", "pareto", "min-buffers"]) await program.runProgram([name, file], terminal);
    rmSync(file);
  }
  writeFileSync(CACHE, makeCache());
}

/** Puts the launcher and the code cache beside the command line's bundle. */
export function packageCommand(folder: string): Plugin {
  const command = resolve(folder, "flowfront.js");
  return {
    name: "package-command",
    renderChunk: (code) => code.replace(/\bimport\((?=")/g, "importModule("),
    async writeBundle() {
      // Node starts CommonJS sooner than a module.
      writeFileSync(resolve(folder, "package.json"), '{ "type": "commonjs" }\n');
      copyFileSync("src/cli/launch.cjs", command);
      chmodSync(command, 0o755);
      await cacheCode(createRequire(command)(command));
    },
  };
}
