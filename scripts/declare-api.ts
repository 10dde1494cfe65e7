import { execSync } from "node:child_process";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Plugin } from "vite";

/** Emits the API's declarations, with the file extensions that Node's module resolution needs. */
export function declareApi(folder: string): Plugin {
  return {
    name: "declare-api",
    writeBundle() {
      execSync("tsc --project tsconfig.api.json", { stdio: "inherit" });
      for (const name of readdirSync(folder, { recursive: true, encoding: "utf8" })) {
        if (!name.endsWith(".d.ts")) continue;
        const path = join(folder, name);
        writeFileSync(path, readFileSync(path, "utf8").replace(/((?:from |import\()"\.[^"]*)"/g, '$1.js"'));
      }
    },
  };
}
