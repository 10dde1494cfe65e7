import { remembering } from "../classroom/analyses";
import type { Assignment } from "../classroom/assignment";
import type { Received } from "../classroom/collecting";
import { type Marked, mark } from "../classroom/marking";
import { ANALYSES } from "../core/analyses/table";
import type { Analyse } from "../lessons/goal";

const freshAnalyse = (): Analyse => remembering((name, model, options) => ANALYSES[name].run(model, options));

/** A worker keeps its results from batch to batch, since many students draw the same numbers. */
let analyse = freshAnalyse();

export async function markBatch(assignment: Assignment, batch: readonly Received[]): Promise<Marked[]> {
  const rows: Marked[] = [];
  for (const received of batch) rows.push(await mark(assignment, received, analyse));
  // What failed for lack of time or of a solver gets another try.
  if (rows.some(({ marks }) => marks.some(({ status }) => status === "unmarked"))) analyse = freshAnalyse();
  return rows;
}
