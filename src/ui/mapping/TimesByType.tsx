import { type ReactNode, useState } from "react";
import { setAllowedCores, setTimeOnType, typesOf } from "../../core/analyses/mapping/bind/core-edits";
import { readTypedPhases, typedPhasesText } from "../../core/model/field-text";
import { type Actor, lookUp } from "../../core/model/model";
import type { Multicore } from "../../core/model/sections/multicore";
import { unitsOf } from "../../core/model/units";
import { counted } from "../../core/text/counts";
import { unitName } from "../../core/text/quantities";
import { useSubject } from "../../store/document";
import { Button } from "../controls/Button";
import { TextField } from "../controls/TextField";
import { editCores, tryEditCores } from "./own-cores";

const ACTORS_AT_ONCE = 40;

interface RowProps {
  readonly actor: Actor;
  readonly multicore: Multicore;
}

function AllowedChoice({ actor: { id }, multicore: { cores, allowed } }: RowProps): ReactNode {
  const present = lookUp(allowed, id);
  // The model may allow several cores, which stays a choice while it does.
  const choices = [undefined, ...(present && present.length !== 1 ? [present] : []), ...cores.map((core) => [core.id])];
  return (
    <select
      aria-label={`Cores for ${id}`}
      value={choices.findIndex((choice) => JSON.stringify(choice) === JSON.stringify(present))}
      onChange={({ target }) =>
        tryEditCores("Change allowed cores", (model) => setAllowedCores(model, id, choices[Number(target.value)]))
      }
    >
      {choices.map((choice, place) => (
        <option key={JSON.stringify(choice ?? null)} value={place}>
          {choice ? choice.join(", ") || "none" : "any core"}
        </option>
      ))}
    </select>
  );
}

function ActorRow({ actor, multicore }: RowProps): ReactNode {
  const times = lookUp(multicore.times, actor.id);
  const commit = (type: string, text: string) =>
    editCores("Change time", (model) =>
      setTimeOnType(model, actor.id, type, text.trim() === "" ? undefined : readTypedPhases(text)),
    );
  return (
    <tr>
      <th scope="row" className="clipped" title={actor.id}>
        {actor.id}
      </th>
      {typesOf(multicore).map((type) => {
        const time = lookUp(times, type);
        return (
          <td key={type}>
            <TextField
              layout="hidden"
              label={`Time of ${actor.id} on ${type}`}
              value={time === undefined ? "" : typedPhasesText(time)}
              placeholder={times ? "never" : typedPhasesText(actor.time)}
              onCommit={(text) => commit(type, text)}
            />
          </td>
        );
      })}
      <td>
        <AllowedChoice {...{ actor, multicore }} />
      </td>
    </tr>
  );
}

export function TimesByType({ multicore }: { readonly multicore: Multicore }): ReactNode {
  const model = useSubject();
  const [shown, setShown] = useState(ACTORS_AT_ONCE);
  const unit = unitsOf(model).time;
  const hidden = model.actors.length - shown;
  return (
    <div className="stack">
      <div className="times-by-type">
        <table aria-label="Times by type of core">
          <thead>
            <tr>
              <th>{unit ? `Time (${unitName(unit)})` : "Time"}</th>
              {typesOf(multicore).map((type) => (
                <th key={type}>on {type}</th>
              ))}
              <th>Runs on</th>
            </tr>
          </thead>
          <tbody>
            {model.actors.slice(0, shown).map((actor) => (
              <ActorRow key={actor.id} {...{ actor, multicore }} />
            ))}
          </tbody>
        </table>
        {hidden > 0 && (
          <Button onClick={() => setShown(2 * shown)}>Show {counted(Math.min(shown, hidden), "more actor")}</Button>
        )}
      </div>
      <p className="muted">An actor with times runs only on the types that have one. Any other takes its own time.</p>
    </div>
  );
}
