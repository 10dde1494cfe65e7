import { expect, test } from "vitest";
import { LESSONS } from "../lessons/course/course";
import { withTerms } from "./glossary";
import { TERMS } from "./terms";

test("the manual's glossary has the same entries; `vitest --update` rewrites it", async () => {
  const entries = TERMS.map(({ name, definition }) => `- **${name}**: ${definition}\n`).join("");
  const opening = "In a lesson, point at a term with a dotted line under it, or tap it, to see the same definition.";
  await expect(`# Glossary\n\n${opening}\n\n${entries}`).toMatchFileSnapshot("../../docs/glossary.md");
});

test("each word belongs to one term, and the terms are in order", () => {
  const words = TERMS.flatMap(({ name, forms = [] }) => [name, ...forms]).map((word) => word.toLowerCase());
  expect(words).toEqual([...new Set(words)]);
  const names = TERMS.map(({ name }) => name);
  expect(names).toEqual(names.toSorted((one, other) => one.localeCompare(other, "en")));
});

test("every term that a lesson introduces is defined", () => {
  const passages = LESSONS.flatMap(({ paragraphs }) => paragraphs.flatMap(withTerms));
  expect(passages.filter(({ text }) => text.includes("*"))).toEqual([]);
  expect(passages.filter(({ isIntroduced }) => isIntroduced).map(({ term }) => term?.name)).toEqual(
    expect.arrayContaining(["slack", "slot"]),
  );
});

test("a term is marked once, as a whole word, and the longest wins", () => {
  const passages = withTerms("The clock period is no periodic slack; *slack* of a token, a period and a period. 2*a*b");
  expect(passages.filter(({ term }) => term).map(({ text }) => text)).toEqual(["clock period", "slack", "period"]);
  expect(passages.map(({ text }) => text).join("")).toContain("slack; slack of a token, a period and a period. 2*a*b");
});
