// What a storage total counts. Every view and report counts all channels but the self-loops, which hold an actor's
// state and are no buffers: in tokens, or in bytes through each channel's token size and the model's unit of size.
import { sum } from "../../graph/integers";
import { type ById, isSelfLoop, lookUp, type Model } from "../../model/model";
import { grouped } from "../../model/ratio";
import { bitsInSizeUnit, unitsOf } from "../../model/units";
import { counted } from "../../text/counts";
import { bytesText } from "../../text/quantities";

/** The unit of a size in a result. People see all but tokens as bytes. */
export type SizeUnit = "token" | "bit" | "byte" | "word";

export const sizeUnitOf = (model: Model, weighted = false): SizeUnit =>
  weighted ? (unitsOf(model).size ?? "word") : "token";

/** Whether the model says anything about the size of its tokens. */
export const hasTokenSizes = (model: Model): boolean =>
  unitsOf(model).size !== undefined || model.channels.some(({ tokenSize }) => tokenSize !== 1);

/** For the methods that always weigh by token size: the model on which they count tokens. */
export function withUnitTokens(model: Model): Model {
  if (model.channels.every(({ tokenSize }) => tokenSize === 1)) return model;
  return { ...model, channels: model.channels.map((channel) => ({ ...channel, tokenSize: 1 })) };
}

/** The size of these capacities, or else of the model's own. Infinite if a channel is unbounded. */
export function storageOf({ channels }: Model, weighted = false, capacities?: ById<number>): number {
  return sum(
    channels.map((channel) => {
      const capacity = lookUp(capacities, channel.id) ?? channel.capacity ?? Infinity;
      return isSelfLoop(channel) ? 0 : capacity * (weighted ? channel.tokenSize : 1);
    }),
  );
}

export const shownUnit = (unit: SizeUnit): string => (unit === "token" ? "tokens" : "bytes");

/** The size in `shownUnit`. */
export const shownSize = (size: number, unit: SizeUnit): number =>
  unit === "token" ? size : (size * bitsInSizeUnit({ size: unit })) / 8;

/** "38 tokens", "640 bytes" or "12,700 bytes". */
export const exactSizeText = (size: number, unit: SizeUnit): string =>
  counted(shownSize(size, unit), unit === "token" ? "token" : "byte");

/** "38 tokens", "640 bytes" or "12.4 KiB". */
export const sizeText = (size: number, unit: SizeUnit): string =>
  unit === "token" ? exactSizeText(size, unit) : bytesText(shownSize(size, unit));

/** Capacities counted both ways. */
export interface Storage {
  readonly tokens: number;
  readonly bytes: number;
}

export function storageBothWays(model: Model, capacities: ById<number>): Storage {
  return {
    tokens: storageOf(model, false, capacities),
    bytes: shownSize(storageOf(model, true, capacities), sizeUnitOf(model, true)),
  };
}

/** "38 tokens", or "12.4 KiB in 96 tokens". */
export function storageText({ tokens, bytes }: Storage, weighted: boolean): string {
  return `${weighted ? `${bytesText(bytes)} in ` : ""}${counted(tokens, "token")}`;
}

/** How far a size that is not proved least can be from the least. */
export function whatGapIsLeft(size: number, bound: number, unit: SizeUnit): string {
  const percent = Math.ceil((1000 * (size - bound)) / size) / 10;
  return `the least is ${exactSizeText(bound, unit)} or more, a gap of ${grouped(shownSize(size - bound, unit))} (${percent}%)`;
}
