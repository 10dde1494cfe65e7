// The best designs and bounds so far, without sharing and with it. Every design is checked on its way in.
import { sum } from "../../../graph/integers";
import { largest, smallest } from "../../../graph/lists";
import { confirm } from "../../../model/errors";
import { byId } from "../../../model/model";
import { toRatio } from "../../../model/ratio";
import { type RunContext, reporter } from "../../../search/progress";
import { provenance, type StopReason } from "../../../search/provenance";
import { costOf, isValid } from "./check";
import { type Design, type Problem, renumbered, type SynthesisOptions } from "./problem";
import { describe, type SynthesisProducer, type SynthesisResult } from "./result";

export type Level = "selectionCost" | "cost";

interface Found {
  readonly design: Design;
  readonly cost: number;
  readonly producedBy: SynthesisProducer;
}

/** Every actor pays for its own row, and at least one of them for its units too. */
function simpleBound({ candidates }: Problem): number {
  const own = candidates.map((rows) => smallest(rows.map(({ cost }) => cost)));
  return (
    sum(own) +
    Math.max(0, largest(candidates.map((rows, actor) => smallest(rows.map(({ price }) => price)) - own[actor])))
  );
}

export class BestDesigns {
  private readonly best: { selectionCost?: Found; cost?: Found; onePass?: Found } = {};
  private readonly simpleBounds: Readonly<Record<Level, number>>;
  private readonly bounds: Record<Level, number>;
  private readonly problem: Problem;
  private readonly question: SynthesisOptions;
  private readonly report: (isBetter: boolean) => void;

  constructor(problem: Problem, question: SynthesisOptions, context: RunContext<SynthesisResult>) {
    this.problem = problem;
    this.question = question;
    this.simpleBounds = {
      selectionCost: sum(problem.candidates.map((rows) => smallest(rows.map(({ price }) => price)))),
      cost: simpleBound(problem),
    };
    this.bounds = { ...this.simpleBounds };
    this.report = reporter(context, () => this.result());
  }

  design(level: Level): Design | undefined {
    return this.best[level]?.design;
  }

  cost(level: Level): number {
    return this.best[level]?.cost ?? Infinity;
  }

  /** Also true once it is proved that there is no design. */
  isProved(level: Level): boolean {
    return this.cost(level) === this.bounds[level];
  }

  /** A bound that a checked design refutes is the solver's mistake, and is dropped. */
  raiseBound(level: Level, bound: number): void {
    this.bounds[level] = bound > this.cost(level) ? this.simpleBounds[level] : Math.max(this.bounds[level], bound);
    this.report(false);
  }

  offerSelection(design: Design, producedBy: SynthesisProducer): void {
    if (costOf(this.problem, design) >= this.cost("selectionCost")) return;
    const found = this.checked(design, producedBy);
    this.keep("selectionCost", found);
    this.best.onePass = undefined;
    if (found.cost < this.cost("cost") || this.question.method === "one-pass") this.keep("cost", found);
    this.report(true);
  }

  /** At the same cost, a method's own design replaces a stand-in. */
  offerDesign(design: Design, producedBy: SynthesisProducer): void {
    const saving = this.cost("cost") - costOf(this.problem, design);
    const replacesStandIn = this.best.cost?.producedBy === "quick-list" && producedBy !== "quick-list";
    if (saving < 0 || (saving === 0 && !replacesStandIn)) return;
    this.keep("cost", this.checked(design, producedBy));
    this.report(true);
  }

  /** The paper's pass over the best selection. */
  offerOnePass(design: Design, producedBy: SynthesisProducer): void {
    this.best.onePass = this.checked(design, producedBy);
    this.offerDesign(design, producedBy);
    this.report(true);
  }

  result(stoppedBy?: StopReason): SynthesisResult {
    const { problem, question } = this;
    const { selectionCost: selection, cost: shared, onePass } = this.best;
    if (!selection || !shared) {
      const status = this.isProved("selectionCost") ? "infeasible" : "unknown";
      return { status, optimal: false, ...provenance("none", stoppedBy), question };
    }
    const design = describe(problem, shared.design);
    return {
      status: "ok",
      selectionCost: selection.cost,
      selectionOptimal: this.isProved("selectionCost"),
      cost: shared.cost,
      optimal: this.isProved("cost"),
      ...provenance(shared.producedBy, stoppedBy),
      bounds: { ...this.bounds },
      units: Object.fromEntries(
        design.bill.flatMap(({ kind, id, count }) => (kind === "resource" ? [[id, count]] : [])),
      ),
      selection: describe(problem, selection.design),
      design,
      ...(onePass && { onePassCost: onePass.cost, onePass: describe(problem, onePass.design) }),
      ...(problem.budgets.length > 0 && { budgets: byId(problem.groups, (group) => toRatio(problem.budgets[group])) }),
      question,
    };
  }

  private checked(design: Design, producedBy: SynthesisProducer): Found {
    confirm(isValid(this.problem, design), "the design keeps every rule");
    return { design: renumbered(this.problem, design), cost: costOf(this.problem, design), producedBy };
  }

  private keep(level: Level, found: Found): void {
    this.best[level] = found;
    if (found.cost < this.bounds[level]) this.bounds[level] = this.simpleBounds[level];
  }
}
