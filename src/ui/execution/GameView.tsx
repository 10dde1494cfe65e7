import "./game.css";
import type { ReactNode } from "react";
import { useSubject } from "../../store/document";
import { isDrawable } from "../../store/opening";
import { useIsHidden } from "../../store/rules";
import { Segments } from "../controls/Choices";
import { ExampleButton } from "../controls/Obstacle";
import { Placeholder } from "../controls/View";
import { gameSettings } from "./game-settings";
import { TimedGame } from "./TimedGame";
import { UntimedGame } from "./UntimedGame";

const MODES = [
  ["untimed", "By hand"],
  ["timed", "Timed"],
] as const;

export default function GameView(): ReactNode {
  const { mode } = gameSettings.use();
  const canDraw = useSubject(isDrawable);
  const mayTime = !useIsHidden("execution");
  if (!canDraw) {
    return (
      <Placeholder
        title="Too large to play"
        text="The token game is played on the canvas, which cannot draw this graph."
      >
        <ExampleButton id="chain" />
      </Placeholder>
    );
  }
  return (
    <div className="game">
      {mayTime && (
        <Segments
          label="Kind of play"
          options={MODES}
          value={mode}
          onChange={(chosen) => gameSettings.change({ mode: chosen })}
        />
      )}
      {mayTime && mode === "timed" ? <TimedGame /> : <UntimedGame />}
    </div>
  );
}
