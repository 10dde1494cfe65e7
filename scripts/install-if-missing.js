// Lets `npm start` and `npm test` work on a fresh clone. Plain JavaScript: nothing is installed yet.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";

/** @type {(path: string) => { version?: string, devDependencies?: Record<string, string> }} */
const readManifest = (path) => JSON.parse(readFileSync(path, "utf8"));

/** @type {(dependency: [name: string, version: string]) => boolean} */
const isInstalled = ([name, version]) => {
  const manifest = `node_modules/${name}/package.json`;
  return existsSync(manifest) && readManifest(manifest).version === version;
};

if (!Object.entries(readManifest("package.json").devDependencies ?? {}).every(isInstalled)) {
  const { status } = spawnSync("npm ci --include=dev", { stdio: "inherit", shell: true });
  process.exit(status ?? 1);
}
