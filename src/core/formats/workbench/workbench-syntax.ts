// What the reader and the writers of Workbench text agree on.

/** Letters of any script, without the blocks of punctuation, arrows and spaces. */
const LETTER = String.raw`A-Za-z_\xc0-\u167f\u1681-\u1fff\u3040-\ufdff`;
export const IDENTIFIER = String.raw`[${LETTER}][\d${LETTER}]*`;

/** To the Workbench these start comments. To us they say what its syntax cannot. */
export const COMMENT_MARKS = {
  /** `//@alias a_b "a b"`: the name that an identifier stands for. */
  alias: "//@alias",
  /** Before an actor without channels. */
  actor: "//@actor",
  /** After a reverse channel, with the name of the channel whose free room it holds. */
  roomOf: "//@room-of",
  /** After a self-loop that only keeps an actor from overlapping itself. */
  noOverlap: "//@no-overlap",
} as const;

export const ANNOTATIONS = {
  produce: "production rate",
  consume: "consumption rate",
  tokens: "initial tokens",
  tokenSize: "token size",
  id: "name",
} as const;
