import { graph, inLine } from "../../examples/example";
import type { Lesson } from "./lesson";

const LESSONS: readonly Lesson[] = [
  {
    id: "firing",
    title: "Actors, tokens and firing",
    paragraphs: [
      "A dataflow graph describes a computation that never ends, such as a filter on a stream of samples. Each box is an *actor*, a piece of work. Each arrow is a *channel*, a queue that carries data from one actor to another. The dots are *tokens*: data waiting in the queue.",
      "An actor can *fire* when every channel into it holds enough tokens. It then takes them, and puts new ones on every channel out of it. An actor with no input can always fire.",
      "The number at each end of a channel is a *rate*: how many tokens one firing writes or reads there. Where no number is shown, it is 1. Rates never change, which is what *synchronous* means here.",
    ],
    steps: [
      {
        id: "ring",
        goal: "play-iteration",
        text: "Actors that can fire have a ring round them. Click or tap one to fire it.",
        start: graph(
          "Lesson: a first firing",
          [
            ["read", 1, 0, 0],
            ["scale", 1, 260, 0],
            ["write", 1, 130, 130],
          ],
          [
            ["read", "scale"],
            ["scale", "write"],
            ["write", "read", 1, 1, 1],
          ],
        ),
      },
      {
        id: "rates",
        goal: "play-iteration",
        text: "Now with rates. Point at an actor that cannot fire, or tap it, and it says what it lacks.",
        start: graph("Lesson: firing with rates", inLine(190, { sample: 1, pair: 1, send: 1 }), [
          ["sample", "pair", 1, 2],
          ["pair", "send", 3, 1],
        ]),
      },
    ],
  },
  {
    id: "repetition",
    title: "The repetition vector",
    paragraphs: [
      "To run for ever in finite memory, each channel must be read as fast as it is written. If a writes 2 tokens a firing and b reads 5, then a must fire 5 times for every 2 firings of b.",
      "That gives one *balance equation* for each channel: firings of the writer × its rate = firings of the reader × its rate. The smallest positive whole numbers that solve them all are the *repetition vector*, and that many firings are one *iteration*.",
      "To solve them, let one actor fire once and follow the channels, keeping fractions. Then multiply everything by the least number that clears the fractions.",
    ],
    steps: [
      {
        id: "chain",
        goal: "repetition",
        start: graph("Lesson: balancing a chain", inLine(190, { a: 1, b: 1, c: 1 }), [
          ["a", "b", 2, 3],
          ["b", "c", 1, 2],
        ]),
      },
      {
        id: "diamond",
        goal: "repetition",
        text: "There are two ways from a to d, and both must balance.",
        start: graph(
          "Lesson: balancing a diamond",
          [
            ["a", 1, 0, 0],
            ["b", 1, 190, -80],
            ["c", 1, 190, 80],
            ["d", 1, 380, 0],
          ],
          [
            ["a", "b", 3, 2],
            ["a", "c", 1, 4],
            ["b", "d", 1, 2],
            ["c", "d", 3, 1],
          ],
        ),
      },
    ],
  },
  {
    id: "consistency",
    title: "Consistency",
    paragraphs: [
      "A tree of channels can always be balanced. But where two routes join the same actors, each route fixes the ratio of their firings, and the two may disagree. Then the balance equations have no solution but zero, and the graph is *inconsistent*.",
      "Such a graph cannot run for ever in finite memory: tokens pile up somewhere, or run out. Initial tokens only put that off. Play a few rounds of the token game and watch it happen.",
      "To test a cycle, walk round it, whichever way its arrows point. At each channel multiply by the rate where you enter it, and divide by the rate where you leave. The product must come back to 1.",
    ],
    steps: [
      {
        id: "bypass",
        goal: "consistent",
        start: graph(
          "Lesson: a bypass that disagrees",
          [
            ["split", 1, 0, 0],
            ["halve", 1, 180, -110],
            ["mix", 1, 360, 0],
          ],
          [
            ["split", "halve", 1, 2],
            ["halve", "mix", 1, 1],
            ["split", "mix", 1, 1],
          ],
        ),
      },
      {
        id: "feedback",
        goal: "consistent",
        text: "This ring gains tokens on every round.",
        start: graph(
          "Lesson: a ring that gains",
          [
            ["a", 1, 0, 0],
            ["b", 1, 300, 0],
            ["c", 1, 150, 140],
          ],
          [
            ["a", "b", 3, 2],
            ["b", "c", 2, 1],
            ["c", "a", 1, 2, 4],
          ],
        ),
      },
    ],
  },
  {
    id: "deadlock",
    title: "Deadlock and initial tokens",
    paragraphs: [
      "Consistent rates are not enough. On a cycle each actor waits for the one before it, so the cycle needs *initial tokens* to get going. With too few it reaches a *deadlock*: a ring of actors that all wait for each other.",
      "No clever order avoids that. A channel has one reader, so firing one actor never takes anything from another. If one order gets stuck, all do.",
      "A graph is *live* if it can run for ever. One iteration decides it: after that the tokens are back where they began, and the same firings can follow again.",
    ],
    steps: [
      {
        id: "stuck",
        goal: "play-deadlock",
        start: graph(
          "Lesson: running into a deadlock",
          [
            ["a", 1, 0, 0],
            ["b", 1, 300, 0],
            ["c", 1, 150, 140],
          ],
          [
            ["a", "b", 3, 5],
            ["b", "c", 1, 1],
            ["c", "a", 5, 3, 6],
          ],
        ),
      },
      {
        id: "fewest",
        goal: "fewest-tokens",
        text: "There are two cycles here, and each needs its own tokens. It matters where you put them.",
        start: graph("Lesson: the fewest tokens", inLine(200, { a: 1, b: 1, c: 1 }), [
          ["a", "b", 2, 3],
          ["b", "a", 3, 2],
          ["b", "c", 1, 2],
          ["c", "b", 4, 2],
        ]),
      },
    ],
  },
];

/** The period is taught in the next chapter, so these lessons do not show it. */
export const BEHAVIOUR_LESSONS: readonly Lesson[] = LESSONS.map((lesson) => ({
  ...lesson,
  steps: lesson.steps.map((step) => ({
    ...step,
    hidden: step.goal === "fewest-tokens" ? ["period"] : ["period", "cause"],
  })),
}));
