import "./code.css";
import { Download } from "lucide-react";
import { type ReactNode, useMemo, useState } from "react";
import {
  LOOP_METHODS,
  type LoopedSchedule,
  type LoopMethod,
} from "../../core/analyses/looping/looped-schedule/looped-schedule";
import {
  isStatic,
  METHOD_TITLES,
  whatLoopsNeed,
  whatProducedLoops,
  whyNoLoops,
} from "../../core/analyses/looping/looped-schedule/sentences";
import { withoutCapacities } from "../../core/model/edits";
import { isFault } from "../../core/graph/faults";
import { useDocument, useSubject } from "../../store/document";
import { Bars } from "../charts/Bars";
import { Button } from "../controls/Button";
import { Segments } from "../controls/Choices";
import { ExampleButton, ExpandButton, Obstacle } from "../controls/Obstacle";
import { useAnalysis } from "../controls/use-analysis";
import { Current, Placeholder, Progress, View } from "../controls/View";
import { saveAs } from "../shell/files";
import { CopyButton } from "../controls/CopyButton";
import { OrderFlyout } from "./OrderFlyout";
import { Walkthrough } from "./Walkthrough";

const METHODS = LOOP_METHODS.map((method) => [method, METHOD_TITLES[method]] as const);
const TIME_LIMIT = 10;

export default function CodeView(): ReactNode {
  const subject = useSubject();
  // Analyses see the graph without its name, but the program's first line has it.
  const title = useDocument((document) => document.model.name);
  const model = useMemo(() => ({ ...withoutCapacities(subject), name: title }), [subject, title]);
  const [method, setMethod] = useState<LoopMethod>("dynamic-source");
  const [wanted, setOrder] = useState<readonly string[]>();
  // An order lapses while the graph has other actors than it names.
  const order = useMemo(() => {
    const named = new Set(wanted);
    return named.size === model.actors.length && model.actors.every(({ id }) => named.has(id)) ? wanted : undefined;
  }, [wanted, model]);
  const options = { order, timeLimit: TIME_LIMIT };
  const runs = {
    "dynamic-source": useAnalysis("looped-schedule", model, { ...options, method: "dynamic-source" }, "source"),
    "dynamic-sink": useAnalysis("looped-schedule", model, { ...options, method: "dynamic-sink" }, "sink"),
    flat: useAnalysis("looped-schedule", model, { ...options, method: "flat" }, "flat"),
    nested: useAnalysis("looped-schedule", model, { ...options, method: "nested" }, "nested"),
  };
  const { result: minimum } = useAnalysis("min-buffers", model, { timeLimit: TIME_LIMIT }, "code");
  const least = minimum?.status === "ok" ? minimum : undefined;
  const scheduleOf = (name: LoopMethod): LoopedSchedule | undefined => {
    const { result } = runs[name];
    // A flat schedule that stands in for a nested one is not compared under that name.
    return result?.status === "ok" && result.producedBy === name ? result : undefined;
  };
  const run = runs[method];
  const current = run.result?.status === "ok" ? run.result : undefined;
  const { answer } = run;

  const totals = (
    <>
      <h2>Buffer totals</h2>
      <Bars
        bars={[
          ...LOOP_METHODS.map((name) => ({
            label: METHOD_TITLES[name],
            value: scheduleOf(name)?.total,
            isChosen: name === method,
          })),
          { label: least?.optimal === false ? "Least found" : "Least possible", value: least?.total },
        ]}
      />
    </>
  );

  const body = (): ReactNode => {
    if (!answer || isFault(answer.result)) {
      return (
        <Obstacle run={run} fault={answer && isFault(answer.result) ? answer.result : undefined}>
          {run.code === "not-applicable" && <ExpandButton />}
          <ExampleButton id="rate-changes" />
        </Obstacle>
      );
    }
    const { result } = answer;
    const working = LOOP_METHODS.find(scheduleOf);
    return (
      <Current is={run.result !== undefined} className="view-body code">
        {result.status === "ok" ? (
          <Walkthrough
            {...{ result, totals }}
            model={answer.model}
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
              !order && <ExpandButton />
            )}
          </Placeholder>
        )}
      </Current>
    );
  };

  const toolbar = (
    <>
      <Segments label="Method" options={METHODS} value={method} onChange={setMethod} />
      <Progress
        run={run}
        text={current && `${whatLoopsNeed(current, least?.provedBound)} ${whatProducedLoops(current)}`}
      />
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
  return <View toolbar={toolbar}>{body()}</View>;
}
