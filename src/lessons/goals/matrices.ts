// Goals about the two matrices of a graph: the topology matrix, and the max-plus matrix of its timing.
import { type BalanceEquation, topologyEntry } from "../../core/analyses/theory/balance/balance";
import type { InitialToken } from "../../core/analyses/theory/max-plus/max-plus";
import { compile } from "../../core/graph/net";
import { refuseAbove } from "../../core/model/limits";
import type { Model } from "../../core/model/model";
import { displayName } from "../../core/model/names";
import { parseFraction, type Ratio, toFraction } from "../../core/model/ratio";
import { counted } from "../../core/text/counts";
import { type Form, type GoalSpec, Hint, type Setting } from "../goal";
import { faultless, oneField, TEXT, textIn, wholeIn } from "./checks";
import { phaseRules, timingRules } from "./facts";
import { balanceSteps, shortened } from "./workings";

const MOST_COLUMNS = 6;

function grid(rows: readonly string[], columns: readonly string[]): Form {
  return { columns, rows: rows.map((label) => ({ label, cells: columns.map(() => TEXT) })) };
}

const withPlainMinus = (text: string): string => text.replace(/^[−–]/, "-").replace(/^\+/, "");

async function topologyOf({ start, analyse }: Setting): Promise<{ equation: BalanceEquation; row: number[] }[]> {
  const { equations } = await analyse("balance", start, {});
  return equations.map((equation) => ({ equation, row: start.actors.map(({ id }) => topologyEntry(equation, id)) }));
}

export const topologyMatrix: GoalSpec = {
  title: "Write the topology matrix",
  editable: [],
  hides: ["theory"],
  view: "game",
  task: () => "Write the topology matrix.",
  facts: (start) => [
    `Tokens written count as positive, and tokens read as negative${phaseRules(start).length > 0 ? ", over one round of phases" : ""}. An empty cell is 0.`,
  ],
  form({ actors, channels }) {
    refuseAbove(MOST_COLUMNS, actors.length, "For this goal, the number of actors");
    return grid(
      channels.map(({ id }) => displayName(id)),
      actors.map(({ id }) => id),
    );
  },
  async judge(attempt) {
    for (const [index, { equation, row }] of (await topologyOf(attempt)).entries()) {
      const given = row.map((_, column) => Number(withPlainMinus(textIn(attempt.answer, index, column))));
      const wrong = row.findIndex((entry, column) => entry !== given[column]);
      if (wrong < 0) continue;
      const { id } = attempt.start.actors[wrong];
      const role = id === equation.from ? "writes to it" : id === equation.to ? "reads from it" : "does not touch it";
      throw new Hint(`Look again at ${id} in the row of ${displayName(equation.channel)}: it ${role}.`, {
        channels: [equation.channel],
      });
    }
    return "Each row times the repetition vector is that channel's balance equation.";
  },
  key: async (setting) =>
    `The rows are ${(await topologyOf(setting)).map(({ row }) => `(${row.join(", ")})`).join(", ")}.`,
  async solution(setting) {
    const rows = await topologyOf(setting);
    const steps = rows.map(
      ({ equation: { channel, from, to, produce, consume }, row }) =>
        `On ${displayName(channel)}, ${from} writes ${produce} and ${to} reads ${consume}, so its row is (${row.join(", ")}).`,
    );
    return { work: { answer: rows.map(({ row }) => row.map(String)) }, steps: shortened(steps) };
  },
};

async function rankOf({ start, analyse }: Setting): Promise<{ value: number; reason: string }> {
  const { rank: value } = await analyse("balance", start, {});
  const solutions = start.actors.length - value;
  const reason = `With ${counted(start.actors.length, "actor")} and ${counted(solutions, "independent solution")} of the balance equations, the rank is ${start.actors.length} − ${solutions} = ${value}.`;
  return { value, reason };
}

