// The capacities that a channel may have, where FIFOs come only in certain depths.
import { Refusal } from "../../model/errors";
import { LIMITS } from "../../model/limits";
import { clipped } from "../../model/names";

const POWERS_OF_TWO = Array.from({ length: 53 }, (_, exponent) => 2 ** exponent);

export interface Depths {
  /** In rising order. */
  readonly allowed: readonly number[];
  /** Powers of two go on as far as numbers do. */
  readonly isEndless: boolean;
}

/** From "pow2", or a list such as "2,4,16". */
export function parseDepths(text: string): Depths {
  if (text.trim() === "pow2") return { allowed: POWERS_OF_TWO, isEndless: true };
  const entries = text.split(",").map((entry) => entry.trim());
  const wrong = entries.find((entry) => !/^0*[1-9]\d*$/.test(entry) || Number(entry) > LIMITS.number);
  if (wrong !== undefined) {
    throw new Refusal(
      "invalid-option",
      `The depths must be pow2, or whole numbers from 1 to 10^12 such as 2,4,16, but one is "${clipped(wrong)}".`,
    );
  }
  return { allowed: [...new Set(entries.map(Number))].sort((one, other) => one - other), isEndless: false };
}
