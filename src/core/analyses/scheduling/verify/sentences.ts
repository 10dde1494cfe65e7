// A verdict and its violations in plain words, for the page and the command line alike.
import { displayName } from "../../../model/names";
import { counted } from "../../../text/counts";
import type { PetriSearch, Properties } from "./petri";
import type { Verified, VerifyMethod } from "./verify";
import type { Firing, Violation, WalkStep } from "./violations";

const firingText = ({ actor, iteration }: Firing): string => `${actor} (iteration ${iteration})`;

function walkText(walk: readonly WalkStep[]): string {
  const steps = walk
    .slice(0, 8)
    .map(({ channel, forward }) => `${forward ? "" : "back along "}${displayName(channel)}`);
  return steps.join(", ") + (walk.length > steps.length ? ` and ${walk.length - steps.length} more` : "");
}

export function whatBroke(violation: Violation, unfolding = 1): string {
  if (violation.kind === "structure") return displayName(violation.message);
  if ("copy" in violation) {
    const name = unfolding > 1 ? `Copy ${violation.copy} of ${violation.actor}` : violation.actor;
    return `${name} has ${violation.kind === "missing" ? "no slot" : "more than one slot"}.`;
  }
  if (violation.kind === "overlap") {
    const [one, other] = violation.firings.map(firingText);
    return `${one} and ${other} both need processor ${violation.processor} at time ${violation.time}.`;
  }
  if (violation.kind === "retiming")
    return `No retiming fits: the cycle ${walkText(violation.walk)} holds ${counted(violation.holds, "token")}, and this chart needs ${violation.needs}.`;
  if (violation.kind === "drift") {
    const { ends, walk, drift } = violation;
    return ends[0] === ends[1]
      ? `The tokens along ${walkText(walk)} do not match the original's: ${ends[0]} ends up ${counted(Math.abs(drift), "iteration")} out of step with itself.`
      : `${ends[0]} and ${ends[1]} compute the same iterations, by the tokens along ${walkText(walk)}.`;
  }
  const { kind, channel = "", start, ready, awaited } = violation;
  const lack = {
    precedence: `its input from ${awaited.actor} is not ready`,
    capacity: `${awaited.actor} does not free room on ${displayName(channel)}`,
    concurrency: "its previous firing does not end",
  }[kind];
  return `${firingText(violation)} starts at ${start}, but ${lack} until ${ready}.`;
}

export function whatWasSearched({ nodes, candidates, states }: PetriSearch): string {
  return `${counted(nodes, "marking")} visited, ${counted(candidates, "candidate")} checked on a machine of ${counted(states, "state")}.`;
}

export function propertyOutcomes({ completion, precedence, nonPreemption }: Properties): [string, string][] {
  const open = completion ? "undecided" : "not checked";
  const outcome = (holds: boolean | null): string => (holds === null ? open : holds ? "holds" : "fails");
  return [
    ["Job completion", outcome(completion)],
    ["Precedence", outcome(precedence)],
    ["Non-preemption", outcome(nonPreemption)],
  ];
}

const VERIFIER_NAMES: Readonly<Record<VerifyMethod, string>> = {
  direct: "the direct method",
  petri: "model checking on the Petri net",
  "petri-tree": "model checking on the Petri net's tree",
};

/** Nothing where the direct method was asked for. */
export function whatDecided({ producedBy = "none", stoppedBy, search }: Verified): string | undefined {
  if (producedBy === "none" || !(search || stoppedBy)) return undefined;
  const limit = stoppedBy === "time-limit" ? "the time limit" : "its limit of size";
  const decided = `Decided by ${VERIFIER_NAMES[producedBy]}.`;
  return stoppedBy ? `The Petri net search stopped at ${limit}. ${decided}` : decided;
}
