// The data behind a figure, as rows for a spreadsheet.
import { approximate, type Ratio } from "../model/ratio";

export type Rows = (string | number)[][];

export interface ResultTable {
  readonly title: string;
  /** The first row is the header. */
  readonly rows: () => Rows;
}

export const table = (title: string, header: string[], body: () => Rows): ResultTable => ({
  title,
  rows: () => [header, ...body()],
});

// A spreadsheet would read the fraction 7/2 as a date, so the exact period goes in two columns.
export const PERIOD = ["period", "period numerator", "period denominator"];

export function periodCells(period: Ratio): (string | number)[] {
  const [top, bottom = "1"] = period.split("/");
  return [approximate(period), top, bottom];
}

export const yesOrNo = (holds: boolean): string => (holds ? "yes" : "no");
