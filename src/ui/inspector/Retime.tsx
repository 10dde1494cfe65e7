import { ChevronsLeft, ChevronsRight } from "lucide-react";
import type { ReactNode } from "react";
import { retime } from "../../core/analyses/scheduling/transformations/transformations";
import { tryEdit } from "../../store/commands";
import { Button } from "../controls/Button";

/** A move that the tokens do not allow is refused with the channel that lacks them. */
export function Retime({ actors }: { readonly actors: readonly string[] }): ReactNode {
  const move = (count: number) => (): void =>
    tryEdit("Retime", (model) =>
      retime(
        model,
        actors.map((id) => [id, count]),
      ),
    );
  const disabled = actors.length === 0;
  return (
    <div className="row">
      <span className="grow">{disabled ? "Select actors to retime" : "Retime"}</span>
      <Button
        look="outlined"
        icon={ChevronsLeft}
        label="Retime backward: move tokens from the outputs to the inputs"
        disabled={disabled}
        onClick={move(-1)}
      />
      <Button
        look="outlined"
        icon={ChevronsRight}
        label="Retime forward: move tokens from the inputs to the outputs"
        disabled={disabled}
        onClick={move(1)}
      />
    </div>
  );
}
