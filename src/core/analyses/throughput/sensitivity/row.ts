import type { Model } from "../../../model/model";
import { INFINITY, type Ratio } from "../../../model/ratio";
import { unitsOf } from "../../../model/units";
import { channelNamer } from "../../../text/channels";
import { columns } from "../../../text/columns";
import { names } from "../../options";
import { analysis } from "../../row";
import { timeWithRatio } from "../throughput/sentences";
import { type Sensitivity, sensitivity } from "./sensitivity";

function sensitivityLines({ period, slack, channels }: Sensitivity, model: Model): string[] {
  const time = (ratio: Ratio): string => (ratio === INFINITY ? ratio : timeWithRatio(ratio, unitsOf(model)));
  const channelName = channelNamer(model);
  return [
    `Period ${time(period)}`,
    ...columns([["actor", "slack"], ...Object.entries(slack).map(([id, ratio]) => [id, time(ratio)])]),
    ...columns([
      ["channel", "step", "period with more tokens", "with more room"],
      ...Object.entries(channels).map(([id, { step, moreTokens, moreRoom }]) => [
        channelName(id),
        step,
        time(moreTokens),
        moreRoom ? time(moreRoom) : "-",
      ]),
    ]),
  ];
}

export const sensitivityRow = analysis({
  question: "How much slack has each actor, and what would one more token or slot bring?",
  options: { actors: names("ACTOR", "rate only these actors"), channels: names("CHANNEL", "rate only these channels") },
  run: sensitivity,
  examples: ["graph.xml", "graph.xml --actors vld,mc"],
  report: sensitivityLines,
  csvFields: ["period", "slack", "channels"],
  figures: [],
  table: null,
  file: null,
});
