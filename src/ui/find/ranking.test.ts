import { expect, test } from "vitest";
import { ranked } from "./ranking";

test("the exact name comes first, then other cases, beginnings, parts and keywords", () => {
  const entries = [
    { title: "x", keywords: "fir" },
    ...["a→fir", "fir2", "FIR", "iir", "fir"].map((title) => ({ title })),
  ];
  expect(ranked(entries, "fir").map(({ title }) => title)).toEqual(["fir", "FIR", "fir2", "a→fir", "x"]);
  expect(ranked(entries, "a->fir")).toEqual([{ title: "a→fir" }]);
});
