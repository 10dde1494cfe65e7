import { DropdownMenu } from "radix-ui";
import { type ReactNode, useState } from "react";
import { styled } from "../../core/figures/figure-file";
import { graphFigure } from "../../core/figures/graph-figure";
import type { Figure } from "../../core/figures/shapes";
import { SIZE_WRITERS } from "../../core/formats/sizes/size-writers";
import { toCsv } from "../../core/formats/table/csv";
import { ANALYSES, type AnalysisName } from "../../core/analyses/table";
import { moveActors } from "../../core/model/edits";
import { Refusal } from "../../core/model/errors";
import { peekSection, withSection } from "../../core/model/section";
import { NOTES } from "../../core/model/sections/notes";
import { SUBSYSTEMS } from "../../core/model/sections/subsystems";
import { currentModel } from "../../store/document";
import { notify } from "../../store/notices";
import { whileBusy } from "../../store/opening";
import { runIn, useResults } from "../../store/results";
import { useRules } from "../../store/rules";
import { showDialog } from "../../store/workspace";
import { MANY_ACTORS } from "../canvas/actions";
import { type ExportChoice, ExportRow } from "./ExportRow";
import { download, saveAs } from "../shell/files";
import { type OfferedAnswer, type OfferedFigure, offeredAnswers, offeredFigures, usePreviewed } from "./offers";
import { type FigureFormat, saveFigure } from "./save-figure";

/** `saves` has a function for each format's name. */
const choicesOf = (title: string, saves: Readonly<Record<string, () => void>>): ExportChoice[] =>
  Object.entries(saves).map(([text, save]) => ({ text, label: `${title} as ${text}`, save }));

function Row({
  title,
  choices,
}: {
  readonly title: string;
  readonly choices: Readonly<Record<string, () => void>>;
}): ReactNode {
  return <ExportRow title={title} choices={choicesOf(title, choices)} />;
}

function FigureRow({ title, draw }: OfferedFigure): ReactNode {
  const withFigure = (work: (figure: Figure) => void | Promise<void>) => () =>
    void whileBusy("Exporting", "Could not export the figure", async () => {
      const figure = await draw();
      if (!figure) throw new Refusal("not-applicable", "This answer has nothing to draw, or too much for one figure.");
      await work(figure);
    });
  const as = (format: FigureFormat) =>
    withFigure(async (figure) => {
      const notes = await saveFigure(await styled(figure, {}), format, title);
      if (notes.length > 0) notify("info", `Exported ${title}`, notes);
    });
  const preview = withFigure((figure) => {
    usePreviewed.setState({ title, figure });
    showDialog("figure");
  });
  const more = { text: "More…", label: `${title}: preview, style and other formats`, save: preview };
  return <ExportRow title={title} choices={[...choicesOf(title, { SVG: as("svg"), PDF: as("pdf") }), more]} />;
}

const SIZE_CHOICES = Object.fromEntries(
  Object.values(SIZE_WRITERS).map((writer) => [writer.title, () => download(writer)]),
);

function analysedGraph(): Figure {
  const run = runIn(useResults.getState(), "throughput");
  const result = run?.state === "done" ? run.answer?.result : undefined;
  return result?.status === "ok"
    ? graphFigure(currentModel(), { firings: result.repetition }, result.critical)
    : graphFigure(currentModel(), {}, result?.status === "unknown" ? undefined : result?.cycle);
}

const GRAPH_FIGURES: readonly OfferedFigure[] = [
  { title: "Graph", draw: () => graphFigure(currentModel()) },
  { title: "Graph with its critical cycles", draw: analysedGraph },
];

const OVERVIEW: OfferedFigure = { title: "Overview of the graph", draw: () => analysedGraph().simpler?.overview?.() };

const graphFigures = (): readonly OfferedFigure[] =>
  currentModel().actors.length >= MANY_ACTORS ? [OVERVIEW, ...GRAPH_FIGURES] : GRAPH_FIGURES;

function outputsOf<Name extends AnalysisName>({ name, model, result }: OfferedAnswer<Name>) {
  const { figures, table } = ANALYSES[name];
  // Analyses see no positions, bends, subsystems or notes, so a figure of the graph takes them from the canvas.
  const shown = currentModel();
  const { actors, channels } = shown;
  const positions = Object.fromEntries(actors.flatMap(({ id, position }) => (position ? [[id, position]] : [])));
  const bends = new Map(channels.map((channel) => [channel.id, channel.bends]));
  const placed = {
    ...withSection(
      withSection(moveActors(model, positions), SUBSYSTEMS, peekSection(shown, SUBSYSTEMS)),
      NOTES,
      peekSection(shown, NOTES),
    ),
    channels: model.channels.map((channel) => ({ ...channel, bends: bends.get(channel.id) })),
  };
  const data = table?.(result);
  return {
    figures: figures
      .filter(({ isAvailable }) => isAvailable?.(result) ?? true)
      .map(({ title, draw }): OfferedFigure => ({ title, draw: () => draw(result, placed) })),
    tables: data ? [{ ...data, result }] : [],
  };
}

/** What is on offer when the menu opens. */
export default function ExportItems({ hasGraph }: { readonly hasGraph: boolean }): ReactNode {
  const [{ figures, tables }] = useState(() => {
    const outputs = [...offeredAnswers].map(outputsOf);
    const all = [
      ...(hasGraph ? graphFigures() : []),
      ...outputs.flatMap((output) => output.figures),
      ...offeredFigures,
    ];
    return {
      figures: [...new Map(all.map((figure) => [figure.title, figure])).values()],
      tables: outputs.flatMap((output) => output.tables),
    };
  });
  // Figures and data would give away what an exercise hides.
  const isHiding = useRules(({ hidden }) => hidden.length > 0);
  if (isHiding || currentModel().actors.length === 0) return null;
  if (figures.length + tables.length === 0)
    return <DropdownMenu.Item disabled>This view has no figure or data to save.</DropdownMenu.Item>;
  return (
    <>
      {hasGraph && <Row title="Buffer sizes" choices={SIZE_CHOICES} />}
      {figures.length > 0 && <DropdownMenu.Label className="export-title">Figures</DropdownMenu.Label>}
      {figures.map((figure) => (
        <FigureRow key={figure.title} {...figure} />
      ))}
      {tables.length > 0 && <DropdownMenu.Label className="export-title">Data</DropdownMenu.Label>}
      {tables.map(({ title, rows, result }, index) => (
        <Row
          key={index}
          title={title}
          choices={{
            CSV: () => saveAs("csv", new Blob([toCsv(rows())], { type: "text/csv" }), title),
            JSON: () => saveAs("result.json", new Blob([JSON.stringify(result)], { type: "application/json" }), title),
          }}
        />
      ))}
    </>
  );
}
