import type { ReactNode } from "react";
import { chartFigure, paintChart } from "../../core/analyses/scheduling/figures/chart";
import { layOutChart } from "../../core/analyses/scheduling/figures/chart-layout";
import { SCHEDULE_METHODS, type ScheduleMethod } from "../../core/analyses/scheduling/schedule/schedule";
import { isFallBack, whatIsProved, whatScheduled } from "../../core/analyses/scheduling/sentences";
import { counted } from "../../core/text/counts";
import { Button } from "../controls/Button";
import { Current, View } from "../controls/View";
import { useFigure } from "../export/offers";
import { GoalFields, OptionsAndExport } from "./GoalFields";
import { NoSchedule } from "./NoSchedule";
import { Picture } from "./Picture";
import { changeSettings, METHOD_TITLES } from "./settings";
import { useSchedule } from "./use-schedule";

function MethodColumn({ method }: { readonly method: ScheduleMethod }): ReactNode {
  const { run, shown } = useSchedule(method);
  const title = METHOD_TITLES[method];
  const result = shown?.result;
  useFigure(
    title,
    shown &&
      (() =>
        chartFigure(
          { model: shown.firings.model, schedule: shown.result.schedule },
          { colourOf: shown.firings.colourOf },
        )),
  );
  const design =
    result &&
    `${counted(result.processors, "processor")}, period ${result.iterationPeriod}${result.optimal ? ", proved" : ""}`;
  const summary = result && isFallBack(result) ? "No chart of its own" : design;
  return (
    <section className="view-main method-column" aria-label={title}>
      <div className="row">
        <Button title="Open this chart" onClick={() => changeSettings({ method, mode: "chart", showsSaved: false })}>
          <strong>{title}</strong>
        </Button>
        <span className="muted clipped grow" title={result && whatIsProved(result)}>
          {summary}
        </span>
        {run.state === "running" && <span className="spinner" />}
        {run.state === "running" && run.result && <Button onClick={run.stop}>Stop</Button>}
      </div>
      {result && (
        <p className="muted producer">
          {isFallBack(result) && `Shown instead: ${design}. `}
          {whatScheduled(result)}
        </p>
      )}
      {shown ? (
        <Current is={run.result !== undefined} className="view-main">
          <Picture
            label={`Chart by ${title.toLowerCase()}`}
            draw={(width, height) =>
              paintChart(layOutChart({ model: shown.firings.model, schedule: shown.result.schedule }, width, height), {
                colourOf: shown.firings.colourOf,
              })
            }
          />
        </Current>
      ) : (
        <NoSchedule run={run} />
      )}
    </section>
  );
}

export function CompareMode({ modes }: { readonly modes: ReactNode }): ReactNode {
  const toolbar = (
    <>
      {modes}
      <GoalFields />
      <span className="grow" />
      <OptionsAndExport />
    </>
  );
  return (
    <View toolbar={toolbar}>
      <div className="view-body">
        {SCHEDULE_METHODS.map((method) => (
          <MethodColumn key={method} method={method} />
        ))}
      </div>
    </View>
  );
}
