#!/usr/bin/env node
// The installed command. Compiling the bundle would take longer than most answers do, so the build leaves V8's
// compiled code beside it. V8 checks only its own version, its flags and the source's length: it accepts the code of
// another patch release of Node, and then crashes. So the cache is used only by the runtime and source that made it.
const { readFileSync, statSync } = require("node:fs");
const path = require("node:path");
const { Script } = require("node:vm");

const BUNDLE = path.join(__dirname, "program.js");
const CACHE = path.join(__dirname, "program.cache");

/**
 * The first line of the cache. The source follows, since comparing it is quicker than hashing it, and then the code.
 * @type {(codeLength: number) => string}
 */
function headerOf(codeLength) {
  // The size tells apart two builds of one release, such as the official one and a Linux distribution's.
  const runtime = [process.versions, process.platform, process.arch, statSync(process.execPath).size];
  return `${JSON.stringify([...runtime, codeLength])}\n`;
}

/** @type {(source: Buffer) => Buffer | undefined} */
function cachedCodeOf(source) {
  try {
    const cache = readFileSync(CACHE);
    const sourceStart = cache.indexOf("\n") + 1;
    const code = cache.subarray(sourceStart + source.length);
    const isForThisRuntime = cache.toString("utf8", 0, sourceStart) === headerOf(code.length);
    const isOfThisSource = source.equals(cache.subarray(sourceStart, sourceStart + source.length));
    return isForThisRuntime && isOfThisSource ? code : undefined;
  } catch {
    // Without a readable cache, the bundle is compiled as usual.
    return undefined;
  }
}

function load() {
  const source = readFileSync(BUNDLE);
  const wrapped = `(function (exports, require, __filename, __dirname, importModule) {${source.toString()}\n})`;
  const script = new Script(wrapped, { filename: BUNDLE, cachedData: cachedCodeOf(source) });
  const program = /** @type {typeof import("./main")} */ ({});
  // Cached code cannot use `import()` itself.
  script.runInThisContext()(program, require, BUNDLE, __dirname, (/** @type {string} */ name) => import(name));
  /** What the build writes to CACHE. The command itself writes nothing, so its folder may be read-only. */
  const makeCache = () => {
    const code = script.createCachedData();
    return Buffer.concat([Buffer.from(headerOf(code.length)), source, code]);
  };
  return { script, program, makeCache };
}

module.exports = { CACHE, load };
if (require.main === module) void load().program.main();
