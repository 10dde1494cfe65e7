import { type ReactNode, useMemo, useState } from "react";
import type { Program } from "../../core/analyses/code/program/program";
import { seriesColour } from "../../core/figures/shapes";
import { byId, type Elements, lookUp, type Model, NOTHING } from "../../core/model/model";
import { displayName } from "../../core/model/names";
import { grouped } from "../../core/model/ratio";
import { counted } from "../../core/text/counts";
import { aChannel } from "../../store/selection";
import { Button } from "../controls/Button";
import { pointingAt, useOverlay } from "../controls/pointing";
import { Scroller } from "../controls/Scroller";
import { TokenTypes } from "./TokenTypes";

const FIRST_CHANNELS = 12;

interface MemoryGroup {
  readonly title: string;
  readonly colour?: string;
  readonly bytes: number;
  readonly elements: Elements;
}

/** Each core with the channels inside it, and then those between cores. The largest channels come first. */
function groupsOf({ memory, binding, cores }: Program, { actors, channels }: Model): MemoryGroup[] {
  const homes = channels
    .map(({ id, from, to }) => ({ id, home: binding[from] === binding[to] ? binding[from] : undefined }))
    .toSorted((one, other) => memory.channels[other.id] - memory.channels[one.id]);
  const channelsIn = (core?: string): string[] => homes.filter(({ home }) => home === core).map(({ id }) => id);
  const own = cores.flatMap(({ id: core }, place): MemoryGroup[] => {
    const bytes = lookUp(memory.cores, core);
    const elements = {
      actors: actors.map(({ id }) => id).filter((id) => binding[id] === core),
      channels: channelsIn(core),
    };
    return bytes === undefined
      ? []
      : [{ title: `Within ${displayName(core)}`, colour: seriesColour(place), bytes, elements }];
  });
  const shared = { title: "Between cores", bytes: memory.shared, elements: { actors: [], channels: channelsIn() } };
  return memory.shared > 0 ? [...own, shared] : own;
}

function GroupRows({ group, program }: { readonly group: MemoryGroup; readonly program: Program }): ReactNode {
  const [isWhole, setWhole] = useState(false);
  const { title, colour, bytes, elements } = group;
  const shown = isWhole ? elements.channels : elements.channels.slice(0, FIRST_CHANNELS);
  return (
    <tbody>
      <tr {...pointingAt(elements)}>
        <th scope="rowgroup">
          {colour && <span className="swatch" style={{ background: colour }} />}
          {title}
        </th>
        <th className="number">{grouped(bytes)}</th>
      </tr>
      {shown.map((id) => (
        <tr key={id} {...pointingAt(aChannel(id))}>
          <td className="clipped" title={displayName(id)}>
            {displayName(id)}
          </td>
          <td className="number">{grouped(program.memory.channels[id])}</td>
        </tr>
      ))}
      {shown.length < elements.channels.length && (
        <tr>
          <td colSpan={2}>
            <Button onClick={() => setWhole(true)}>
              Show {counted(elements.channels.length - shown.length, "smaller channel")}
            </Button>
          </td>
        </tr>
      )}
    </tbody>
  );
}

interface ProgramMemoryProps {
  readonly program: Program;
  readonly model: Model;
  readonly isCurrent: boolean;
}

export function ProgramMemory({ program, model, isCurrent }: ProgramMemoryProps): ReactNode {
  const groups = useMemo(() => groupsOf(program, model), [program, model]);
  useOverlay(
    useMemo(() => {
      const { binding, cores, capacities } = program;
      const coreOf = (actor: number): string => binding[model.actors[actor].id];
      const actorTints = byId(model.actors, (actor) => cores.findIndex(({ id }) => id === coreOf(actor)));
      const notes = { actors: byId(model.actors, coreOf) };
      return isCurrent
        ? {
            capacities,
            actorTints,
            notes,
            lit: NOTHING,
            caption: "The program's cores, and its capacities in brackets",
          }
        : undefined;
    }, [program, model, isCurrent]),
  );
  return (
    <Scroller className="view-side program-memory" label="Memory">
      <details className="token-types">
        <summary>C types of the channels</summary>
        <TokenTypes />
      </details>
      <table className={isCurrent ? undefined : "stale"}>
        <thead>
          <tr>
            <th>Buffers</th>
            <th className="number" title="With the history, and the slots that keep a firing's tokens in one piece">
              {counted(program.memory.total, "byte")}
            </th>
          </tr>
        </thead>
        {groups.map((group) => (
          <GroupRows key={group.title} {...{ group, program }} />
        ))}
      </table>
    </Scroller>
  );
}
