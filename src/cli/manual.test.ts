// Holds the manual to the product: README.md, CONTRIBUTING.md, and every page under docs/ and samples/.
//
// In a fenced block marked `console`, a line `$ flowfront …` is a command, and the lines under it are all that it prints,
// notes included. A line `…` stands for any number of lines that are left out, and a `…` at a line's end for the rest of
// that line. Arguments may be quoted, and `> FILE` saves the output; there are no pipes. Any other `$` command, such as
// `make`, is not run.
//
// A page's commands run in order, in a temporary folder that has a copy of samples/ and so stands for the repository's
// root. A later one can read what an earlier one wrote. The clock is not the real one, so show only answers that do not
// depend on a time limit: small graphs, on which every search ends by itself.
import { cpSync, existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { marked } from "marked";
import { describe, expect, onTestFinished, test } from "vitest";
import { ANALYSES } from "../core/analyses/table";
import { readFile } from "../core/formats/files";
import { EXAMPLES } from "../examples/examples";
import { fakeClock } from "../testing/clock";
import { runProgram } from "./program";

const ROOT = resolve(import.meta.dirname, "../..");
const pagesIn = (folder) =>
  readdirSync(join(ROOT, folder), { recursive: true })
    .filter((name) => name.endsWith(".md"))
    .map((name) => join(folder, name));
const PAGES = ["README.md", "CONTRIBUTING.md", ...pagesIn("docs"), ...pagesIn("samples")];

const parsed = new Map();
function tokensOf(page) {
  const path = resolve(ROOT, page);
  if (!parsed.has(path)) {
    const tokens = [];
    void marked.walkTokens(marked.lexer(readFileSync(path, "utf8")), (token) => void tokens.push(token));
    parsed.set(path, tokens);
  }
  return parsed.get(path);
}

const commandsOf = (page) =>
  tokensOf(page)
    .filter(({ type, lang }) => type === "code" && lang === "console")
    .flatMap(({ text }) => text.split(/^\$ /m).slice(1))
    .filter((entry) => entry.startsWith("flowfront "))
    .map((entry) => {
      const [line, ...shown] = entry.trimEnd().split("\n");
      return { line, shown };
    });

const linesOf = (text) => (text.trim() === "" ? [] : text.trimEnd().split("\n")).map((line) => line.trimEnd());

function matches(shown, printed) {
  const patternOf = (line) =>
    line === "…" ? "(?:.*\n)*?" : `${line.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&").replace(/…$/, ".*")}\n`;
  return new RegExp(`^${shown.map(patternOf).join("")}$`).test(printed.map((line) => `${line}\n`).join(""));
}

async function run(line) {
  const words = line.match(/(?:"[^"]*"|'[^']*'|\S)+/g).map((word) => word.replace(/"([^"]*)"|'([^']*)'/g, "$1$2"));
  const file = words.at(-2) === ">" ? words.splice(-2)[1] : undefined;
  let [printed, saved] = ["", ""];
  const exitCode = await runProgram(words.slice(1), {
    out: (text) => (file ? (saved += text) : (printed += text)),
    err: (text) => (printed += text),
    isTerminal: false,
  });
  if (file) writeFileSync(file, saved);
  return { exitCode, printed: linesOf(printed) };
}

function enterCopyOfSamples() {
  const [before, folder] = [process.cwd(), mkdtempSync(join(tmpdir(), "flowfront-manual-"))];
  cpSync(join(ROOT, "samples"), join(folder, "samples"), { recursive: true });
  process.chdir(folder);
  onTestFinished(() => {
    process.chdir(before);
    rmSync(folder, { recursive: true });
  });
}

describe("the commands in the manual", () => {
  test("an output counts as shown only if it differs by what is marked as left out", () => {
    const printed = ["Period 7 (exact).", "a  3", "b  2"];
    expect(matches(printed, printed)).toBe(true);
    expect(matches(["Period 7…", "…", "b  2"], printed)).toBe(true);
    expect(matches(["Period 8…", "…"], printed)).toBe(false);
    expect(matches(["Period 7 (exact).", "b  2"], printed)).toBe(false);
    expect(matches(["…", "a  3"], printed)).toBe(false);
    expect(matches([], printed)).toBe(false);
  });

  test.each(PAGES.filter((page) => commandsOf(page).length > 0))("%s shows what they print", async (page) => {
    enterCopyOfSamples();
    fakeClock(0.001);
    for (const { line, shown } of commandsOf(page)) {
      const { exitCode, printed } = await run(line);
      if (!matches(shown, printed)) expect.soft(printed, line).toEqual(shown);
      // A refusal must not hide behind a `…`.
      expect.soft(exitCode, line).toBe(shown.some((text) => text.startsWith("flowfront: ")) ? 2 : 0);
    }
  });

  test("every analysis has a page with an example that runs", () => {
    const shown = pagesIn("docs")
      .flatMap(commandsOf)
      .map(({ line }) => line.split(" ")[1]);
    expect(Object.keys(ANALYSES).filter((name) => !shown.includes(name))).toEqual([]);
  });

  test("an analysis's page starts with a picture and an example, and ends with fields, method and limits", () => {
    const notAnalyses = /(command-line|formats|limits|links|platform|proofs)\.md$/;
    for (const page of pagesIn("docs/reference").filter((name) => !notAnalyses.test(name))) {
      const outline = tokensOf(page)
        .filter(({ type, depth }) => type === "image" || (type === "heading" && depth === 2))
        .map(({ type, text }) => (type === "image" ? "picture" : text));
      expect(outline.join(", "), page).toMatch(/^(picture, )+Example, .*In the page, .*Fields, Method, Limits$/);
    }
  });

  test("a sample that is named after one of the page's examples is that example", () => {
    const pathOf = (id) => join(ROOT, "samples", `${id}.json`);
    const shipped = EXAMPLES.filter(({ id }) => existsSync(pathOf(id)));
    expect(shipped).not.toEqual([]);
    for (const { id, model } of shipped) expect(readFile(readFileSync(pathOf(id))).model, id).toEqual(model);
  });
});

/** As GitHub names them. A heading that recurs is numbered from 1. */
function anchorsOf(page) {
  const anchors = [];
  const plain = (token) => (token.tokens ? token.tokens.map(plain).join("") : token.text);
  for (const heading of tokensOf(page).filter(({ type }) => type === "heading")) {
    const name = plain(heading)
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, "")
      .replaceAll(" ", "-");
    let anchor = name;
    for (let repeat = 1; anchors.includes(anchor); repeat++) anchor = `${name}-${repeat}`;
    anchors.push(anchor);
  }
  return anchors;
}

test("every link, anchor and picture in the manual exists", () => {
  const exists = (page, link) => {
    const [file, anchor] = link.split("#").map(decodeURIComponent);
    const path = file ? resolve(ROOT, dirname(page), file) : page;
    return existsSync(resolve(ROOT, path)) && (!anchor || anchorsOf(path).includes(anchor));
  };
  const broken = PAGES.flatMap((page) =>
    tokensOf(page)
      .filter(({ type, href }) => (type === "link" || type === "image") && !/^[a-z]+:/.test(href))
      .filter(({ href }) => !exists(page, href))
      .map(({ href }) => `${page}: ${href}`),
  );
  expect(broken).toEqual([]);
});
