import { parseXml } from "@rgrove/parse-xml";
import { unzlibSync } from "fflate";
import { create } from "fontkit";
import { expect, test } from "vitest";
import { modelOf } from "../../testing/models";
import { compile } from "../graph/net";
import { validateModel } from "../model/validate";
import { execution } from "../graph/execution";
import { rearranged } from "./auto-layout";
import { figureFile, readWidth, smallestText, styled } from "./figure-file";
import { ganttRow } from "./gantt-rows";
import { graphFigure } from "./graph-figure";
import { segmentsOf } from "./path-data";
import { staircaseFigure } from "./staircase-figure";
import { toSvg } from "./svg";
import { toTikz } from "./tikz";
import { timelineFigure } from "./timeline";

const name = "fft_1 & <x>";
const model = validateModel({
  autoConcurrency: false,
  actors: [
    { id: name, position: { x: 0, y: 0 } },
    { id: "\\end{b}%\0", position: { x: 200, y: 0 } },
  ],
  channels: [{ from: name, to: name, tokens: 2 }],
});
const recording = { model, net: compile(model), execution: execution(model) };
const FIGURES = {
  graph: graphFigure(model),
  "Gantt chart": timelineFigure([ganttRow(recording, 0), ganttRow(recording, 1)], recording.execution),
  curve: staircaseFigure({
    steps: [
      { x: 6, y: 0.1, isProved: true },
      { x: 8, y: 0.2, isProved: false },
    ],
    xTitle: name,
    yTitle: "\\end{b}%\0",
  }),
};

