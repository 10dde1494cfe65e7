import type { ReactNode } from "react";
import { type Elements, NOTHING } from "../../core/model/model";
import { whatBroke } from "../../core/analyses/scheduling/verify/sentences";
import type { Violation } from "../../core/analyses/scheduling/verify/violations";
import { counted } from "../../core/text/counts";
import { pointingAt } from "../controls/pointing";

const MOST_LISTED = 30;

/** `ownerOf` leads from a firing to its actor on the canvas. */
export function culpritsOf(violation: Violation, ownerOf: (firing: string) => string): Elements {
  if (violation.kind === "structure") return NOTHING;
  if ("walk" in violation) return { actors: [], channels: violation.walk.map(({ channel }) => channel) };
  if ("firings" in violation) return { actors: violation.firings.map(({ actor }) => ownerOf(actor)), channels: [] };
  if ("copy" in violation) return { actors: [ownerOf(violation.actor)], channels: [] };
  return {
    actors: [violation.actor, violation.awaited.actor].map(ownerOf),
    channels: violation.channel ? [violation.channel] : [],
  };
}

interface ViolationsProps {
  readonly violations: readonly Violation[];
  readonly unfolding?: number;
  readonly ownerOf: (firing: string) => string;
}

export function Violations({ violations, unfolding, ownerOf }: ViolationsProps): ReactNode {
  if (violations.length === 0) return null;
  return (
    <ul className="violations" aria-label="Violations">
      {violations.slice(0, MOST_LISTED).map((violation) => (
        <li key={JSON.stringify(violation)} {...pointingAt(culpritsOf(violation, ownerOf))}>
          {whatBroke(violation, unfolding)}
        </li>
      ))}
      {violations.length > MOST_LISTED && <li>And {counted(violations.length - MOST_LISTED, "more violation")}.</li>}
    </ul>
  );
}
