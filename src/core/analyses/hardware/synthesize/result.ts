// What synthesis answers.
import { type ById, byId } from "../../../model/model";
import type { Ratio } from "../../../model/ratio";
import type { Provenance } from "../../../search/provenance";
import type { Fault } from "../../../graph/faults";
import type { Unanswered } from "../unanswered";
import { type BillLine, billOf } from "./check";
import {
  type SynthesisDesign,
  durationsOf,
  type SynthesisProblem,
  implementationOf,
  type SynthesisOptions,
  transferOf,
} from "./problem";

/** The last three are the methods. `quick-list` shares the units of a selection that is not proved cheapest. */
export type SynthesisProducer =
  "greedy-selection" | "selection-program" | "branch-and-bound" | "quick-list" | "one-pass" | "list" | "exact";

export interface BuiltActor {
  readonly implementation: string;
  readonly start: number;
  /** With its outgoing transfers. */
  readonly end: number;
  readonly resource?: string;
  readonly units: readonly number[];
}

export interface BuiltDesign {
  readonly actors: ById<BuiltActor>;
  readonly transfers: ById<string>;
  readonly bill: readonly BillLine[];
}

export interface Synthesis extends Provenance<SynthesisProducer> {
  readonly status: "ok";
  readonly selectionCost: number;
  readonly selectionOptimal: boolean;
  readonly cost: number;
  readonly optimal: boolean;
  /** Proved lower bounds. */
  readonly bounds: { readonly selectionCost: number; readonly cost: number };
  readonly units: ById<number>;
  readonly selection: BuiltDesign;
  readonly design: BuiltDesign;
  /** The paper's own result: one pass of its list scheduler over `selection`. Absent if that pass did not finish. */
  readonly onePassCost?: number;
  readonly onePass?: BuiltDesign;
  readonly budgets?: ById<Ratio>;
  readonly question: SynthesisOptions;
}

export type NoSynthesis = Unanswered<SynthesisOptions> & Provenance<SynthesisProducer>;
export type SynthesisResult = Synthesis | NoSynthesis | Fault;

export function describeDesign(problem: SynthesisProblem, design: SynthesisDesign): BuiltDesign {
  const { model, resources } = problem;
  const durations = durationsOf(problem, design);
  return {
    actors: byId(model.actors, (actor) => {
      const [{ id, resource }, start] = [implementationOf(problem, design, actor), design.starts[actor]];
      return {
        implementation: id,
        start,
        end: start + durations[actor],
        resource: resources[resource]?.id,
        units: design.units[actor],
      };
    }),
    transfers: Object.fromEntries(
      model.channels.flatMap(({ id }, channel) => {
        const transfer = transferOf(problem, design, channel);
        return transfer ? [[id, transfer.id]] : [];
      }),
    ),
    bill: billOf(problem, design),
  };
}
