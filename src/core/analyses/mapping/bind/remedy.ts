// Analyses that place single firings refuse other rates, and graphs with too many firings. `bind` takes both.
import { Refusal } from "../../../model/errors";
import type { Row } from "../../row";

function withRemedy(error: unknown): unknown {
  if (!(error instanceof Refusal)) return error;
  const { code, message, remedy } = error;
  const isTooMany = code === "too-large" && !remedy && /firings|dependences|expansion/.test(message);
  if (code !== "not-homogeneous" && !isTooMany) return error;
  const advice = isTooMany ? `${message} Bind whole actors instead.` : `${message.slice(0, -1)}, or bind whole actors.`;
  return new Refusal(code, advice, { ...remedy, analysis: "bind" });
}

export function offeringBind<Options, Result>(row: Row<Options, Result>): Row<Options, Result> {
  return {
    ...row,
    run: (...inputs) =>
      row.run(...inputs).catch((error: unknown) => {
        throw withRemedy(error);
      }),
  };
}
