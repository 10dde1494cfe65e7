import { Undo2 } from "lucide-react";
import type { ReactNode } from "react";
import { useSubject } from "../../store/document";
import { goToMove, movesPlayed, useGame } from "../../store/game";
import { Button } from "../controls/Button";

const MOST_SHOWN = 24;

/** An answer that is played in the token game, whose own panel is out of sight on a phone. */
export function PlayedMoves(): ReactNode {
  const { actors } = useSubject();
  const moves = movesPlayed(useGame());
  const latest = moves.slice(-MOST_SHOWN).map((actor) => actors.at(actor)?.id);
  return (
    <div className="row">
      <p className="grow" data-testid="played">
        <span className="muted">{moves.length === 0 ? "Nothing has fired yet." : "Fired:"}</span>
        {moves.length > MOST_SHOWN && " …"} {latest.join(", ")}
      </p>
      <Button
        icon={Undo2}
        label="Take back the last firing"
        disabled={moves.length === 0}
        onClick={() => goToMove(moves.length - 1)}
      />
    </div>
  );
}
