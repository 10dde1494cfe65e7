import { expect, test } from "vitest";
import { fakeClock } from "../../../../testing/clock";
import { withTimeLimit } from "../../../search/budget";
import { rationed } from "./rationed";

test("checks take a ninth of a limited search, and none of one without a limit", () => {
  const clock = fakeClock(0);
  const checksIn = (milliseconds) => {
    let checks = 0;
    const keepUp = rationed(() => {
      clock.time += 10;
      checks++;
    });
    for (const end = clock.time + milliseconds; clock.time < end; clock.time++) keepUp();
    return checks;
  };
  expect([withTimeLimit(10, () => checksIn(900)), checksIn(900)]).toEqual([10, 0]);
});
