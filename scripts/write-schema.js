// Publishes the JSON Schema of the model file. Run it after changing the model's schema or a section's.
import { execSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { runnerImport } from "vite";

/** @type {{ module: typeof import("../src/core/formats/json/json-schema") }} */
const { module } = await runnerImport("./src/core/formats/json/json-schema.ts");
writeFileSync(module.SCHEMA_FILE, JSON.stringify(module.jsonSchema()));
execSync(`npx biome format --write ${module.SCHEMA_FILE}`, { stdio: "inherit" });
