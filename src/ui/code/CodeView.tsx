import "./code.css";
import { Download } from "lucide-react";
import { type ReactNode, useMemo } from "react";
import {
  LOOP_METHODS,
  type LoopedSchedule,
  type LoopMethod,
} from "../../core/analyses/looping/looped-schedule/looped-schedule";
import {
  isStatic,
  METHOD_TITLES,
  whatLoopsIgnore,
  whatLoopsNeed,
  whatProducedLoops,
  whyNoLoops,
} from "../../core/analyses/looping/looped-schedule/sentences";
import { hasTokenSizes, shownSize, shownUnit, sizeUnitOf } from "../../core/analyses/storage/counting";
import { withoutCapacities } from "../../core/model/edits";
import { useDocument, useSubject } from "../../store/document";
import { showView } from "../../store/workspace";
import { AnalysisView } from "../controls/AnalysisView";
import { Button } from "../controls/Button";
import { Segments } from "../controls/Choices";
import { ExampleButton } from "../controls/Obstacle";
import { useAnalysis, useSearch } from "../controls/use-analysis";
import { Placeholder } from "../controls/View";
import { saveAs } from "../shell/files";
import { CopyButton } from "../controls/CopyButton";
import { Totals } from "../storage/Totals";
import { codeSettings } from "./code-settings";
import { OrderFlyout } from "./OrderFlyout";
import { Walkthrough } from "./Walkthrough";

const METHODS = LOOP_METHODS.map((method) => [method, METHOD_TITLES[method]] as const);
/** The least storage is only shown for comparison, so its search is kept short. */
const COMPARISON_SECONDS = 10;

const setMethod = (method: LoopMethod): void => codeSettings.change({ method });
const setOrder = (order: readonly string[] | undefined): void => codeSettings.change({ order });

/** The program lets an actor appear more than once, so it suits every live graph. */
function ProgramButton(): ReactNode {
  return (
    <Button look="primary" onClick={() => showView("program")}>
      Show the program
    </Button>
  );
}

export default function CodeView(): ReactNode {
  const subject = useSubject();
  // Analyses see the graph without its name, but the program's first line has it.
  const title = useDocument((document) => document.model.name);
  const model = useMemo(() => ({ ...withoutCapacities(subject), name: title }), [subject, title]);
  const { method, order: wanted } = codeSettings.use();
  // An order lapses while the graph has other actors than it names.
  const order = useMemo(() => {
    const named = new Set(wanted);
    return named.size === model.actors.length && model.actors.every(({ id }) => named.has(id)) ? wanted : undefined;
  }, [wanted, model]);
  const runs = {
    "dynamic-source": useSearch("looped-schedule", model, { order, method: "dynamic-source" }, "source"),
    "dynamic-sink": useSearch("looped-schedule", model, { order, method: "dynamic-sink" }, "sink"),
    flat: useSearch("looped-schedule", model, { order, method: "flat" }, "flat"),
    nested: useSearch("looped-schedule", model, { order, method: "nested" }, "nested"),
  };
  const { result: minimum } = useAnalysis("min-buffers", model, { timeLimit: COMPARISON_SECONDS }, "code");
  const least = minimum?.status === "ok" ? minimum : undefined;
  const scheduleOf = (name: LoopMethod): LoopedSchedule | undefined => {
    const { result } = runs[name];
    // A flat schedule that stands in for a nested one is not compared under that name.
    return result?.status === "ok" && result.producedBy === name ? result : undefined;
  };
  const run = runs[method];
  const current = run.result?.status === "ok" ? run.result : undefined;
  const working = LOOP_METHODS.find(scheduleOf);

  const unit = sizeUnitOf(model, hasTokenSizes(model));
  const shown = (size?: number): number | undefined => size && shownSize(size, unit);
  const totals = (
    <Totals
      title={`Buffer totals in ${shownUnit(unit)}`}
      totals={[
        ...LOOP_METHODS.map((name) => ({
          label: METHOD_TITLES[name],
          value: shown(scheduleOf(name)?.total),
          isChosen: name === method,
        })),
        { label: least?.optimal === false ? "Least found" : "Least possible", value: shown(least?.total) },
      ]}
    />
  );
  const controls = (
    <>
      <Segments label="Method" options={METHODS} value={method} onChange={setMethod} />
      <OrderFlyout
        order={order ?? current?.order ?? model.actors.map(({ id }) => id)}
        isOwn={order !== undefined}
        onChange={setOrder}
      />
      <CopyButton text={current && (() => current.code)}>Copy</CopyButton>
      <Button
        icon={Download}
        look="primary"
        disabled={!current}
        onClick={() => current && saveAs("c", new Blob([current.code], { type: "text/x-c" }))}
      >
        Download
      </Button>
    </>
  );
  const wayOn = (
    <>
      <ProgramButton />
      <ExampleButton id="rate-changes" />
    </>
  );
  return (
    <AnalysisView
      {...{ run, controls, wayOn }}
      status={
        current &&
        [
          whatLoopsNeed(current, model, least?.provedBound),
          whatLoopsIgnore(current) ?? whatProducedLoops(current),
        ].join(" ")
      }
    >
      {(result, analysed) =>
        result.status === "ok" ? (
          <Walkthrough
            {...{ result, totals }}
            model={analysed}
            isCurrent={current !== undefined}
            fixed={current && scheduleOf(isStatic(method) ? method : "nested")}
            dynamic={current && scheduleOf(isStatic(method) ? "dynamic-source" : method)}
          />
        ) : (
          <Placeholder
            title={result.status === "unknown" ? "No schedule found" : "This method has no schedule"}
            text={whyNoLoops(result)}
          >
            {order && (
              <Button look="primary" onClick={() => setOrder(undefined)}>
                Let it choose the order
              </Button>
            )}
            {working ? (
              <Button look={order ? "outlined" : "primary"} onClick={() => setMethod(working)}>
                Use {METHOD_TITLES[working].toLowerCase()}
              </Button>
            ) : (
              !order && <ProgramButton />
            )}
          </Placeholder>
        )
      }
    </AnalysisView>
  );
}
