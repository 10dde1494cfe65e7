// A transformed graph beside its original, channel by channel.
import type { ReactNode } from "react";
import { type Elements, lookUp, type Model } from "../../core/model/model";
import { displayName } from "../../core/model/names";
import { peekSection } from "../../core/model/section";
import { outlineAgainst } from "../../core/analyses/scheduling/lineage";
import { namedChannels, ORIGINAL, type Outline, TRANSFORMED } from "../../core/model/sections/scheduling";
import type { Verified } from "../../core/analyses/scheduling/verify/verify";
import { aChannel } from "../../store/selection";
import { pointingAt } from "../controls/pointing";

const MOST_ROWS = 200;

export interface Pair {
  readonly original: Outline;
  readonly transformed: Outline;
  /** Which of the two the canvas shows. */
  readonly drawn: "original" | "transformed";
}

export function pairOf(model: Model): Pair | undefined {
  const transformed = peekSection(model, TRANSFORMED);
  if (transformed) return { original: model, transformed, drawn: "original" };
  const original = peekSection(model, ORIGINAL);
  const outline = original && outlineAgainst(model, original);
  return original && typeof outline === "object"
    ? { original: original.graph, transformed: outline, drawn: "transformed" }
    : undefined;
}

const walkOf = ({ violations }: Verified) => violations.find((violation) => violation.kind === "drift")?.walk ?? [];

/** The guilty walk, on whichever graph is drawn. */
export function guiltyElements({ transformed, drawn }: Pair, result: Verified): Elements {
  const guilty = new Set(walkOf(result).map(({ channel }) => channel));
  const channels = namedChannels(transformed).filter(({ id }) => guilty.has(id));
  const ends = new Set(channels.flatMap(({ from, to }) => [from, to]));
  const onCanvas = ({ id, of }: { id: string; of?: string }): string => (drawn === "original" ? (of ?? id) : id);
  return {
    actors: transformed.actors.filter(({ id }) => ends.has(id)).map(onCanvas),
    channels: channels.map(onCanvas),
  };
}

export function Comparison({ pair, result }: { readonly pair: Pair; readonly result: Verified }): ReactNode {
  const { factor, offsets } = result;
  const before = new Map(namedChannels(pair.original).map(({ id, tokens }) => [id, tokens]));
  const steps = new Map(walkOf(result).map(({ channel, forward }, index) => [channel, { index, forward }]));
  const place = (id: string): number => steps.get(id)?.index ?? steps.size;
  const channels = namedChannels(pair.transformed).sort((one, other) => place(one.id) - place(other.id));
  return (
    // oxlint-disable-next-line jsx-a11y/no-noninteractive-tabindex -- the keyboard must be able to scroll it
    <section className="scrolling" aria-label="Comparison with the original" tabIndex={0}>
      <table>
        <thead>
          <tr>
            <th>Channel</th>
            <th className="number">Tokens</th>
            <th>Copy of</th>
            <th className="number">Its tokens</th>
            <th className="number" title="The original's tokens, less the factor times its own">
              Drift
            </th>
            <th>{offsets ? "Offsets of its ends" : "Guilty walk"}</th>
          </tr>
        </thead>
        <tbody>
          {channels.slice(0, MOST_ROWS).map(({ id, of = id, from, to, tokens }) => {
            const step = steps.get(id);
            return (
              <tr key={id} className={step && "wrong"} {...pointingAt(aChannel(pair.drawn === "original" ? of : id))}>
                <td>{displayName(id)}</td>
                <td className="number">{tokens}</td>
                <td>{displayName(of)}</td>
                <td className="number">{before.get(of)}</td>
                <td className="number">{factor && (before.get(of) ?? 0) - factor * tokens}</td>
                <td>
                  {offsets && `${lookUp(offsets, from)} → ${lookUp(offsets, to)}`}
                  {step && `step ${step.index + 1}${step.forward ? "" : ", backwards"}`}
                </td>
              </tr>
            );
          })}
        </tbody>
      </table>
      {channels.length > MOST_ROWS && <p className="muted">And {channels.length - MOST_ROWS} more channels.</p>}
    </section>
  );
}
