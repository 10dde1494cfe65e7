import type { ReactNode } from "react";
import type { Model } from "../../core/model/model";
import { IO, peekSection, withSection } from "../../core/model/section";
import { edit } from "../../store/document";
import { Check } from "../controls/Choices";

/** The section needs both ends, so choosing one puts the other at the model's first or last actor. */
function setEnd(end: "input" | "output", actor: string | undefined): void {
  edit(`Set the ${end}`, (model) => {
    const io = peekSection(model, IO) ?? {
      input: model.actors[0].id,
      output: model.actors[model.actors.length - 1].id,
    };
    return withSection(model, IO, actor === undefined ? undefined : { ...io, [end]: actor });
  });
}

export function InputOutput({ model, actor }: { readonly model: Model; readonly actor: string }): ReactNode {
  const io = peekSection(model, IO);
  return (["input", "output"] as const).map((end) => (
    <div key={end} title="Schedules and retiming measure the delay from the input to the output">
      <Check checked={io?.[end] === actor} onChange={(isEnd) => setEnd(end, isEnd ? actor : undefined)}>
        Is the {end}
      </Check>
    </div>
  ));
}
