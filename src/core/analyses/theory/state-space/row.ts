import { channelNamer } from "../../../text/channels";
import { columns } from "../../../text/columns";
import { analysis } from "../../row";
import { FILE_SIZE } from "../firing-columns";
import { whatRuns, whatStatesShow } from "./sentences";
import { MOST_DRAWN_STATES, stateChain } from "./state-chain";
import { stateSpace } from "./state-space";

export const stateSpaceRow = analysis({
  question: "Which states does the self-timed execution pass through?",
  options: {},
  run: stateSpace,
  examples: ["graph.xml"],
  report: (space, model) => [
    whatStatesShow(space),
    ...columns([
      ["state", "time", ...space.channels.map(channelNamer(model)), "running"],
      ...space.states.map((state, index) => [index, state.time, ...state.tokens, whatRuns(state)]),
    ]),
    ...(space.cycle ? [`Then back to state ${space.cycle.from}.`] : []),
  ],
  csvFields: ["period", "states.length", "whole"],
  figures: [
    {
      title: "States",
      draw: (space) => (space.states.length <= MOST_DRAWN_STATES ? stateChain(space, FILE_SIZE.width) : undefined),
    },
  ],
  table: null,
  file: null,
});
