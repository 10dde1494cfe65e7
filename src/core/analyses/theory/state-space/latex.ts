import type { Ratio } from "../../../model/ratio";
import { nameTex, ratioTex, alignedTex } from "../latex";
import type { StateSpace } from "./state-space";

export function quotientTex(time: Ratio, divisor: Ratio, result: Ratio): string {
  return `\\frac{${ratioTex(time)}}{${ratioTex(divisor)}} = ${ratioTex(result)}`;
}

export function statesTex({ states }: StateSpace): string {
  return alignedTex(
    states.map(({ time, tokens, running }, index) => {
      const firings = running.map(
        ({ actor, count, remaining }) =>
          `${count > 1 ? `${count} \\times ` : ""}${nameTex(actor)}\\colon ${ratioTex(remaining)}`,
      );
      return `s_{${index}} = ((${tokens.join(", ")}), \\{${firings.join(",\\ ")}\\}) && t = ${ratioTex(time)}`;
    }),
  );
}
