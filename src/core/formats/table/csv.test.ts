import { expect, test } from "vitest";
import { toCsv, unguard } from "./csv";

test("formulas stay text, and numbers stay numbers", () => {
  expect(toCsv([["=1+1", "+a", "-b", "@c", -3, "a-b"]])).toBe("'=1+1,'+a,'-b,'@c,-3,a-b\n");
});

test("quotes what would split a cell or a row", () => {
  expect(
    toCsv([
      ['a"];', "x;=1", "1,2", "two\nlines"],
      [undefined, true],
    ]),
  ).toBe('"a""];","x;=1","1,2","two\nlines"\n,true\n');
});

test.each(["=1", "'=1", "''-", "'plain"])("the guard comes off %s exactly", (name) => {
  expect(unguard(toCsv([[name]]).trim())).toBe(name);
});
