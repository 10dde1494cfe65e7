import { Play, Undo2 } from "lucide-react";
import { type ReactNode, useMemo } from "react";
import type { CircuitOptions } from "../../core/analyses/hardware/match/circuit";
import { retimingSteps } from "../../core/analyses/hardware/match/retiming-steps";
import { retimingFigure } from "../../core/analyses/hardware/match/retiming-frame";
import type { MatchDesign } from "../../core/analyses/hardware/match/match";
import { designText } from "../../core/analyses/hardware/match/sentences";
import { moveActors } from "../../core/model/edits";
import { byId, type Model } from "../../core/model/model";
import { unitsOf } from "../../core/model/units";
import { counted } from "../../core/text/counts";
import { timeText } from "../../core/text/quantities";
import { useDocument } from "../../store/document";
import { viewSettings } from "../../store/view-settings";
import { Shapes } from "../charts/Shapes";
import { Button } from "../controls/Button";
import { Placeholder } from "../controls/View";
import { useGlide } from "./use-glide";

const MOST_ANIMATED_ACTORS = 80;

/** `played` is the design whose tokens the user has moved. Any other is shown before retiming. */
const settings = viewSettings<{ readonly played?: MatchDesign }>("retiming", () => ({}));

interface AnimationProps {
  readonly model: Model;
  readonly options: CircuitOptions;
  readonly design: MatchDesign;
  /** What found the design, and why its search stopped. */
  readonly origin: string;
}

function AnimatedGraph({ model, options, design, origin }: AnimationProps): ReactNode {
  const drawn = useDocument((document) => document.model.actors);
  const placed = useMemo(
    () =>
      moveActors(
        model,
        byId(drawn, (actor) => drawn[actor].position ?? { x: 0, y: 0 }),
      ),
    [model, drawn],
  );
  const steps = useMemo(() => retimingSteps(model, options, design), [model, options, design]);
  const last = steps.length - 1;
  const { played } = settings.use();
  const position = Math.min(
    last,
    useGlide(played === design ? last : 0, played ? Math.max(0.9, last / 5) : Math.max(4, last)),
  );
  const { width, height, shapes } = useMemo(() => retimingFigure(placed, steps, position), [placed, steps, position]);
  const moment =
    last === 0
      ? "No token moves"
      : position === 0
        ? "Before retiming"
        : position === last
          ? "After retiming"
          : "Retiming";
  return (
    <div className="view-main hardware-column">
      <div className="row hardware-caption">
        <h2>
          {moment}: clock period {timeText(steps[Math.floor(position)].period, unitsOf(model))}
        </h2>
        {last > 0 && (
          <Button
            icon={played === design ? Undo2 : Play}
            look="outlined"
            onClick={() => settings.change({ played: played === design ? undefined : design })}
          >
            {played === design ? "Show before" : "Move the tokens"}
          </Button>
        )}
        {design.addedLatency ? (
          <span className="muted clipped">The output comes {counted(design.addedLatency, "sample")} later.</span>
        ) : undefined}
        <span className="muted clipped" title={origin}>
          {origin}
        </span>
      </div>
      <div className="view-main">
        <div className="chart">
          <svg
            className="hardware-figure"
            viewBox={`0 0 ${width} ${height}`}
            style={{ maxHeight: height }}
            aria-label={moment}
          >
            <Shapes shapes={shapes} />
          </svg>
        </div>
      </div>
    </div>
  );
}

/** The graph before retiming, from which the tokens slide to their new places. The canvas shows it after. */
export function RetimingAnimation(props: AnimationProps): ReactNode {
  if (props.model.actors.length <= MOST_ANIMATED_ACTORS) return <AnimatedGraph {...props} />;
  return (
    <div className="view-main">
      <Placeholder
        title={designText(props.design, unitsOf(props.model))}
        text={`The canvas shows the design, with the chain that sets its clock period. ${props.origin}`}
      />
    </div>
  );
}
