import { expect, test } from "vitest";
import { withThousands } from "./numbers";

test.each([
  ["Period 5094212000; none is below 12345.", "Period 5,094,212,000; none is below 12,345."],
  ["1/238083 or 100000/3", "1/238,083 or 100,000/3"],
  ["12345.678901", "12,345.678901"],
])("long numbers are grouped in %s", (text, expected) => expect(withThousands(text)).toBe(expected));

test.each(["", "period 1056", "28,022 tokens", 'actor "12345"', "channel_29610, fir-12345, a#10000 and 48000Hz"])(
  "short numbers and names stay in '%s'",
  (text) => expect(withThousands(text)).toBe(text),
);
