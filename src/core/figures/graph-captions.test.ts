import { expect, test } from "vitest";
import { modelOf } from "../../testing/models";
import { rateCaption, timeCaption } from "./graph-captions";

test("repeated phases are written as the fields take them, and never as a product", () => {
  const model = modelOf({ a: [8, 8, 8, 8], b: 1 }, ["a>b 2,2,2,2:1"]);
  expect(timeCaption(model, model.actors[0], {})).toBe("4×8");
  expect(rateCaption(model, model.channels[0], "produce")).toBe("4×2");
});
