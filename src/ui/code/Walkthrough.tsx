import { type ReactNode, useCallback, useMemo } from "react";
import { compile } from "../../core/graph/net";
import { actorMark } from "../../core/analyses/looping/looped-schedule/c-program";
import { loopBoxes } from "../../core/analyses/looping/looped-schedule/loop-boxes";
import type { LoopedSchedule } from "../../core/analyses/looping/looped-schedule/looped-schedule";
import { firingsIn } from "../../core/analyses/looping/looped-schedule/pass-levels";
import { runFor } from "../../core/analyses/looping/looped-schedule/replay";
import { byId, type Model, NOTHING } from "../../core/model/model";
import { grouped } from "../../core/model/ratio";
import { untimed } from "../../core/analyses/storage/simplified-models";
import { counted } from "../../core/text/counts";
import { anActor, useSelection } from "../../store/selection";
import { useOverlay } from "../controls/pointing";
import { Stepper } from "../controls/Stepper";
import { Diagram } from "../charts/Diagram";
import { Scroller } from "../controls/Scroller";
import { codeSettings } from "./code-settings";
import { Levels } from "./Levels";
import { Listing, type Stretch } from "./Listing";

interface WalkthroughProps {
  readonly model: Model;
  readonly result: LoopedSchedule;
  readonly isCurrent: boolean;
  /** The schedules whose fill levels are compared. */
  readonly fixed?: LoopedSchedule;
  readonly dynamic?: LoopedSchedule;
  readonly totals: ReactNode;
}

/** Replaying on the page's own thread must stay quick. */
const MOST_REPLAYED_FIRINGS = 100_000;

function positionText(firing: number, warmup: number, pass: number, actor: string | undefined): string {
  if (actor === undefined)
    return `Step through a pass of ${counted(pass, "firing")}${warmup > 0 ? `, after a warm-up of ${grouped(warmup)}` : ""}.`;
  if (firing <= warmup) return `Warm-up, firing ${grouped(firing)} of ${grouped(warmup)}: ${actor}.`;
  return `Firing ${grouped(firing - warmup)} of ${grouped(pass)}: ${actor}.${firing === warmup + pass ? " The pass repeats from here." : ""}`;
}

function bodyOf(lines: readonly string[], actor: number): Stretch | undefined {
  const start = lines.findIndex((line) => line.endsWith(actorMark(actor)));
  return start < 0 ? undefined : { start, end: lines.findIndex((line, index) => index > start && line.trim() === "}") };
}

export function Walkthrough({ model, result, isCurrent, fixed, dynamic, totals }: WalkthroughProps): ReactNode {
  const { schedule, buffers, code } = result;
  const lines = useMemo(() => code.trimEnd().split("\n"), [code]);
  const net = useMemo(() => compile(untimed(model)), [model]);
  const [warmup, pass] = useMemo(() => [result.warmup, result.firings].map(firingsIn), [result]);
  const { step } = codeSettings.use();
  const firing = step?.over === result ? step.firing : 0;
  const run = useMemo(() => runFor(net, schedule, firing), [net, schedule, firing]);
  const fired = run.last < 0 ? undefined : model.actors[run.last].id;
  const selected = useSelection((selection) => selection.selected.actors.at(0));

  useOverlay(
    useMemo(() => {
      const tokens = byId(model.channels, (channel) => run.marking.tokens[channel]);
      const lit = fired === undefined ? NOTHING : anActor(fired);
      return isCurrent
        ? { capacities: buffers, tokens, lit, caption: "The program's buffers, in brackets" }
        : undefined;
    }, [isCurrent, model, buffers, run, fired]),
  );
  const draw = useCallback(() => loopBoxes(model, schedule, run), [model, schedule, run]);
  const shownActor = firing > 0 || selected === undefined ? run.last : net.actorIndex(selected);

  return (
    <>
      <div className="view-main diagram-pane loops full-row">
        <div className="figure">
          <Diagram
            label="Loops"
            draw={draw}
            elementsAt={(actor) => anActor(model.actors[actor].id)}
            focus={shownActor}
          />
        </div>
        <footer>
          <p className="muted clipped" data-testid="position">
            {positionText(firing, warmup, pass, fired)}
          </p>
          <Stepper
            noun="firing"
            value={firing}
            last={Math.min(warmup + pass, MOST_REPLAYED_FIRINGS)}
            onChange={(next) => codeSettings.change({ step: { over: result, firing: next } })}
          />
        </footer>
      </div>
      <Listing
        label="C program"
        lines={lines}
        marked={bodyOf(lines, shownActor)}
        home={lines.indexOf("  EACH_PASS {")}
      />
      <Scroller className="view-side stack code-buffers" label="Buffers">
        {totals}
        {pass > MOST_REPLAYED_FIRINGS ? (
          <p className="muted">
            A pass is too long to chart, and stepping ends after {counted(MOST_REPLAYED_FIRINGS, "firing")}.
          </p>
        ) : (
          model.channels.length > 0 && (
            <Levels
              {...{ model, net, fixed, dynamic }}
              cursor={firing > warmup ? (firing - warmup - 0.5) / pass : undefined}
            />
          )
        )}
      </Scroller>
    </>
  );
}
