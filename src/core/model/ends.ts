// The actors at which data enters and leaves a graph.
import { isSelfLoop, type Model } from "./model";
import { IO, peekSection } from "./section";

/** The model's `io`. Without it, the first actor that no other feeds, and the last that feeds no other. */
export function endsOf(model: Model): { readonly input: string; readonly output: string } | undefined {
  const ids = model.actors.map(({ id }) => id);
  const io = peekSection(model, IO);
  if (io && ids.includes(io.input) && ids.includes(io.output)) return io;
  if (ids.length === 0) return undefined;
  const between = model.channels.filter((channel) => !isSelfLoop(channel));
  const [fed, feeding] = [new Set(between.map(({ to }) => to)), new Set(between.map(({ from }) => from))];
  return {
    input: ids.find((id) => !fed.has(id)) ?? ids[0],
    output: ids.findLast((id) => !feeding.has(id)) ?? ids[ids.length - 1],
  };
}
