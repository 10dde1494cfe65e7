#!/usr/bin/env node
// The installed command. Compiling the bundle would take longer than most answers do, so the build leaves V8's
// compiled code beside it. Another version of Node rejects that, and compiles as usual.
const { existsSync, readFileSync } = require("node:fs");
const path = require("node:path");
const { Script } = require("node:vm");

const BUNDLE = path.join(__dirname, "program.js");
const CACHE = path.join(__dirname, "program.cache");

function load() {
  const source = `(function (exports, require, __filename, __dirname, importModule) {${readFileSync(BUNDLE, "utf8")}\n})`;
  const script = new Script(source, {
    filename: BUNDLE,
    cachedData: existsSync(CACHE) ? readFileSync(CACHE) : undefined,
  });
  const program = /** @type {typeof import("./main")} */ ({});
  // Cached code cannot use `import()` itself.
  script.runInThisContext()(program, require, BUNDLE, __dirname, (/** @type {string} */ name) => import(name));
  return { script, program };
}

module.exports = { CACHE, load };
if (require.main === module) void load().program.main();
