import type { Model } from "../../model/model";

/** What `--out` writes for the analyses that have an integer program. */
export const lpFile = <Result>(write: (model: Model, result: Result) => string) => ({
  help: "write the integer program, in LP format",
  text: (result: Result, model: Model): string => write(model, result),
});
