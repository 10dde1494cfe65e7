import type { Model } from "../core/model/model";
import { validateModel } from "../core/model/validate";

export interface Example {
  readonly id: string;
  readonly summary: string;
  readonly source?: string;
  /** The view that it was chosen to show. */
  readonly view: string;
  readonly model: Model;
}

type Rate = number | number[];
export type ActorRow = [id: string, time: number | number[], x: number, y: number];
export type ChannelRow = [from: string, to: string, produce?: Rate, consume?: Rate, tokens?: number, capacity?: number];

export function graph(name: string, actors: ActorRow[], channels: ChannelRow[], autoConcurrency = false): Model {
  return validateModel({
    name,
    autoConcurrency,
    actors: actors.map(([id, time, x, y]) => ({ id, time, position: { x, y } })),
    channels: channels.map(([from, to, produce, consume, tokens, capacity]) => ({
      from,
      to,
      produce,
      consume,
      tokens,
      capacity,
    })),
  });
}

export const inLine = (pitch: number, times: Record<string, number>): ActorRow[] =>
  Object.entries(times).map(([id, time], place) => [id, time, place * pitch, 0]);
