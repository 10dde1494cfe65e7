import { search } from "../row";
import { choice, names } from "../options";
import { LOOP_METHODS, loopedSchedule } from "./looped-schedule/looped-schedule";

export const LOOPING_ANALYSES = {
  "looped-schedule": search(
    "With each actor's code written once, which loops keep the buffers small, and what is the C?",
    {
      method: choice(LOOP_METHODS, "loops with counters, or with fixed counts"),
      order: names("ACTOR", "write the actors in this order"),
    },
    loopedSchedule,
  ),
};
