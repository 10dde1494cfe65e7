import { BEHAVIOUR_LESSONS } from "./behaviour";
import { DESIGN_LESSONS } from "./designs";
import { HARDWARE_LESSONS } from "./hardware";
import type { Lesson } from "./lesson";
import { MATHEMATICS_LESSONS } from "./mathematics";
import { PROCESSOR_LESSONS } from "./processors";
import { SPEED_LESSONS } from "./speed";
import { STORAGE_LESSONS } from "./storage";

export const CHAPTERS: Readonly<Record<string, readonly Lesson[]>> = {
  "How a graph runs": BEHAVIOUR_LESSONS,
  "How fast it runs": SPEED_LESSONS,
  "What it stores": STORAGE_LESSONS,
  "On several processors": PROCESSOR_LESSONS,
  "In hardware": HARDWARE_LESSONS,
  "The mathematics behind it": MATHEMATICS_LESSONS,
  "Real designs": DESIGN_LESSONS,
};

export const LESSONS: readonly Lesson[] = Object.values(CHAPTERS).flat();
