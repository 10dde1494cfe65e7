import { graph, inLine } from "../../examples/example";
import type { Lesson } from "./lesson";
import { square } from "./processors";

const RING = graph(
  "Lesson: expanding a ring",
  inLine(260, { a: 2, b: 3 }),
  [
    ["a", "b", 2, 3],
    ["b", "a", 3, 2, 4],
  ],
  true,
);

/** Two routes from a to c, and a short cut between them. */
const crossed = (name: string, shortCut: number) =>
  graph(name, square({ a: 1, b: 1, c: 1, d: 1 }), [
    ["a", "b", 2, 1],
    ["b", "c", 1, 2],
    ["a", "d", 3, 1],
    ["d", "c", 1, 3],
    ["b", "d", shortCut, 2],
  ]);

export const MATHEMATICS_LESSONS: readonly Lesson[] = [
  {
    id: "topology",
    title: "The topology matrix and its rank",
    paragraphs: [
      "The *topology matrix* Γ has a row for each channel and a column for each actor. An entry says how one firing of that actor changes the tokens on that channel. If a writes 2 and b reads 5, the row has 2 under a, −5 under b, and 0 elsewhere.",
      "Multiply Γ by a list q of firing counts, and you get what each channel gains. So all the balance equations together are Γq = 0.",
      "The *rank* of Γ is the number of rows that are left once you have struck out, one at a time, every row that follows from those still there. In a connected graph of n actors, a tree of n − 1 channels fixes all ratios of firings, so the rank is at least n − 1. If every other channel agrees, it stays n − 1 and the graph is consistent. If one does not, it is n, and only q = 0 is left.",
    ],
    steps: [
      {
        id: "matrix",
        goal: "topology-matrix",
        start: graph(
          "Lesson: a topology matrix",
          [
            ["a", 1, 0, 0],
            ["b", 1, 180, -110],
            ["c", 1, 360, 0],
          ],
          [
            ["a", "b", 2, 3],
            ["b", "c", 1, 2],
            ["a", "c", 1, 3],
          ],
        ),
      },
      {
        id: "rank",
        goal: "rank",
        text: "There are five rows. How many are independent?",
        start: crossed("Lesson: five rows", 3),
      },
      { id: "changed", goal: "rank", text: "One rate has changed.", start: crossed("Lesson: one rate changed", 1) },
    ],
  },
  {
    id: "expansion",
    title: "The single-rate expansion",
    paragraphs: [
      "A graph is *single-rate* if all its rates are 1. Any consistent graph has an *expansion* that is: it has one actor for each firing of an iteration, and an edge wherever one firing makes a token that another takes.",
      "Tokens arrive in order, so only the last token that a firing takes matters. If a writes 2 and b reads 5, the first firing of b needs token 5, and the third firing of a makes it.",
      "Initial tokens are read first. They count as the last ones made in earlier iterations, and an edge's *delay* says how many iterations back. Count each delay as that many tokens, and the largest cycle ratio of the expansion is the period. The price is size: an iteration may have millions of firings.",
    ],
    steps: [
      {
        id: "chain",
        goal: "expansion",
        start: graph("Lesson: expanding a channel", inLine(260, { a: 1, b: 1 }), [["a", "b", 4, 3]]),
      },
      {
        id: "ring",
        goal: "expansion",
        hidden: ["period", "cause"],
        text: "The four initial tokens were made by b in the iteration before.",
        start: RING,
      },
      { id: "period", goal: "period", text: "Follow the edges that you have just found round a cycle.", start: RING },
    ],
  },
  {
    id: "max-plus",
    title: "Max-plus algebra",
    paragraphs: [
      "A firing starts at the maximum of the times at which its inputs are there, and ends at that plus its own time. *Max-plus algebra* uses max where ordinary algebra adds, and + where it multiplies. In it, the timing of a graph is linear.",
      "List the times at which the initial tokens are there as a vector x. One iteration later they are back, at times Ax. The entry of A in row i and column j is the time of the longest path from token j to token i. If there is no path it is −∞, which a maximum ignores.",
      "In the long run, each multiplication by A adds the same amount on average. That is the *eigenvalue* of A: the largest mean of a cycle of entries. It is the period.",
    ],
    steps: [
      {
        id: "ring",
        goal: "max-plus",
        text: "Each token is named after its channel.",
        start: graph(
          "Lesson: two tokens on a ring",
          inLine(260, { a: 3, b: 4 }),
          [
            ["a", "b", 1, 1, 1],
            ["b", "a", 1, 1, 1],
          ],
          true,
        ),
      },
      {
        id: "coupled",
        goal: "max-plus",
        text: "Here b waits for both tokens.",
        start: graph(
          "Lesson: two coupled cycles",
          inLine(200, { a: 2, b: 3, c: 5 }),
          [
            ["a", "b"],
            ["b", "a", 1, 1, 1],
            ["b", "c"],
            ["c", "b", 1, 1, 1],
          ],
          true,
        ),
      },
    ],
  },
  {
    id: "state-space",
    title: "The state space",
    paragraphs: [
      "The *state* of a self-timed execution is the tokens on each channel, and the time left of each running firing. Nothing else decides what happens next, so each state has exactly one successor.",
      "With a capacity on every channel there are only so many states, and one must come back. The states before it are the *transient*. From there on the run goes round one cycle for ever. All these states are the *state space*.",
      "The period is the time of one turn of that cycle, divided by the iterations in it. This method needs no expansion, but a long transient makes it slow.",
    ],
    steps: [
      {
        id: "transient",
        goal: "recurrence",
        start: graph("Lesson: a short transient", inLine(260, { a: 2, b: 3 }), [["a", "b", 1, 1, 0, 2]]),
      },
      {
        id: "rates",
        goal: "recurrence",
        text: "Keep count of the free room too.",
        start: graph("Lesson: states with rates", inLine(260, { a: 1, b: 2 }), [["a", "b", 2, 3, 0, 4]]),
      },
    ],
  },
];
