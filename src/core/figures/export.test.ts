import { parseXml } from "@rgrove/parse-xml";
import { expect, test } from "vitest";
import { compile } from "../graph/net";
import { validateModel } from "../model/validate";
import { execution } from "../graph/execution";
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
  const tikz = toTikz(figure);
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
