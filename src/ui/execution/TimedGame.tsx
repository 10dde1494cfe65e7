import { Pause, Play, RotateCcw, StepBack, StepForward } from "lucide-react";
import { type ReactNode, useMemo, useState } from "react";
import { ganttRows } from "../../core/analyses/throughput/execution/charts";
import type { Recording } from "../../core/figures/gantt-rows";
import { timeText } from "../../core/figures/timeline";
import { flightsOf } from "../../core/graph/game/flights";
import { Replay } from "../../core/graph/game/replay";
import { byId, NOTHING } from "../../core/model/model";
import { decimalText } from "../../core/model/ratio";
import { whatWaits } from "../../core/text/faults";
import { listed } from "../../core/text/counts";
import { useSubject } from "../../store/document";
import { Timeline, useZoom, ZoomButtons } from "../charts/Timeline";
import { Button } from "../controls/Button";
import { Obstacle } from "../controls/Obstacle";
import { pointingAt, useOverlay } from "../controls/pointing";
import { View } from "../controls/View";
import { useAnswerExports } from "../export/offers";
import { useReducedMotion } from "../shell/use-media";
import { gameSettings } from "./game-settings";
import { useBoardShowing } from "./use-board";
import { useFrames } from "./use-frames";
import { useRecording } from "./use-recording";

/** At speed 1 there is about one event a second, whatever the unit of time. */
const SPEEDS = [0.25, 0.5, 1, 2, 4, 16, 64];

function Player({ recording }: { readonly recording: Recording }): ReactNode {
  const { speed } = gameSettings.use();
  const { model, net, execution } = recording;
  const { horizon, timeScale } = execution;
  const replay = useMemo(() => new Replay(recording), [recording]);
  const rows = useMemo(() => ganttRows(recording), [recording]);
  const zoom = useZoom(execution);
  const isStill = useReducedMotion();
  const [clock, setClock] = useState({ tick: 0, isPlaying: false });
  const { isPlaying } = clock;
  const event = replay.latestEvent(Math.min(clock.tick, horizon));
  const tick = isStill && isPlaying ? event : Math.min(clock.tick, horizon);

  const moveTo = (wanted: number, playsOn = false): void => {
    const { from, to } = zoom.span;
    const next = Math.max(0, Math.min(wanted, horizon));
    setClock({ tick: next, isPlaying: playsOn && next < horizon });
    if (next < from || next > to) zoom.panBy((next - from) / (to - from) - 0.1);
  };
  useFrames(isPlaying, (seconds) => moveTo(clock.tick + seconds * speed * replay.ticksPerEvent, true));
  const step = (direction: number): void =>
    moveTo((direction > 0 ? replay.eventAfter(tick) : replay.eventBefore(tick)) ?? tick);

  const running = replay.running(tick);
  const busy = new Set(running.map(({ actor }) => actor));
  useOverlay(
    useMemo(
      () => ({
        caption: "Token game, timed",
        tokens: byId(model.channels, (channel) => replay.tokensOn(channel, event)),
        lit: NOTHING,
      }),
      [model, replay, event],
    ),
  );
  useBoardShowing({
    enabled: [],
    running: isStill ? running.map(({ actor }) => ({ actor, progress: 1 })) : running,
    flights: isStill ? [] : running.flatMap((firing) => flightsOf(net, firing)),
    remarksOf: (actor) => (busy.has(actor) || actor >= rows.length ? [] : replay.lacks(actor, tick).map(whatWaits)),
    press: () => false,
  });

  const tenths = Math.round(10 * tick);
  const time = Number.isInteger(tick)
    ? timeText(tick, execution)
    : execution.timeUnit
      ? timeText(tenths, { ...execution, timeScale: 10 * timeScale })
      : decimalText(tenths / 10 / timeScale);
  const firing = { actors: [...busy].map((actor) => model.actors[actor].id), channels: [] };
  const isStuck = tick === execution.stuckAt;
  const activity = isStuck
    ? "Deadlock: no actor can fire."
    : tick === horizon
      ? "The record ends here."
      : `Firing: ${listed(firing.actors) || "none"}.`;
  const toolbar = (
    <>
      <Button
        icon={isPlaying ? Pause : Play}
        look="primary"
        disabled={horizon === 0}
        onClick={() => (isPlaying ? moveTo(tick) : moveTo(tick < horizon ? tick : 0, true))}
      >
        {isPlaying ? "Pause" : "Play"}
      </Button>
      <Button icon={StepBack} label="Previous event" disabled={tick === 0} onClick={() => step(-1)} />
      <Button icon={StepForward} label="Next event" disabled={tick === horizon} onClick={() => step(1)} />
      <Button icon={RotateCcw} label="Back to the start" disabled={tick === 0} onClick={() => moveTo(0)} />
      <label className="field inline">
        <span>Speed</span>
        <select value={speed} onChange={({ target }) => gameSettings.change({ speed: Number(target.value) })}>
          {SPEEDS.map((value) => (
            <option key={value} value={value}>
              {value}×
            </option>
          ))}
        </select>
      </label>
      <output className="grow" aria-live={isPlaying ? "off" : "polite"}>
        <span className={`signal ${isStuck ? "stuck" : "plain"}`} data-testid="signal" {...pointingAt(firing)}>
          <span className="clock">Time {time}.</span> {activity}
        </span>
      </output>
      <ZoomButtons zoom={zoom} />
    </>
  );
  return (
    <View toolbar={toolbar}>
      <div className="view-main">
        <Timeline
          label="Gantt chart with a cursor. The arrow keys step from event to event."
          rows={rows}
          execution={execution}
          zoom={zoom}
          cursor={{ tick, moveTo, step }}
        />
      </div>
    </View>
  );
}

export function TimedGame(): ReactNode {
  const { run, recording } = useRecording(useSubject());
  useAnswerExports(run);
  if (recording && run.result) return <Player recording={recording} />;
  return (
    <View>
      <Obstacle run={run} fault={run.answer?.result.status === "inconsistent" ? run.answer.result : undefined} />
    </View>
  );
}
