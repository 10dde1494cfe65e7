import { Redo2, RotateCcw, StepForward, Undo2 } from "lucide-react";
import { type ReactNode, useMemo, useState } from "react";
import { flightsOf } from "../../core/graph/game/flights";
import { iterationsDone, type Position, positionAfter, suggestedMove } from "../../core/graph/game/position";
import { compile } from "../../core/graph/net";
import { rateAt } from "../../core/graph/rates";
import { type ById, byId, type Model } from "../../core/model/model";
import { elementsOfRing } from "../../core/graph/faults";
import { whatWaits } from "../../core/text/faults";
import { counted, listed } from "../../core/text/counts";
import { useSubject } from "../../store/document";
import { goToMove, movesPlayed, playMove, resetGame, useGame } from "../../store/game";
import { useIsHidden } from "../../store/rules";
import { Button } from "../controls/Button";
import { useOverlay } from "../controls/pointing";
import { useThroughput } from "../controls/use-analysis";
import { View } from "../controls/View";
import { useReducedMotion } from "../shell/use-media";
import { ActorButtons, Sequence } from "./GameLists";
import { useBoardShowing } from "./use-board";
import { useFrames } from "./use-frames";

const FIRING_SECONDS = 0.7;

interface Signal {
  readonly tone: "plain" | "complete" | "stuck";
  readonly text: string;
}

function signalOf(model: Model, position: Position, repetition: ById<number> | undefined): Signal {
  const stuck = model.actors.filter((_, actor) => position.actors[actor].isStuck).map(({ id }) => id);
  if (stuck.length === model.actors.length) return { tone: "stuck", text: "Deadlock: no actor can fire." };
  if (stuck.length > 0) return { tone: "stuck", text: `Deadlock: ${listed(stuck)} can never fire again.` };
  const done = repetition ? iterationsDone(model, position, repetition) : 0;
  const complete = done > 0 ? `${counted(done, "iteration")} complete. ` : "";
  if (position.isRestored) return { tone: "complete", text: `${complete}All tokens are back where they began.` };
  return { tone: "plain", text: `${complete}Click a ringed actor to fire it.` };
}

export function UntimedGame(): ReactNode {
  const model = useSubject();
  const net = useMemo(() => compile(model), [model]);
  const game = useGame();
  const moves = useMemo(() => movesPlayed(game), [game]);
  const position = useMemo(() => positionAfter(model, net, moves), [model, net, moves]);
  const { result } = useThroughput();
  const repetition = useIsHidden("repetition") || result?.status === "inconsistent" ? undefined : result?.repetition;

  // The move counts at once. Only its picture takes time, and any other change of the game ends that.
  const isStill = useReducedMotion();
  const [motion, setMotion] = useState<{ game: object; progress: number }>();
  const moving = motion?.game === game && motion.progress < 1 ? moves.at(-1) : undefined;
  useFrames(moving !== undefined, (seconds) =>
    setMotion((old) => old && { ...old, progress: old.progress + seconds / FIRING_SECONDS }),
  );
  const fire = (actor: number | undefined): boolean => {
    if (actor === undefined || !position.actors[actor] || position.actors[actor].lacks.length > 0) return false;
    playMove(actor);
    if (!isStill) setMotion({ game: useGame.getState(), progress: 0 });
    return true;
  };

  useOverlay(
    useMemo(() => {
      const onTheWay = (channel: number): number => {
        const { from, produce } = net.arcs[channel];
        return from === moving ? rateAt(produce, position.actors[from].fired - 1) : 0;
      };
      return {
        caption: "Token game",
        tokens: byId(model.channels, (channel) => position.tokens[channel] - onTheWay(channel)),
        lit: elementsOfRing(position.actors.flatMap(({ isStuck, lacks }) => (isStuck ? lacks : []))),
        isFault: true,
      };
    }, [model, net, position, moving]),
  );
  useBoardShowing({
    enabled: position.actors.flatMap(({ lacks }, actor) => (lacks.length === 0 ? actor : [])),
    running: [],
    flights:
      motion && moving !== undefined
        ? flightsOf(net, { actor: moving, number: position.actors[moving].fired - 1, progress: motion.progress })
        : [],
    remarksOf: (actor) => (actor === moving ? [] : (position.actors.at(actor)?.lacks.map(whatWaits) ?? [])),
    press: fire,
  });

  const { tone, text } = signalOf(model, position, repetition);
  const suggested = suggestedMove(model, position, repetition);
  const toolbar = (
    <>
      <output className="grow">
        <span className={`signal ${tone}`} data-testid="signal">
          {text}
        </span>
      </output>
      {!useIsHidden("advice") && (
        <Button
          icon={StepForward}
          look="outlined"
          title="Fire the enabled actor that lags most"
          disabled={suggested === undefined}
          onClick={() => fire(suggested)}
        >
          Fire one
        </Button>
      )}
      <Button icon={Undo2} label="Step back" disabled={game.played === 0} onClick={() => goToMove(game.played - 1)} />
      <Button
        icon={Redo2}
        label="Step forward"
        disabled={game.played === game.moves.length}
        onClick={() => goToMove(game.played + 1)}
      />
      <Button icon={RotateCcw} disabled={game.moves.length === 0} onClick={resetGame}>
        Reset
      </Button>
    </>
  );
  return (
    <View toolbar={toolbar}>
      <div className="view-body">
        <ActorButtons model={model} position={position} repetition={repetition} onFire={fire} />
        <Sequence model={model} />
      </div>
    </View>
  );
}
