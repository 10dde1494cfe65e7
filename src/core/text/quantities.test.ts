import { expect, test } from "vitest";
import { bytesText, rateText, timeText } from "./quantities";

test("a time is a decimal with its unit, or else a simple ratio", () => {
  expect(timeText("10000/3", { time: "us" })).toBe("3.33 ms");
  expect(timeText("1/1000", { time: "s" })).toBe("1 ms");
  expect(timeText("1200", { time: "cycles" })).toBe("1,200 cycles");
  expect(["7/2", "332046", "22543/13230"].map((ratio) => timeText(ratio, {}))).toEqual(["7/2", "332046", "≈ 1.7"]);
});

test("rates and sizes take the prefix that suits", () => {
  expect(["44100", "22050", "1/3"].map(rateText)).toEqual(["44.1 kHz", "22.05 kHz", "0.333 Hz"]);
  expect([1, 640, 12_700].map(bytesText)).toEqual(["1 byte", "640 bytes", "12.4 KiB"]);
});
