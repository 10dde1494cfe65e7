import { type ReactNode, useCallback, useMemo } from "react";
import type { Model } from "../../core/model/model";
import { channelNamer } from "../../core/text/channels";
import { counted } from "../../core/text/counts";
import { displayedTex, unitTex } from "../../core/analyses/theory/latex";
import { quotientTex, statesTex } from "../../core/analyses/theory/state-space/latex";
import { whatRuns, whatStatesShow } from "../../core/analyses/theory/state-space/sentences";
import { MOST_DRAWN_STATES, stateChain } from "../../core/analyses/theory/state-space/state-chain";
import type { StateSpace } from "../../core/analyses/theory/state-space/state-space";
import { unitsOf } from "../../core/model/units";
import { useSubject } from "../../store/document";
import { viewSettings } from "../../store/view-settings";
import { aChannel, type Overlay } from "../../store/selection";
import { MendButton } from "../controls/Obstacle";
import { usePage } from "../controls/Pager";
import { pointingAt, useOverlay } from "../controls/pointing";
import { Stepper } from "../controls/Stepper";
import { useAnalysis } from "../controls/use-analysis";
import type { Size } from "../controls/use-size";
import { Diagram } from "../charts/Diagram";
import { Formula } from "./Formula";
import { LinkedRow } from "./LinkedRow";
import { Scroller } from "../controls/Scroller";
import { TheoryView, timeWriter, TooLargeToDraw } from "./TheoryView";

const settings = viewSettings("state-space", () => ({ state: 0 }));
const choose = (state: number): void => settings.change({ state });

function overlayOf({ states, channels }: StateSpace, index: number, model: Model): Overlay {
  const write = timeWriter(model);
  const { time, tokens, running } = states[index];
  const left = new Map<string, string>();
  for (const { actor, remaining } of running) if (!left.has(actor)) left.set(actor, `${write(remaining)} left`);
  return {
    caption: `State ${index}, at time ${write(time)}`,
    tokens: Object.fromEntries(channels.map((id, place) => [id, tokens[place]])),
    lit: { actors: [...left.keys()], channels: [] },
    notes: { actors: Object.fromEntries(left) },
  };
}

function States({
  space,
  model,
  isCurrent,
}: {
  readonly space: StateSpace;
  readonly model: Model;
  readonly isCurrent: boolean;
}): ReactNode {
  const { states, cycle, period, fault } = space;
  const wanted = settings.use().state;
  const at = Math.min(wanted, states.length - 1);
  const state = states[at];
  useOverlay(useMemo(() => (isCurrent ? overlayOf(space, at, model) : undefined), [isCurrent, space, at, model]));
  const [time, channelName] = [timeWriter(model), channelNamer(model)];
  const running = { actors: [...new Set(state.running.map(({ actor }) => actor))], channels: [] };
  const draw = useCallback(({ width }: Size) => stateChain(space, width, at), [space, at]);
  const { shown, first, pager } = usePage(space.channels);
  return (
    <>
      <div className="view-main diagram-pane">
        <div className="figure">
          {states.length > MOST_DRAWN_STATES ? (
            <TooLargeToDraw text={`There are ${counted(states.length, "state")}. You can still step through them.`} />
          ) : (
            <Diagram
              label="State space"
              draw={draw}
              elementsAt={(index) => ({ actors: states[index].started, channels: [] })}
              onPick={choose}
              focus={at}
            />
          )}
        </div>
        <footer>
          <Stepper noun="state" value={at} last={states.length - 1} onChange={choose} />
        </footer>
      </div>
      <Scroller className="view-side stack" label="State">
        {cycle && period !== undefined && (
          <Formula
            tex={`\\displaystyle \\frac{\\text{time round the cycle}}{\\text{iterations}} = ${quotientTex(cycle.time, cycle.iterations, period)}${unitTex(unitsOf(model))}`}
          />
        )}
        {fault && <MendButton model={model} fault={fault} />}
        <h2 title={`Exactly ${state.time}`}>
          State {at}, at time {time(state.time)}
          {cycle && (at >= cycle.from ? ", on the cycle" : ", transient")}
        </h2>
        <p data-testid="running" title={whatRuns(state)} {...pointingAt(running)}>
          Running: {whatRuns(state, time)}
        </p>
        <table aria-label="Tokens">
          <tbody>
            {shown.map((id, place) => (
              <LinkedRow key={id} elements={aChannel(id)}>
                <td>{channelName(id)}</td>
                <td className="number">{counted(state.tokens[first + place], "token")}</td>
              </LinkedRow>
            ))}
          </tbody>
        </table>
        {pager}
      </Scroller>
    </>
  );
}

export default function StateSpaceView(): ReactNode {
  return (
    <TheoryView
      run={useAnalysis("state-space", useSubject(), {})}
      summary={whatStatesShow}
      latex={(space) => displayedTex([statesTex(space)])}
    >
      {(space, model, isCurrent) => <States {...{ space, model, isCurrent }} />}
    </TheoryView>
  );
}