export const rank: GoalSpec = {
  title: "Find the rank",
  editable: [],
  hides: ["repetition", "period", "cause"],
  view: "game",
  task: () => "What is the rank of the topology matrix?",
  facts: phaseRules,
  form: () => oneField("Rank"),
  async judge(attempt) {
    const given = wholeIn(textIn(attempt.answer), 0, "the rank");
    const { value, reason } = await rankOf(attempt);
    if (given === value) return reason;
    if (given > attempt.start.actors.length)
      throw new Hint("The rank is at most the number of columns, one for each actor.");
    throw new Hint(
      given < value
        ? "More rows than that are independent."
        : "Fewer rows than that are independent: some follow from the others.",
    );
  },
  key: async (setting) => (await rankOf(setting)).reason,
  async solution(setting) {
    const { value, reason } = await rankOf(setting);
    return {
      work: { answer: [[String(value)]] },
      steps: [...(await balanceSteps(setting.start, setting.analyse)), reason],
    };
  },
};

/** All that counts as an initial token, with its name in the form. */
function initialTokensOf(model: Model): (InitialToken & { readonly label: string })[] {
  const { arcs } = compile(model);
  refuseAbove(
    MOST_COLUMNS,
    arcs.reduce((total, { tokens }) => total + tokens, 0),
    "For this goal, the number of tokens, free places and bans on overlap",
  );
  return arcs.flatMap(({ kind, channel, from, tokens }) => {
    const owner = channel < 0 ? model.actors[from].id : model.channels[channel].id;
    const name = kind === "data" ? displayName(owner) : `${kind} of ${displayName(owner)}`;
    return Array.from({ length: tokens }, (_, index) => ({
      kind,
      owner,
      place: index + 1,
      label: tokens > 1 ? `${name} #${index + 1}` : name,
    }));
  });
}

async function timingMatrix({ start, analyse }: Setting) {
  const { matrix } = faultless(await analyse("max-plus", start, {}));
  const tokens = initialTokensOf(start);
  const places = tokens.map(
    ({ kind, owner, place }) =>
      matrix?.tokens.findIndex((token) => token.kind === kind && token.owner === owner && token.place === place) ?? -1,
  );
  if (!matrix || tokens.length === 0 || matrix.tokens.length !== tokens.length || places.includes(-1))
    throw new Hint("This goal needs a graph with initial tokens and without phases.");
  const rows = places.map((row) => places.map((column) => matrix.rows[row][column]));
  return { labels: tokens.map(({ label }) => label), rows, eigenvalue: matrix.eigenvalue };
}

const MINUS_INFINITY = /^(-\s*(∞|inf|infinity)?|ε)?$/i;
const entryText = (entry: Ratio | null): string => entry ?? "−∞";

export const maxPlusMatrix: GoalSpec = {
  title: "Write the max-plus matrix",
  editable: [],
  hides: ["period", "cause"],
  view: "game",
  task: () =>
    "Write the max-plus matrix. An entry is the time of the longest path from the column's token to the row's token, in one iteration.",
  facts: (start) => [
    ...timingRules(start),
    "Where the row's token does not wait for the column's, the entry is −∞: leave it empty.",
  ],
  form(start) {
    const labels = initialTokensOf(start).map(({ label }) => label);
    return grid(labels, labels);
  },
  async judge(attempt) {
    const { labels, rows, eigenvalue } = await timingMatrix(attempt);
    for (const [row, entries] of rows.entries())
      for (const [column, entry] of entries.entries()) {
        const text = withPlainMinus(textIn(attempt.answer, row, column));
        if (entry === null ? MINUS_INFINITY.test(text) : parseFraction(text)?.equals(toFraction(entry))) continue;
        throw new Hint(`Look again at the way from the token of ${labels[column]} to that of ${labels[row]}.`);
      }
    return `Its eigenvalue is ${entryText(eigenvalue)}, the largest mean of a cycle of entries.`;
  },
  key: async (setting) =>
    `The rows are ${(await timingMatrix(setting)).rows.map((row) => `(${row.map(entryText).join(", ")})`).join(", ")}.`,
  async solution(setting) {
    const { labels, rows, eigenvalue } = await timingMatrix(setting);
    const lines = rows.map(
      (row, index) =>
        `${labels[index]} is back at max(${row.flatMap((entry, column) => (entry === null ? [] : `${labels[column]} + ${entry}`)).join(", ")}), so its row is (${row.map(entryText).join(", ")}).`,
    );
    return {
      work: { answer: rows.map((row) => row.map(entryText)) },
      steps: [
        "Let each token's name stand for the time at which it is there, and add the times along the longest path from it.",
        ...lines,
        `The eigenvalue is ${entryText(eigenvalue)}.`,
      ],
    };
  },
};
