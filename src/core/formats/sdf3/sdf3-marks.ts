/**
 * SDF3 XML has no capacities, no ban on overlap and no fractions. The writer models them with extra channels and a
 * finer unit of time, and marks what it did with these attributes so that the reader can undo it. Other tools skip them.
 */
export const MARKS = {
  namespace: "xmlns:flowfront",
  /** On the root: every time in the file is the model's multiplied by this. */
  timeScale: "flowfront:timeScale",
  /** On the root: what token sizes are counted in. In a file without marks, that is bits. */
  sizeUnit: "flowfront:sizeUnit",
  /** On a reverse channel: the channel whose free room it holds. */
  roomOf: "flowfront:roomOf",
  /** On a self-loop that only keeps an actor from overlapping itself. */
  noOverlap: "flowfront:noOverlap",
  x: "flowfront:x",
  y: "flowfront:y",
} as const;

export const MARKS_NAMESPACE = "urn:flowfront";
