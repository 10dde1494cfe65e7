// Whatever works on the net honours paces. A row that does not is wrapped here, so that it says so in the same way as
// all others: in its result, under its text report, and in the page's frame.
import { isFault } from "../graph/faults";
import { pacedActors, whatIsIgnored, withoutPaces } from "../graph/paces";
import type { Model } from "../model/model";
import type { Row } from "./row";

interface IgnoringOptions {
  /** For a row that keeps the paces of some graphs. */
  readonly unless?: (model: Model) => boolean;
  /** The report is a file, to which no sentence can be added. */
  readonly printsModel?: boolean;
}

/** The actors whose paces this result leaves out. */
export function ignoredPaces(result: object): readonly string[] {
  return "ignoredPaces" in result && Array.isArray(result.ignoredPaces) ? result.ignoredPaces : [];
}

/** The row sees the model without paces, and its result lists those actors as `ignoredPaces`. */
export function ignoringPaces<Options, Result extends object>(
  row: Row<Options, Result>,
  { unless, printsModel }: IgnoringOptions = {},
): Row<Options, Result> {
  const seen = (model: Model): Model => (unless?.(model) ? model : withoutPaces(model));
  const notes = (result: Result): string[] =>
    ignoredPaces(result).length > 0 ? [whatIsIgnored(ignoredPaces(result))] : [];
  return {
    ...row,
    run: async (model, options, context = {}) => {
      const unpaced = seen(model);
      if (unpaced === model) return row.run(model, options, context);
      const noted = (result: Result): Result =>
        isFault(result) ? result : { ...result, ignoredPaces: pacedActors(model) };
      const { progress } = context;
      return noted(
        await row.run(unpaced, options, { ...context, progress: progress && ((best) => progress(noted(best))) }),
      );
    },
    report: (result, model) => [...row.report(result, seen(model)), ...(printsModel ? [] : notes(result))],
    ...(printsModel && { notes }),
    figures: row.figures.map((figure) => ({ ...figure, draw: (result, model) => figure.draw(result, seen(model)) })),
  };
}
