import { zipSync } from "fflate";
import { expect, test } from "vitest";
import { readFile, readText } from "../files";
import { refusalOf } from "../testing/files";

const CLEAN = "from,to,produce,consume,tokens,from time,to time\né,b,2,3,,2.5,1\nb,b,,,1000,1,\nlone,,,,,4,\n";

test("empty cells take the defaults, and a row without a target is an actor", () => {
  expect(readText(CLEAN)).toMatchObject({
    model: {
      actors: [{ id: "é", time: 2.5 }, { time: 1 }, { id: "lone", time: 4 }],
      channels: [
        { produce: 2, consume: 3, tokens: 0 },
        { produce: 1, tokens: 1000 },
      ],
    },
    notes: [],
  });
});

const SEMICOLONS = CLEAN.replaceAll(",", ";").replace("2.5", "2,50");

test.each([
  ["semicolons and decimal commas", Buffer.from(SEMICOLONS)],
  ["a title and empty rows", Buffer.from(`Graph of the "mixer";;\n;;\n${SEMICOLONS.replace("\n", "\n;;;\n\n")}`)],
  ["Excel's separator line, in Windows-1252", Buffer.from(`sep=;\r\n${SEMICOLONS.replaceAll("\n", "\r\n")}`, "latin1")],
  ["Excel's Unicode text", Buffer.from(`\ufeff${CLEAN.replaceAll(",", "\t")}`, "utf16le")],
  ["old Mac line ends", Buffer.from(CLEAN.replaceAll("\n", "\r"))],
  ["other spellings of the header", Buffer.from(CLEAN.replace("from time,to time", 'FROM_TIME,"toTime"'))],
  ["a Markdown fence", Buffer.from(`\`\`\`csv\n${CLEAN}\`\`\`\n`)],
  ["full-width digits", Buffer.from(CLEAN.replace("2.5", "２．５"))],
  ["spaces around cells", Buffer.from(CLEAN.replaceAll(",", " , "))],
  ["spaces between thousands", Buffer.from(CLEAN.replace("1000", "1\u00a0000"))],
  ["a repeated header and a comment", Buffer.from(`${CLEAN}${CLEAN.split("\n")[0]}\n# end`)],
])("is the same graph with %s", (_, bytes) => {
  expect(readFile(bytes).model).toEqual(readText(CLEAN).model);
});

test("lists what it assumed and left out", () => {
  expect(readText('Mixer\nto,Remark,from,produce\nA,loud,a,"1,2"\n').notes).toEqual([
    "No execution time was given, so 1 is assumed, for a, A.",
    "Left out what stands above the header: Mixer.",
    "Left out these columns: Remark.",
    "A rate with a comma was read as phases: 1,2.",
    "These look alike, but are different actors: a and A.",
  ]);
});

test.each([
  [
    "from,to,to time\na,b,1\n\nc,b,2",
    /^invalid-model Line 4: Actor "b": "to time" is 2 here, but its time is 1 on line 2/,
  ],
  ["title\r\nfrom,to,consume\r\na,b,0", /^invalid-model Line 3: Channel "a->b": consume must be/],
  ["from,to,from time\na,b,2,5", /^invalid-model Line 2: "5" is in column 4/],
  ['from,to,tokens\na,b,"1,000"', /^invalid-model Line 2: "1,000" in the column "tokens" .* Write 1000\./],
  ["from;to;from time\na;b;1.234", /^invalid-model Line 2: .* Write 1234 or 1,234/],
  ["from;to;produce\na;b;2,0", /^invalid-model Line 2: .* Write 2 or \[2 0\] for phases/],
  ["from;to;produce;from time\na;b;[1 2];2,5", /^invalid-model Line 2: Actor "a" has two phases/],
  ["from,to,tokens\na,,1", /^invalid-model Line 2: .* needs an actor under "to"/],
  ["from,to\n,b", /^invalid-model Line 2: .* column "from"/],
  ["from,to,To\na,b,c", /^invalid-model Line 1: There are two columns "to"/],
  ['from,to\na,b\n"c,d\ne,f', /^unreadable Line 3: Quoted field unterminated/],
  ["source,target\na,b", /^unreadable Line 1: Expected .* columns "from" and "to"/],
])("is refused with line and cause: %#", (text, expected) => {
  expect(refusalOf(text)).toMatch(expected);
});

test("a workbook is refused with what to do instead", () => {
  expect(() => readFile(zipSync({ "xl/workbook.xml": new Uint8Array() }))).toThrow(/Save the sheet as CSV/);
});