test.each(Object.entries(FIGURES))("a name stays text in the %s, as SVG and as TikZ", (_, figure) => {
  const svg = toSvg(figure);
  expect(
    parseXml(svg)
      .root.children.filter((node) => node.name === "text")
      .map((node) => node.text),
  ).toContain(name);
  expect(svg).not.toMatch(/var\(|NaN/);
  const tikz = toTikz(figure, 0.5);
  expect(tikz).toContain("{fft\\_1 \\& \\textless{}x\\textgreater{}}");
  expect(tikz).toContain("{\\textbackslash{}end\\{b\\}\\% }");
});

test("relative path data becomes absolute, and an arc stays on its circle", () => {
  expect(segmentsOf("M1 2h3v-4l1-1.5e1z").map(({ to }) => to)).toEqual([
    { x: 1, y: 2 },
    { x: 4, y: 2 },
    { x: 4, y: -2 },
    { x: 5, y: -17 },
    undefined,
  ]);
  const corners = (outline) => segmentsOf(outline).map(({ to }) => [Math.round(to.x) + 0, Math.round(to.y) + 0]);
  expect(corners("M10 0A10 10 0 0 1 0 10")).toEqual([
    [10, 0],
    [0, 10],
  ]);
  expect(corners("M10 0A10 10 0 1 0 0 10")).toEqual([
    [10, 0],
    [0, -10],
    [-10, 0],
    [0, 10],
  ]);
});

const row = (ids) =>
  graphFigure(
    validateModel({
      actors: ids.map((id, index) => ({ id, position: { x: 180 * index, y: 0 } })),
      channels: ids.slice(1).map((to, index) => ({ from: ids[index], to })),
    }),
  );
const numbered = (count) => Array.from({ length: count }, (_, index) => `a${index}`);
const written = async (figure, format, style = {}) => figureFile(await styled(figure, style), format);

/** The texts as a reader would copy them, and the page's fonts, each with its embedded program. */
function readPdf(file) {
  const object = (number) => file.split(`\n${number} 0 obj\n`)[1].split("\nendobj")[0];
  const follow = (from, key) => object(new RegExp(`/${key} \\[?(\\d+) 0 R`).exec(from)[1]);
  const fonts = Object.fromEntries(
    Array.from(file.matchAll(/\/(F\d+) (\d+) 0 R/g), ([, key, number]) => {
      const descendant = follow(object(number), "DescendantFonts");
      const digits = follow(follow(descendant, "FontDescriptor"), "FontFile2")
        .split("stream")[1]
        .replace(/[\s>]|end$/g, "");
      const pairs = follow(object(number), "ToUnicode").matchAll(/beginbfchar <(\w+)> <(\w+)>/g);
      const characters = new Map(
        Array.from(pairs, ([, code, point]) => [code, String.fromCharCode(Number.parseInt(point, 16))]),
      );
      return [key, { characters, descendant, program: create(unzlibSync(Buffer.from(digits, "hex"))) }];
    }),
  );
  const texts = file
    .match(/BT .*? ET/g)
    .map((text) =>
      Array.from(text.matchAll(/\/(F\d+) [\d.]+ Tf <(\w+)>/g), ([, key, codes]) =>
        codes.replace(/.{4}/g, (code) => fonts[key].characters.get(code)),
      ).join(""),
    );
  return { texts, fonts: Object.values(fonts) };
}

test("TikZ and PDF of a very long row stay within what TeX can count, and a page can be", async () => {
  const long = row(numbered(100));
  const coordinates = (await written(long, "tikz")).text.match(/(?<=\()[\d.]+(?=,)/g).map(Number);
  expect(coordinates.reduce((one, other) => Math.max(one, other))).toBe(8000);
  expect((await written(long, "pdf")).text).toContain("/MediaBox [0 0 8000 ");
});

test.each(Object.entries(FIGURES))("the %s is a sound PDF, and has no colour in monochrome", async (_, figure) => {
  const { text } = await written(figure, "pdf");
  const offsets = text.match(/^\d{10}(?= 00000 n)/gm).map(Number);
  expect(offsets.map((offset) => text.slice(offset).split("\n", 1)[0])).toEqual(
    offsets.map((_, index) => `${index + 1} 0 obj`),
  );
  expect(text.slice(Number(/startxref\n(\d+)/.exec(text)[1]))).toMatch(/^xref/);
  for (const [, length, stream] of text.matchAll(/\/Length (\d+).*?\nstream\n(.*?)\nendstream/gs))
    expect(stream).toHaveLength(Number(length));
  expect(readPdf(text).texts).toContain(name);
  expect(text).not.toMatch(/NaN|undefined|[^\n -~]/);

  const coloured = (svg) => svg.match(/"#[\da-f]{6}"/g).filter((colour) => !/#(..)\1\1/.test(colour));
  expect(coloured((await written(figure, "svg")).text)).not.toEqual([]);
  expect(coloured((await written(figure, "svg", { monochrome: true })).text)).toEqual([]);
});

test("a PDF embeds its fonts, writes Latin, Greek and Cyrillic, and names the letters that it lacks", async () => {
  const fine = await written(row(["éř€", "α→Ж"]), "pdf");
  const { texts, fonts } = readPdf(fine.text);
  expect([fine.notes, texts, fonts.length]).toEqual([[], ["éř€", "1", "α→Ж", "1"], 5]);
  for (const { characters, descendant, program } of fonts)
    for (const code of [...characters.keys()].map((digits) => Number.parseInt(digits, 16))) {
      const { advanceWidth, path } = program.getGlyph(code);
      expect(path.commands).not.toEqual([]);
      expect(descendant).toContain(`${code} [${Math.round((1000 * advanceWidth) / program.unitsPerEm)}]`);
    }
  const { text, notes } = await written(row(["ệ中"]), "pdf");
  expect(readPdf(text).texts[0]).toBe("e?");
  expect(notes[0]).toMatch(/lack ệ and 中/);
  expect((await written(row(["ř中"]), "tikz")).notes[0]).toMatch(/^For 中, use LuaLaTeX/);
});

test("for a column, a figure is drawn anew so that its text stays legible, or else says that it is not", async () => {
  const width = readWidth("column");
  for (const figure of [row(numbered(12)), FIGURES["Gantt chart"], FIGURES.curve]) {
    const ready = await styled(figure, { width });
    expect(smallestText(ready)).toBeGreaterThan(5.5);
    expect((await figureFile(ready, "svg")).text).toContain('width="240.94pt"');
    expect((await styled(figure, { width, scaleOnly: true })).notes[0]).toMatch(/smallest text is only/);
  }
  expect(["3in", "8.5 cm", "100"].map((text) => Math.round(readWidth(text)))).toEqual([76, 85, 100]);
  for (const text of ["wide", "0", "-5mm", "5m"]) expect(() => readWidth(text)).toThrow(/A width is/);
});

test("a figure for a paper says if it is higher than a page", async () => {
  const tall = { width: 400, height: 1600, shapes: [] };
  expect((await styled(tall, { width: 85 })).notes).toEqual(["It is 340 mm high, which is more than a page holds."]);
  expect((await styled(tall, { width: 600 })).notes).toEqual([]);
});

test("for a column, the inside of a subsystem is arranged anew too", async () => {
  const ids = ["read", "filter", "scale", "round", "write"];
  const chain = modelOf(
    Object.fromEntries(ids.map((id) => [id, 100])),
    ids.slice(1).map((id, index) => `${ids[index]}>${id} 1024:1024`),
  );
  const figure = graphFigure(rearranged({ ...chain, subsystems: [{ id: "all", actors: ids }] }));
  expect((await styled(figure, { width: readWidth("column") })).notes).toEqual([]);
});

test("a figure shows subsystems as frames or as one box, and the notes", () => {
  const grouped = validateModel({
    actors: numbered(4).map((id, index) => ({ id, position: { x: 180 * index, y: 0 } })),
    channels: [0, 1, 2].map((index) => ({ from: `a${index}`, to: `a${index + 1}` })),
    subsystems: [
      { id: "front", actors: ["a0", "a1"] },
      { id: "back", actors: ["a2", "a3"], collapsed: true },
    ],
    notes: [{ text: "two\nlines", position: { x: 0, y: 300 } }],
  });
  const { shapes, height } = graphFigure(grouped, {}, { actors: ["a3"], channels: [] });
  const texts = shapes.flatMap(({ text }) => text ?? []).filter((text) => text !== "1");
  expect(texts).toEqual(["front", "two", "lines", "a0", "a1", "back", "2 actors"]);
  expect(shapes.filter(({ attributes }) => attributes.stroke === "var(--critical)")).not.toEqual([]);
  expect(height).toBeGreaterThan(380);
});

test("a graph can be drawn with names only, and one too large for a column is legible there as an overview", async () => {
  const width = readWidth("column");
  const textsOf = ({ figure }) => figure.shapes.flatMap(({ text }) => text ?? []);
  const names = await styled(row(numbered(5)), { width, detail: "names" });
  expect(textsOf(names)).toEqual(numbered(5));
  const large = row(numbered(120));
  expect((await styled(large, { width, scaleOnly: true })).isTiny).toBe(true);
  const overview = await styled(large, { width, detail: "overview" });
  const held = textsOf(overview).map((text) => Number(/^(\d+) actors$/.exec(text)?.[1] ?? 0));
  expect([overview.isTiny, held.reduce((total, count) => total + count)]).toEqual([false, 120]);
});
