// Settings that name one element's field, as "time:fft" and "capacity:in" do, where others name a parameter.
import type { Actor, Channel, Model } from "../model";
import type { Parameters } from "./parameters";
import { writtenElement } from "./written";

export const timeSetting = (actor: string): string => `time:${actor}`;
export const capacitySetting = (channel: string): string => `capacity:${channel}`;

export const isFieldSetting = (name: string): boolean => /^(time|capacity):/.test(name);

export const fieldSettingsOf = ({ actors, channels }: Model): string[] => [
  ...actors.map(({ id }) => timeSetting(id)),
  ...channels.map(({ id }) => capacitySetting(id)),
];

/** Not yet validated. A value takes the place of the field's formula. */
export function withFieldSettings(model: Model, values: Parameters): object {
  const set = (element: Actor | Channel, field: string, name: string): object =>
    Object.hasOwn(values, name)
      ? { ...(model.format === 2 ? writtenElement(element) : element), [field]: values[name] }
      : element;
  return {
    ...model,
    actors: model.actors.map((actor) => set(actor, "time", timeSetting(actor.id))),
    channels: model.channels.map((channel) => set(channel, "capacity", capacitySetting(channel.id))),
  };
}
