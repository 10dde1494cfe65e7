import { zlibSync } from "fflate";
import fc from "fast-check";
import { expect, test } from "vitest";
import { Refusal } from "../../model/errors";
import { forRandomModels, modelOf } from "../../../testing/models";
import { decodeLink, encodeLink } from "./link";

const model = modelOf({ "fft_1 & <x> ü": 1, b: "1/3" }, ["b>b tokens=1"]);
const link = encodeLink({ model, view: "pareto" });

function linkOf(content) {
  const data = Buffer.from(zlibSync(Buffer.from(content))).toString("base64url");
  return `graph=1.${data.length}.${data}`;
}

function outcomeOf(fragment, mostBytes?) {
  try {
    return decodeLink(fragment, mostBytes);
  } catch (error) {
    expect(error).toBeInstanceOf(Refusal);
    return error;
  }
}

test("a link holds the model, the view and the exercise", () => {
  forRandomModels(40, { actors: 400 }, (random) => {
    const payload = { model: random, view: "gantt", exercise: { goal: [1, "é"] }, embed: true };
    expect(decodeLink(encodeLink(payload))).toEqual(payload);
  });
});

test("a link of version 1 always opens", () => {
  expect(
    decodeLink(
      "graph=1.107.eJwVyjsKgDAQQMG7vDqNlnsVsViSqIF8IC5ahNxdnHoGpYWYkcHRelFDFod6a_1GtkEKCIrDUonIOneHv7TWmP-wT8eT4otwajVjfkpfGo4",
    ),
  ).toMatchObject({ model: { actors: [{ id: "a", time: 2 }] }, view: "gantt" });
});

test("a link cut anywhere says so", () => {
  for (let length = "graph=".length; length < link.length; length++)
    expect(outcomeOf(link.slice(0, length)).message).toMatch(/cut short/);
});

test("punctuation may follow a link", () => {
  expect(decodeLink(`${link}).`).model).toEqual(model);
});

test("a later version is told apart", () => {
  expect(outcomeOf("graph=2.anything").code).toBe("newer-format");
});

test("inflation and nesting are capped", () => {
  // The "ü" takes two bytes.
  const padded = linkOf(JSON.stringify({ model }).padEnd(1_000_000));
  expect(outcomeOf(padded, 1_000_001).model).toEqual(model);
  expect(outcomeOf(padded, 1_000_000).code).toBe("too-large");
  expect(outcomeOf(linkOf(`{"model":${"[".repeat(5000)}${"]".repeat(5000)}}`)).code).toBe("too-large");
});

test("a changed character never gives another graph", () => {
  fc.assert(
    fc.property(fc.nat(link.length - 1), fc.string({ maxLength: 3 }), (at, text) => {
      const outcome = outcomeOf(link.slice(0, at) + text + link.slice(at + 1));
      expect(outcome instanceof Refusal ? model : outcome.model).toEqual(model);
    }),
    { seed: 1, numRuns: 2000 },
  );
});

test("any content gives a model or a refusal", () => {
  const noise = fc.base64String({ maxLength: 200 }).map((data) => `graph=1.${data.length}.${data}`);
  const content = fc.oneof(fc.json(), fc.record({ model: fc.jsonValue() }).map(JSON.stringify)).map(linkOf);
  fc.assert(
    fc.property(fc.oneof(noise, content), (fragment) => {
      const outcome = outcomeOf(fragment);
      expect(outcome instanceof Refusal || Array.isArray(outcome.model.actors)).toBe(true);
    }),
    { seed: 1, numRuns: 2000 },
  );
});
