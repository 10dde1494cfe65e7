// Numbers as people read them.
import { decimalSuffix, type Ratio } from "../model/ratio";

export const withDecimal = (ratio: Ratio): string => `${ratio} ${decimalSuffix(ratio)}`.trimEnd();

/** Five digits or more, unless they are part of a name, in quotes, or follow a decimal point. */
const LONG_NUMBER = /(?<![\p{L}\p{N}_.#"-])\d{5,}(?![\p{L}\p{N}_])/gu;

/** The text, cut where its long numbers take a comma. */
export function cutAtThousands(text: string): string[] {
  const cuts = [...text.matchAll(LONG_NUMBER)].flatMap(({ 0: digits, index }) =>
    [...digits.matchAll(/\B(?=(\d{3})+$)/g)].map((cut) => index + cut.index),
  );
  return [0, ...cuts].map((from, part) => text.slice(from, cuts.at(part)));
}

/** "period 5,094,212,000", for a figure, whose axes group their digits too. */
export const withThousands = (text: string): string => cutAtThousands(text).join(",");
