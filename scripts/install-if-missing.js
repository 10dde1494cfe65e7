// Lets `npm start` and `npm test` work on a fresh clone. Plain JavaScript: nothing is installed yet.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";

/** @type {(path: string) => { version?: string, dependencies?: object, devDependencies?: object }} */
const readManifest = (path) => JSON.parse(readFileSync(path, "utf8"));

/** @type {(dependency: [name: string, version: string]) => boolean} */
const isInstalled = ([name, version]) => {
  const manifest = `node_modules/${name}/package.json`;
  return existsSync(manifest) && readManifest(manifest).version === version;
};

const { dependencies, devDependencies } = readManifest("package.json");
if (!Object.entries({ ...dependencies, ...devDependencies }).every(isInstalled)) {
  const { status } = spawnSync("npm ci --include=dev", { stdio: "inherit", shell: true });
  process.exit(status ?? 1);
}
