import "./export.css";
import { DropdownMenu } from "radix-ui";
import { type ReactNode, useState } from "react";
import { graphFigure } from "../../core/figures/graph-figure";
import type { Figure } from "../../core/figures/shapes";
import { toCsv } from "../../core/formats/table/csv";
import { ANALYSES, type AnalysisName, type ResultOf } from "../../core/analyses/table";
import { currentModel } from "../../store/document";
import { whileBusy } from "../../store/opening";
import { answersInUse, runIn, useResults } from "../../store/results";
import { useRules } from "../../store/rules";
import { saveAs } from "../shell/files";
import { capture, chartsInView } from "./capture";
import { type FigureFormat, saveFigure } from "./save-figure";

const tableOf = <Name extends AnalysisName>(name: Name, result: ResultOf<Name>) => ANALYSES[name].table?.(result);

function Row({
  title,
  choices,
}: {
  readonly title: string;
  readonly choices: Readonly<Record<string, () => void>>;
}): ReactNode {
  return (
    <DropdownMenu.Group className="export-row">
      <span className="grow clipped">{title}</span>
      {Object.entries(choices).map(([format, save]) => (
        <DropdownMenu.Item key={format} aria-label={`${title} as ${format}`} onSelect={save}>
          {format}
        </DropdownMenu.Item>
      ))}
    </DropdownMenu.Group>
  );
}

function FigureRow({
  title,
  draw,
}: {
  readonly title: string;
  readonly draw: () => Figure | Promise<Figure>;
}): ReactNode {
  const as = (format: FigureFormat) => () =>
    void whileBusy("Exporting", "Could not export the figure", async () => saveFigure(await draw(), format, title));
  return <Row title={title} choices={{ SVG: as("svg"), PNG: as("png"), TikZ: as("tex") }} />;
}

function analysedGraph(): Figure {
  const run = runIn(useResults.getState(), "throughput");
  const result = run?.state === "done" ? run.answer?.result : undefined;
  return result?.status === "ok"
    ? graphFigure(currentModel(), { firings: result.repetition }, result.critical)
    : graphFigure(currentModel(), {}, result?.cycle);
}

/** What is on the page when the menu opens. */
export default function ExportItems(): ReactNode {
  const [{ charts, tables }] = useState(() => ({
    charts: chartsInView(),
    tables: answersInUse().flatMap(({ name, result }) => {
      const table = tableOf(name, result);
      return table ? { ...table, result } : [];
    }),
  }));
  // Figures and data would give away what an exercise hides.
  const isHiding = useRules(({ hidden }) => hidden.length > 0);
  if (isHiding || currentModel().actors.length === 0) return null;
  return (
    <>
      <DropdownMenu.Label className="export-title">Figures</DropdownMenu.Label>
      <FigureRow title="Graph" draw={() => graphFigure(currentModel())} />
      <FigureRow title="Graph with its critical cycles" draw={analysedGraph} />
      {charts.map(({ chart, label }, index) => (
        <FigureRow key={index} title={label} draw={() => capture(chart)} />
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
