import type { ReactNode } from "react";
import { LATENCY, type LatencyEnds } from "../../core/model/sections/mapping";
import type { Model } from "../../core/model/model";
import { reachedFrom } from "../../core/model/reachable";
import { withSection } from "../../core/model/section";
import { tryEdit } from "../../store/commands";
import { Segments } from "../controls/Choices";
import { changeSettings, useMappingSettings } from "./settings";

const METHODS = [
  ["exact", "Exact"],
  ["greedy", "Greedy"],
  ["chain", "Chain"],
  ["interval", "Intervals"],
] as const;

const METHOD_HINTS = {
  exact: "Tries the other three, and then searches until it has proved the fewest.",
  greedy: "Quick on any mapping, but may leave more than the fewest.",
  chain: "Links the processors in one chain where it can, whatever the latency.",
  interval: "For two processors, of which one only sends and the other only receives.",
} as const;

/** From a source, or else the first actor, to a sink that it feeds, or else the farthest actor. */
export function likelyEnds(model: Model, given?: string): LatencyEnds {
  const ends = (end: "from" | "to") =>
    new Set(model.channels.filter(({ from, to }) => from !== to).map((channel) => channel[end]));
  const [senders, receivers] = [ends("from"), ends("to")];
  const from = given ?? [...senders].find((id) => !receivers.has(id)) ?? model.actors[0].id;
  const reached = [...reachedFrom(model, from)];
  return { from, to: reached.findLast((id) => !senders.has(id)) ?? reached[reached.length - 1] };
}

export function setEnds(ends: LatencyEnds | undefined): void {
  tryEdit("Change the ends of the latency", (model) => withSection(model, LATENCY, ends));
}

export function ResyncOptions({ model, ends }: { readonly model: Model; readonly ends: LatencyEnds }): ReactNode {
  const { resyncMethod: method } = useMappingSettings();
  const field = (label: string, value: string, ids: readonly string[], endsWith: (id: string) => LatencyEnds) => (
    <label className="field">
      <span>{label}</span>
      <select value={value} onChange={(event) => setEnds(endsWith(event.target.value))}>
        {[...new Set([...ids, value])].map((id) => (
          <option key={id} value={id}>
            {id}
          </option>
        ))}
      </select>
    </label>
  );
  const startingAt = (from: string): LatencyEnds =>
    reachedFrom(model, from).has(ends.to) ? { ...ends, from } : likelyEnds(model, from);
  return (
    <>
      <div className="fields">
        {field(
          "Latency from",
          ends.from,
          model.actors.map(({ id }) => id),
          startingAt,
        )}
        {field("Latency to", ends.to, [...reachedFrom(model, ends.from)], (to) => ({ ...ends, to }))}
      </div>
      <div className="row">
        <Segments
          label="Method"
          options={METHODS}
          value={method}
          onChange={(resyncMethod) => changeSettings({ resyncMethod })}
        />
      </div>
      <p className="muted">{METHOD_HINTS[method]}</p>
    </>
  );
}
