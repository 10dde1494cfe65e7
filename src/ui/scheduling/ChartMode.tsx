import { Minus, Plus } from "lucide-react";
import { type ReactNode, useMemo, useState } from "react";
import { attempt, Refusal } from "../../core/model/errors";
import { NOTHING } from "../../core/model/model";
import { readSection } from "../../core/model/section";
import type { Copy } from "../../core/analyses/scheduling/figures/chart-layout";
import { SCHEDULE, type Schedule } from "../../core/model/sections/scheduling";
import { whatIsProved } from "../../core/analyses/scheduling/sentences";
import { checkSchedule } from "../../core/analyses/scheduling/verify/direct";
import { isFault } from "../../core/graph/faults";
import { useSubject } from "../../store/document";
import { anActor, select, useSelection } from "../../store/selection";
import { ApplyButton } from "../controls/ApplyButton";
import { Button } from "../controls/Button";
import { Check } from "../controls/Choices";
import { useOverlay } from "../controls/pointing";
import { Current, Placeholder, Progress, View } from "../controls/View";
import { chartFigure } from "../../core/analyses/scheduling/figures/chart";
import { useAnswerExports, useFigure } from "../export/offers";
import { ChartCard } from "./ChartCard";
import { EditableChart } from "./EditableChart";
import { useFirings } from "./use-firings";
import { GoalFields, OptionsAndExport, MethodChoice } from "./GoalFields";
import { NoSchedule } from "./NoSchedule";
import { saveSchedule } from "./saving";
import { changeSettings, useSettings } from "./settings";
import { useSchedule, useUnscheduled } from "./use-schedule";
import { culpritsOf } from "./Violations";

const MOST_ZOOM = 64;

export function ChartMode({ modes }: { readonly modes: ReactNode }): ReactNode {
  const { method, showsSaved, isUnrolled, zoom, chosenSlot: picked } = useSettings();
  const { run, shown } = useSchedule(method);
  const subject = useSubject();
  const present = useFirings(useUnscheduled());
  const saved = useMemo(() => attempt(() => readSection(subject, SCHEDULE)), [subject]);
  const [preview, setPreview] = useState<Schedule>();
  const selected = useSelection((selection) => selection.selected.actors);

  const isOwn = showsSaved && saved !== undefined && present !== undefined && !(run.result && isFault(run.result));
  const firings = isOwn ? present : shown?.firings;
  const resting = isOwn ? saved : shown?.result.schedule;
  const schedule = resting instanceof Refusal ? undefined : (preview ?? resting);
  const violations = useMemo(
    () => (firings && schedule ? attempt(() => checkSchedule(firings.model, firings.net, schedule)) : []),
    [firings, schedule],
  );
  const refusal = [resting, violations].find((value) => value instanceof Refusal);
  const chosen =
    picked && firings && firings.net.actorIndex(picked.actor) >= 0 && selected.includes(firings.ownerOf(picked.actor))
      ? picked
      : undefined;
  useOverlay(
    useMemo(() => {
      const broken = violations instanceof Refusal ? [] : violations.filter(({ kind }) => kind !== "missing");
      if (!firings || broken.length === 0) return undefined;
      const culprits = broken.map((violation) => culpritsOf(violation, firings.ownerOf));
      const lit = {
        actors: culprits.flatMap(({ actors }) => actors),
        channels: culprits.flatMap(({ channels }) => channels),
      };
      return { caption: "Where the schedule breaks", lit };
    }, [violations, firings]),
  );
  // The user's own schedule, or a better one that is remembered, takes the place of the search's figure.
  useAnswerExports(isOwn ? { ...run, result: undefined } : run);
  useFigure(
    "Schedule",
    firings && schedule && !(violations instanceof Refusal)
      ? () => chartFigure({ model: firings.model, schedule, periods: 1 }, { colourOf: firings.colourOf, violations })
      : undefined,
  );

  const found = isOwn || preview ? undefined : shown?.result;
  const toolbar = (
    <>
      {modes}
      <GoalFields />
      <MethodChoice value={method} />
      <Progress run={run} text={run.state !== "done" && shown && run.result ? whatIsProved(shown.result) : undefined} />
      <Check checked={isUnrolled} onChange={(checked) => changeSettings({ isUnrolled: checked })}>
        Unroll
      </Check>
      <Button
        icon={Minus}
        label="Zoom out on time"
        disabled={zoom <= 1}
        onClick={() => changeSettings({ zoom: zoom / 2 })}
      />
      <Button
        icon={Plus}
        label="Zoom in on time"
        disabled={zoom >= MOST_ZOOM}
        onClick={() => changeSettings({ zoom: zoom * 2 })}
      />
      <OptionsAndExport />
      <ApplyButton
        title="Save this schedule in the model"
        onApply={found && schedule && run.result ? () => saveSchedule("Apply schedule", schedule) : undefined}
      />
    </>
  );
  if (refusal || violations instanceof Refusal) {
    return (
      <View toolbar={toolbar}>
        <Placeholder title="The saved schedule does not fit this graph" text={refusal?.message}>
          <Button look="primary" onClick={() => changeSettings({ showsSaved: false })}>
            Find a schedule
          </Button>
          <Button look="outlined" onClick={() => saveSchedule("Remove schedule", undefined)}>
            Remove it
          </Button>
        </Placeholder>
      </View>
    );
  }
  const onChoose = (copy: Copy | undefined): void => {
    changeSettings({ chosenSlot: copy });
    select(copy && firings ? anActor(firings.ownerOf(copy.actor)) : NOTHING);
  };
  return (
    <View toolbar={toolbar}>
      {firings && schedule ? (
        <Current is={isOwn || run.result !== undefined} className="view-body">
          <div className="view-main">
            <EditableChart
              {...{ firings, schedule, violations, chosen, onChoose }}
              critical={shown?.result.critical}
              onPreview={setPreview}
              onMove={(moved) => saveSchedule("Move slot", moved)}
            />
          </div>
          <ChartCard
            {...{ firings, schedule, violations, chosen, found }}
            iterationBound={shown?.result.iterationBound}
            hasSaved={saved !== undefined}
          />
        </Current>
      ) : (
        <NoSchedule run={run} />
      )}
    </View>
  );
}
