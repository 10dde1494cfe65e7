import { columns } from "../../../text/columns";
import { withDecimal } from "../../../text/numbers";
import { names } from "../../options";
import { analysis } from "../../row";
import { sensitivity } from "./sensitivity";

export const sensitivityRow = analysis({
  question: "How much slack has each actor, and what would one more token or slot bring?",
  options: { actors: names("ACTOR", "rate only these actors"), channels: names("CHANNEL", "rate only these channels") },
  run: sensitivity,
  examples: ["graph.xml", "graph.xml --actors vld,mc"],
  report: ({ period, slack, channels }) => [
    `Period ${withDecimal(period)}`,
    ...columns([["actor", "slack"], ...Object.entries(slack)]),
    ...columns([
      ["channel", "step", "period with more tokens", "with more room"],
      ...Object.entries(channels).map(([id, { step, moreTokens, moreRoom }]) => [
        id,
        step,
        moreTokens,
        moreRoom ?? "-",
      ]),
    ]),
  ],
  csvFields: ["period", "slack", "channels"],
  figures: [],
  table: null,
  file: null,
});
