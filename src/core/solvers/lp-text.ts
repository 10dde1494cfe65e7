// The CPLEX LP format, which nearly every solver reads.
import type { Milp } from "./milp";

/** A name in the format has few characters to choose from. The number keeps it unique, and the comment readable. */
const symbolOf = (name: string, index: number): string =>
  `x${index}_${name.replace(/[^A-Za-z0-9]+/g, "_").slice(0, 40)}`;

const comment = (text: string): string => `\\ ${text.replace(/[^ -~]|[\\*]/g, "?").slice(0, 200)}`;

const TERMS_PER_LINE = 4;

export function lpText({ variables, rows, objective, isContradictory }: Milp, title: string): string {
  const symbols = variables.map(({ name }, index) => symbolOf(name, index));
  const written = (factors: ReadonlyMap<number, number>): string =>
    [...factors]
      .map(([variable, factor], place) => {
        const gap = place > 0 && place % TERMS_PER_LINE === 0 ? "\n   " : " ";
        return `${gap}${factor < 0 ? "-" : "+"} ${Math.abs(factor)} ${symbols[variable]}`;
      })
      .join("");
  const relations = rows.flatMap(({ factors, lower, upper }) => {
    if (lower === upper) return `${written(factors)} = ${lower}`;
    return [
      ...(lower > -Infinity ? [`${written(factors)} >= ${lower}`] : []),
      ...(upper < Infinity ? [`${written(factors)} <= ${upper}`] : []),
    ];
  });
  const bound = (value: number): string => (Number.isFinite(value) ? String(value) : value < 0 ? "-inf" : "+inf");
  // Not every reader takes a constant in the objective, or a program without rows. A variable fixed at 1 serves both.
  return [
    comment(title),
    "Minimize",
    ` objective: ${objective.constant} one${written(objective.factors)}`,
    "Subject To",
    " unity: one = 1",
    ...(isContradictory ? [" contradiction: one = 0"] : []),
    ...relations.map((relation, index) => ` r${index}:${relation}`),
    "Bounds",
    ...variables.map(
      ({ lower, upper }, index) => ` ${bound(lower)} <= ${symbols[index]} <= ${bound(Math.max(lower, upper))}`,
    ),
    "General",
    ...symbols.filter((_, index) => variables[index].isInteger).map((symbol) => ` ${symbol}`),
    "End",
    "",
  ].join("\n");
}
