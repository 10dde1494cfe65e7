// The best designs and bounds so far, without sharing and with it. Every design is checked on its way in.
import { sum } from "../../../graph/integers";
import { largest, smallest } from "../../../graph/lists";
import { confirm } from "../../../model/errors";
import { byId } from "../../../model/model";
import { toRatio } from "../../../model/ratio";
import { type RunContext, reporter } from "../../../search/progress";
import { provenance, type StopReason } from "../../../search/provenance";
import { costOf, isValid } from "./check";
import { type SynthesisDesign, type SynthesisProblem, renumbered, type SynthesisOptions } from "./problem";
import { describeDesign, type SynthesisProducer, type SynthesisResult } from "./result";

export type Objective = "selectionCost" | "cost";

interface CheckedDesign {
  readonly design: SynthesisDesign;
  readonly cost: number;
  readonly producedBy: SynthesisProducer;
}

/** Every actor pays for its own implementation, and at least one of them for its units too. */
function simpleBound({ candidates }: SynthesisProblem): number {
  const own = candidates.map((implementations) => smallest(implementations.map(({ cost }) => cost)));
  return (
    sum(own) +
    Math.max(
      0,
      largest(
        candidates.map((implementations, actor) => smallest(implementations.map(({ price }) => price)) - own[actor]),
      ),
    )
  );
}

export class BestDesigns {
  private readonly best: { selectionCost?: CheckedDesign; cost?: CheckedDesign; onePass?: CheckedDesign } = {};
  private readonly simpleBounds: Readonly<Record<Objective, number>>;
  private readonly bounds: Record<Objective, number>;
  private readonly problem: SynthesisProblem;
  private readonly question: SynthesisOptions;
  private readonly report: (isBetter: boolean) => void;

  constructor(problem: SynthesisProblem, question: SynthesisOptions, context: RunContext<SynthesisResult>) {
    this.problem = problem;
    this.question = question;
    this.simpleBounds = {
      selectionCost: sum(
        problem.candidates.map((implementations) => smallest(implementations.map(({ price }) => price))),
      ),
      cost: simpleBound(problem),
    };
    this.bounds = { ...this.simpleBounds };
    this.report = reporter(context, () => this.result());
  }

  design(objective: Objective): SynthesisDesign | undefined {
    return this.best[objective]?.design;
  }

  cost(objective: Objective): number {
    return this.best[objective]?.cost ?? Infinity;
  }

  /** Also true once it is proved that there is no design. */
  isProved(objective: Objective): boolean {
    return this.cost(objective) === this.bounds[objective];
  }

  /** A bound that a checked design refutes is the solver's mistake, and is dropped. */
  raiseBound(objective: Objective, bound: number): void {
    this.bounds[objective] =
      bound > this.cost(objective) ? this.simpleBounds[objective] : Math.max(this.bounds[objective], bound);
    this.report(false);
  }

  offerSelection(design: SynthesisDesign, producedBy: SynthesisProducer): void {
    if (costOf(this.problem, design) >= this.cost("selectionCost")) return;
    const found = this.checked(design, producedBy);
    this.keep("selectionCost", found);
    this.best.onePass = undefined;
    if (found.cost < this.cost("cost") || this.question.method === "one-pass") this.keep("cost", found);
    this.report(true);
  }

  /** At the same cost, a method's own design replaces one made from a preliminary selection. */
  offerDesign(design: SynthesisDesign, producedBy: SynthesisProducer): void {
    const saving = this.cost("cost") - costOf(this.problem, design);
    const replacesPreliminary = this.best.cost?.producedBy === "quick-list" && producedBy !== "quick-list";
    if (saving < 0 || (saving === 0 && !replacesPreliminary)) return;
    this.keep("cost", this.checked(design, producedBy));
    this.report(true);
  }

  /** The paper's pass over the best selection. */
  offerOnePass(design: SynthesisDesign, producedBy: SynthesisProducer): void {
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
    const design = describeDesign(problem, shared.design);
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
      selection: describeDesign(problem, selection.design),
      design,
      ...(onePass && { onePassCost: onePass.cost, onePass: describeDesign(problem, onePass.design) }),
      ...(problem.budgets.length > 0 && { budgets: byId(problem.groups, (group) => toRatio(problem.budgets[group])) }),
      question,
    };
  }

  private checked(design: SynthesisDesign, producedBy: SynthesisProducer): CheckedDesign {
    confirm(isValid(this.problem, design), "the design keeps every rule");
    return { design: renumbered(this.problem, design), cost: costOf(this.problem, design), producedBy };
  }

  private keep(objective: Objective, found: CheckedDesign): void {
    this.best[objective] = found;
    if (found.cost < this.bounds[objective]) this.bounds[objective] = this.simpleBounds[objective];
  }
}
