// No other format has formulas, paces or history. Their writers get the values, and the user is told what that changes.
import { hasFormula } from "../model/formulas/written";
import { idsOf, type Model } from "../model/model";
import { type Exported, noteOn } from "./source";

function plainModel(model: Model): Model {
  return {
    ...model,
    actors: model.actors.map(({ formulas: _formulas, pace: _pace, ...actor }) => actor),
    channels: model.channels.map(({ formulas: _formulas, history = 0, ...channel }) =>
      channel.capacity === undefined ? channel : { ...channel, capacity: channel.capacity - history },
    ),
  };
}

function notesOn({ actors, channels }: Model): string[] {
  const withHistory = channels.filter(({ history }) => history);
  return [
    ...noteOn(
      "This format has no formulas, so it holds their present values, for",
      idsOf([...actors, ...channels].filter(hasFormula)),
    ),
    ...noteOn(
      "This format has no paces, so the graph may run faster in it. Left out the pace of",
      idsOf(actors.filter(({ pace }) => pace !== undefined)),
    ),
    ...noteOn(
      "This format has no history. To keep the timing, it holds the capacity less the history for",
      idsOf(withHistory.filter(({ capacity }) => capacity !== undefined)),
    ),
    ...noteOn(
      "This format has no history, so buffers sized from it will lack the history of",
      idsOf(withHistory.filter(({ capacity }) => capacity === undefined)),
    ),
  ];
}

export function inPlainNumbers(write: (model: Model) => Exported): (model: Model) => Exported {
  return (model) => {
    if (model.format === 1) return write(model);
    const { text, notes } = write(plainModel(model));
    return { text, notes: [...notesOn(model), ...notes] };
  };
}
