import { InvalidArgumentError, Option } from "commander";
import type { OptionHelp } from "../core/analyses/options";
import { hyphenated } from "../core/text/flags";

const numberIn = (text: string): number => (text.trim() === "" ? Number.NaN : Number(text));

export const listIn = (text: string, earlier: string[] | undefined): string[] => [
  ...(earlier ?? []),
  ...text.split(",").filter(Boolean),
];

/** The flags for one option of an analysis, which checks the value itself. */
export function flagsFor(key: string, { kind, help, placeholder }: OptionHelp): Option[] {
  const flag = hyphenated(key);
  if (kind === "switch") return [new Option(`--${flag}`, help), new Option(`--no-${flag}`).hideHelp()];
  if (kind === "off") return [new Option(`--${flag}`).hideHelp(), new Option(`--no-${flag}`, help)];
  const option = new Option(`--${flag} <${placeholder}>`, help);
  if (kind === "number") option.argParser(numberIn);
  if (kind === "list") option.argParser(listIn);
  return [option];
}

export function wholeBetween(least: number, most: number): (text: string) => number {
  return (text) => {
    const value = numberIn(text);
    if (Number.isInteger(value) && value >= least && value <= most) return value;
    throw new InvalidArgumentError(`It must be a whole number from ${least} to ${most}.`);
  };
}

export function chanceIn(text: string): number {
  const value = numberIn(text);
  if (value >= 0 && value <= 1) return value;
  throw new InvalidArgumentError("It must be a number from 0 to 1.");
}
