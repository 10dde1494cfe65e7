import { Trash2 } from "lucide-react";
import type { ReactNode } from "react";
import { LIMITS } from "../../core/model/limits";
import { factsOf, withSlot } from "../../core/analyses/scheduling/editing";
import { type Copy, copyName, isSameCopy } from "../../core/analyses/scheduling/figures/chart-layout";
import type { Scheduled } from "../../core/analyses/scheduling/schedule/schedule";
import type { Schedule } from "../../core/model/sections/scheduling";
import { percent, whatIsProved, whatScheduled } from "../../core/analyses/scheduling/sentences";
import { MOST_TASKS } from "../../core/analyses/scheduling/tasks";
import type { Violation } from "../../core/analyses/scheduling/verify/violations";
import { counted } from "../../core/text/counts";
import { useThroughput } from "../controls/use-analysis";
import { Button } from "../controls/Button";
import { Thousands } from "../controls/Thousands";
import { Segments } from "../controls/Choices";
import { WholeField } from "../controls/WholeField";
import type { TimedFirings } from "./use-firings";
import { saveSchedule } from "./saving";
import { changeSettings } from "./settings";
import { Violations } from "./Violations";

function SourceChoice({ showsSaved }: { readonly showsSaved: boolean }): ReactNode {
  return (
    <Segments
      label="Which schedule"
      options={[
        ["found", "Found"],
        ["saved", "Yours"],
      ]}
      value={showsSaved ? "saved" : "found"}
      onChange={(source) => changeSettings({ showsSaved: source === "saved" })}
    />
  );
}

function verdictOn(violations: readonly Violation[]): string {
  const missing = violations.filter(({ kind }) => kind === "missing").length;
  const broken = violations.length - missing;
  if (violations.length === 0) return "Valid.";
  return (
    [broken > 0 && counted(broken, "violation"), missing > 0 && `${counted(missing, "slot")} to place`]
      .filter(Boolean)
      .join(", ") + "."
  );
}

function SlotFields({ schedule, chosen }: { readonly schedule: Schedule; readonly chosen?: Copy }): ReactNode {
  const slot = schedule.slots.find((item) => isSameCopy(item, chosen));
  if (!slot)
    return (
      <p className="muted">
        {chosen
          ? "Drag it onto the chart, or press an arrow key."
          : "Drag a slot, or choose one and use the arrow keys."}
      </p>
    );
  const move = (fields: { start: number } | { processor: number }): void =>
    saveSchedule("Move slot", withSlot(schedule, { ...slot, ...fields }));
  return (
    <div className="fields">
      <WholeField
        layout="above"
        label={`Start of ${copyName(slot, schedule.unfolding)}`}
        value={slot.start}
        least={0}
        most={LIMITS.number}
        onChange={(start) => move({ start })}
      />
      <WholeField
        layout="above"
        label="Its processor"
        value={slot.processor}
        least={0}
        most={MOST_TASKS}
        onChange={(processor) => move({ processor })}
      />
    </div>
  );
}

function WhyPeriodsDiffer({ period }: { readonly period: string }): ReactNode {
  const { result } = useThroughput();
  return (
    result?.status === "ok" &&
    result.period !== period && (
      <span className="muted" data-testid="other-period">
        The summary's period has no limit on processors.
      </span>
    )
  );
}

interface ChartCardProps {
  readonly firings: TimedFirings;
  readonly schedule: Schedule;
  readonly violations: readonly Violation[];
  /** The search's answer, if that is what the chart shows. */
  readonly found?: Scheduled;
  readonly iterationBound?: string;
  readonly hasSaved: boolean;
  readonly chosen?: Copy;
}

export function ChartCard({
  firings,
  schedule,
  violations,
  found,
  iterationBound,
  hasSaved,
  chosen,
}: ChartCardProps): ReactNode {
  const { processors, iterationPeriod, processorBound, utilization, delay } = factsOf(firings.model, schedule);
  const broken = violations.filter(({ kind }) => kind !== "missing");
  const facts = [
    ["Utilization", percent(utilization)],
    ["Processor bound", processorBound],
    ["Iteration bound", iterationBound],
    ["Delay", delay === undefined || found?.delayBound === undefined ? delay : `${delay} (bound ${found.delayBound})`],
    ["Iterations in the chart", schedule.unfolding > 1 ? schedule.unfolding : undefined],
  ].filter(([, value]) => value !== undefined);
  return (
    <section className="view-side stack schedule-card" aria-label="Schedule">
      <div className="row">
        {hasSaved && <SourceChoice showsSaved={!found} />}
        <Button
          look="outlined"
          title="Build a schedule by hand"
          disabled={schedule.slots.length === 0}
          onClick={() => saveSchedule("Empty the chart", { ...schedule, slots: [] })}
        >
          {hasSaved ? "Clear" : "Start empty"}
        </Button>
        {!found && (
          <Button
            icon={Trash2}
            label="Remove your schedule"
            onClick={() => saveSchedule("Remove schedule", undefined)}
          />
        )}
      </div>
      <output>
        <strong data-testid="design">
          {counted(processors, "processor")}, period <Thousands>{String(iterationPeriod)}</Thousands>
        </strong>
        <span className={broken.length > 0 ? "wrong" : "muted"} data-testid="verdict">
          {found ? whatIsProved(found) : verdictOn(violations)}
        </span>
        {found && <span className="muted">{whatScheduled(found)}</span>}
        <WhyPeriodsDiffer period={String(iterationPeriod)} />
      </output>
      <Violations violations={broken} unfolding={schedule.unfolding} ownerOf={firings.ownerOf} />
      {chosen && <SlotFields schedule={schedule} chosen={chosen} />}
      <dl>
        {facts.map(([term, value]) => (
          <div key={term}>
            <dt className="muted">{term}</dt>
            <dd>
              <Thousands>{String(value)}</Thousands>
            </dd>
          </div>
        ))}
      </dl>
      {!found && (
        <WholeField
          label="Steps in your chart"
          value={schedule.period}
          least={1}
          most={LIMITS.number}
          onChange={(period) => saveSchedule("Change period", { ...schedule, period })}
        />
      )}
      {!chosen && <SlotFields schedule={schedule} />}
    </section>
  );
}
