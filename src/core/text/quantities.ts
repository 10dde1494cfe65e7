// Times, rates and sizes as people read them: a decimal with its unit. Without a unit, an exact ratio stays as it is.
import { approximate, grouped, INFINITY, type Ratio } from "../model/ratio";
import { secondsIn, type Units } from "../model/units";

type Scale = readonly (readonly [size: number, unit: string])[];

const SECONDS: Scale = [
  [1, "s"],
  [1e-3, "ms"],
  [1e-6, "µs"],
  [1e-9, "ns"],
];
const HERTZ: Scale = [
  [1e9, "GHz"],
  [1e6, "MHz"],
  [1e3, "kHz"],
  [1, "Hz"],
];
const BYTES: Scale = [
  [2 ** 30, "GiB"],
  [2 ** 20, "MiB"],
  [2 ** 10, "KiB"],
];

/** Three significant digits, or up to four where those are the whole number, as in 44.1, 22.05 and 1,129. */
function rounded(value: number): string {
  const longer = Number(value.toPrecision(4));
  const isWhole = Math.abs(longer - value) <= 1e-12 * Math.abs(value);
  return grouped(isWhole ? longer : Math.abs(value) >= 100 ? Math.round(value) : Number(value.toPrecision(3)));
}

function scaled(value: number, scale: Scale): string {
  const [size, unit] = scale.find(([least]) => Math.abs(value) >= least * (1 - 1e-12)) ?? scale[scale.length - 1];
  return `${rounded(value / size)} ${unit}`;
}

/** "µs" for the "us" of a file. */
export const unitName = (unit: string): string => (unit === "us" ? "µs" : unit);

/** A class wants 7/2, and nobody wants 22543/13230. */
const isSimple = (ratio: Ratio): boolean => /^-?(\d+|\d{1,3}\/\d{1,2})$/.test(ratio);

/** "3.33 ms", "1,200 cycles", "7/2" or "≈ 1.7". The ratio is in the model's unit. Show it too, beside or on hover. */
export function timeText(ratio: Ratio, units: Units): string {
  if (ratio === INFINITY) return "∞";
  const value = approximate(ratio);
  if (units.time === "cycles") return `${rounded(value)} ${value === 1 ? "cycle" : "cycles"}`;
  const seconds = secondsIn(units)?.valueOf();
  if (seconds !== undefined) return value === 0 ? "0" : scaled(value * seconds, SECONDS);
  return isSimple(ratio) ? ratio : `≈ ${rounded(value)}`;
}

/** "44.1 kHz", from events a second. */
export const rateText = (perSecond: Ratio): string =>
  perSecond === INFINITY ? "∞" : scaled(approximate(perSecond), HERTZ);

/** "640 bytes" or "12.4 KiB". */
export function bytesText(bytes: number): string {
  return bytes < 1024 ? `${grouped(bytes)} ${bytes === 1 ? "byte" : "bytes"}` : scaled(bytes, BYTES);
}

/** "= 12.8 µs" or "≈ 20.8 µs", to stand after a formula. */
export function equalsText(ratio: Ratio, units: Units): string {
  const text = timeText(ratio, units);
  const value = approximate(ratio);
  const isExact =
    text === ratio || Number(value.toPrecision(4)) === value || (units.time === "cycles" && Number.isInteger(value));
  return `${isExact ? "=" : "≈"} ${text.replace("≈ ", "")}`;
}

/** The unit in which `timeText` would give a time of this length, and how many of the model's units make one of it. */
export function unitForLength(length: number, time: NonNullable<Units["time"]>): { name: string; size: number } {
  const seconds = secondsIn({ time })?.valueOf();
  if (seconds === undefined) return { name: time, size: 1 };
  const [size, name] = SECONDS.find(([least]) => length * seconds >= least) ?? SECONDS[SECONDS.length - 1];
  return { name, size: Number((size / seconds).toPrecision(3)) };
}

/** "Period (µs)", for an axis or a column of plain numbers. */
export const titleWithUnit = (title: string, { time }: Units): string =>
  time ? `${title} (${unitName(time)})` : title;
