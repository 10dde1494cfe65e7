// The two stages of Chiang and Dung, "Verification of dataflow scheduling", §3 and §4.1. The graph is a Petri net whose
// reachable markings are its retimings. A breadth-first search looks for candidates, the markings that enable the tasks
// that finish first, and model-checks the schedule under each of them.
import { groupIndices, sum } from "../../../graph/integers";
import type { Arc } from "../../../graph/net";
import { smallest } from "../../../graph/lists";
import { checkTime, isLate } from "../../../search/budget";
import { needsOf } from "./direct";
import { ScheduleMachine } from "./machine";
import type { FiringTimes } from "./firing-times";

/** The search gives up at this many nodes, or sooner in a large net. */
const MOST_NODES = 200_000;
const MOST_STORED_NUMBERS = 10_000_000;
const MOST_DRAWN_MARKINGS = 120;

/** A transition for each actor, and a place for each channel and for the room on it. */
class PetriNet {
  readonly places: readonly Arc[];
  /** The incidence matrix, as each transition's column without its zeros. A self-loop does not show in it. */
  readonly incidence: readonly (readonly (readonly [place: number, change: number])[])[];
  private readonly inputs: readonly number[][];

  constructor(transitions: number, places: readonly Arc[]) {
    this.places = places;
    this.inputs = groupIndices(transitions, places, ({ to }) => to);
    const outputs = groupIndices(transitions, places, ({ from }) => from);
    this.incidence = outputs.map((own, transition) =>
      [...own, ...this.inputs[transition]]
        .filter((place) => places[place].from !== places[place].to)
        .map((place) => [place, places[place].from === transition ? 1 : -1] as const),
    );
  }

  /** The state equation, m = m₀ + A·x. */
  markingAfter(firings: readonly number[]): number[] {
    const marking = this.places.map(({ tokens }) => tokens);
    firings.forEach((count, transition) => {
      if (count > 0) for (const [place, change] of this.incidence[transition]) marking[place] += count * change;
    });
    return marking;
  }

  enables(marking: readonly number[], transition: number): boolean {
    return this.inputs[transition].every((place) => marking[place] > 0);
  }
}

export interface MarkingNode {
  /** How often each actor has fired. */
  readonly firings: readonly number[];
  readonly role: "reachable" | "candidate" | "solution";
  /** The nodes that lead here by one firing. The first is where the search came from. */
  readonly parents: readonly number[];
}

/** Null where the search gave up, or where the jobs are not complete and nothing more is checked. */
export interface Properties {
  readonly completion: boolean;
  readonly precedence: boolean | null;
  readonly nonPreemption: boolean | null;
}

export interface PetriSearch {
  readonly nodes: number;
  readonly candidates: number;
  /** Of the schedule's state machine. */
  readonly states: number;
  /** False if the search gave up, at its limit of nodes or of time. */
  readonly complete: boolean;
  readonly properties: Properties;
  /** The firings that reach a marking under which every channel is respected. */
  readonly solution?: readonly number[];
  /** The first nodes visited. */
  readonly markings: readonly MarkingNode[];
}

/** With a time of 0 a task can finish first and still wait for another, so the shortcut is not taken. */
function firstToFinish(table: FiringTimes): number[] {
  const actors = [...table.model.actors.keys()];
  if (table.net.times.some(([time]) => time === 0)) return [];
  const first = smallest(actors.map((actor) => table.end(actor, 0)));
  return actors.filter((actor) => table.end(actor, 0) === first);
}

type Markings = Omit<PetriSearch, "states" | "properties">;

/** Without `retime`, the initial marking alone is checked. */
function searchMarkings(table: FiringTimes, machine: ScheduleMachine, retime: boolean, merges: boolean): Markings {
  const { arcs, times } = table.net;
  const net = new PetriNet(
    times.length,
    arcs.filter(({ kind }) => kind !== "turn"),
  );
  const mostFirings = retime ? sum(needsOf(table, net.places)) : 0;
  const verdicts = net.places.map(() => new Map<number, boolean>());
  const respects = (tokens: number, place: number): boolean => {
    const verdict = verdicts[place].get(tokens) ?? machine.respects(net.places[place], tokens);
    verdicts[place].set(tokens, verdict);
    return verdict;
  };
  const initialTasks = firstToFinish(table);
  const mostNodes = Math.min(MOST_NODES, MOST_STORED_NUMBERS / (times.length + arcs.length));

  const nodes: { firings: number[]; role: MarkingNode["role"]; parents: number[] }[] = [
    { firings: times.map(() => 0), role: "reachable", parents: [] },
  ];
  const known = new Map([[net.markingAfter(nodes[0].firings).join(), 0]]);
  let [visited, candidates, isCut] = [0, 0, false];
  let solution: number[] | undefined;
  for (; visited < nodes.length && !solution; visited++) {
    if (visited > 0 && isLate()) break;
    checkTime(times.length + arcs.length);
    const node = nodes[visited];
    const marking = net.markingAfter(node.firings);
    if (initialTasks.every((actor) => net.enables(marking, actor))) {
      candidates++;
      node.role = marking.every(respects) ? "solution" : "candidate";
      if (node.role === "solution") solution = node.firings;
    }
    // The search goes on below a candidate that fails: a later one may succeed.
    for (let actor = 0; actor < times.length && !solution && !isCut; actor++) {
      if (node.firings[actor] >= mostFirings || !net.enables(marking, actor)) continue;
      checkTime(times.length + arcs.length);
      const firings = node.firings.with(actor, node.firings[actor] + 1);
      const key = merges ? net.markingAfter(firings).join() : undefined;
      const twin = key === undefined ? undefined : known.get(key);
      if (twin !== undefined) nodes[twin].parents.push(visited);
      else if (nodes.length >= mostNodes) isCut = true;
      else {
        if (key !== undefined) known.set(key, nodes.length);
        nodes.push({ firings, role: "reachable", parents: [visited] });
      }
    }
  }

  const drawn = Math.min(visited, MOST_DRAWN_MARKINGS);
  return {
    nodes: visited,
    candidates,
    complete: solution !== undefined || (!isCut && visited === nodes.length),
    solution,
    markings: nodes
      .slice(0, drawn)
      .map((node) => ({ ...node, parents: node.parents.filter((parent) => parent < drawn) })),
  };
}

/** Both stages. Where a job is missing or runs twice, there is no iteration to check the other properties on. */
export function checkProperties(table: FiringTimes, retime: boolean, merges: boolean): PetriSearch {
  const machine = new ScheduleMachine(table);
  const { states } = machine;
  if (!machine.completesJobs()) {
    const properties = { completion: false, precedence: null, nonPreemption: null };
    return { nodes: 0, candidates: 0, states, complete: true, properties, markings: [] };
  }
  const nonPreemption = machine.neverPreempts();
  const takesTurns = table.net.arcs.every((arc) => arc.kind !== "turn" || machine.respects(arc, 1));
  const found = searchMarkings(table, machine, retime, merges);
  const precedence = takesTurns && (found.complete ? found.solution !== undefined : null);
  return { ...found, states, properties: { completion: true, precedence, nonPreemption } };
}

/** The paper's verdict: valid if all three properties hold. Nothing if none fails and one is undecided. */
export function verdictOf({ completion, precedence, nonPreemption }: Properties): boolean | undefined {
  const all = [completion, precedence, nonPreemption];
  if (all.includes(false)) return false;
  return all.includes(null) ? undefined : true;
}
