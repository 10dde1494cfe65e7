import { Popover } from "radix-ui";
import type { ReactNode } from "react";
import { isSingleRate } from "../../core/graph/single-rate";
import { ORIGINAL } from "../../core/model/sections/scheduling";
import { expand, unfold } from "../../core/analyses/scheduling/transformations/transformations";
import { useSubject } from "../../store/document";
import { transform } from "../../store/opening";
import { useSelection } from "../../store/selection";
import { showView } from "../../store/workspace";
import { Button } from "../controls/Button";
import { Retime } from "../inspector/Retime";
import { WholeField } from "../controls/WholeField";
import { changeSettings, useSettings } from "./settings";

export default function TransformCommands(): ReactNode {
  const { unfoldingFactor: factor } = useSettings();
  const subject = useSubject();
  const actors = useSelection((selection) => selection.selected.actors);
  const isPlain = isSingleRate(subject);
  return (
    <>
      <Retime actors={actors} />
      <div className="row">
        <div className="grow">
          <WholeField
            label="Factor"
            value={factor}
            least={2}
            most={1000}
            onChange={(unfoldingFactor) => changeSettings({ unfoldingFactor })}
          />
        </div>
        <Popover.Close asChild>
          <Button
            look="outlined"
            onClick={() => void transform(`Unfold ${factor} times`, (model) => unfold(expand(model), factor))}
          >
            {isPlain ? "Unfold" : "Expand and unfold"}
          </Button>
        </Popover.Close>
      </div>
      <Popover.Close asChild>
        <Button look="outlined" disabled={isPlain} onClick={() => void transform("Expand to single rate", expand)}>
          Expand to single rate
        </Button>
      </Popover.Close>
      <Popover.Close asChild>
        <Button look="outlined" disabled={!(ORIGINAL.key in subject)} onClick={() => showView("verify")}>
          Compare with the original
        </Button>
      </Popover.Close>
    </>
  );
}
