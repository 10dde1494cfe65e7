import { execSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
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
        const withExtension = (_: string, lead: string, target: string): string =>
          `${lead}"${target}${existsSync(join(dirname(path), `${target}.d.ts`)) ? "" : "/index"}.js"`;
        writeFileSync(path, readFileSync(path, "utf8").replace(/(from |import\()"(\.[^"]*)"/g, withExtension));
      }
    },
  };
}
