import { BEHAVIOUR_LESSONS } from "./behaviour";
import { HARDWARE_LESSONS } from "./hardware";
import type { Lesson } from "./lesson";
import { PROCESSOR_LESSONS } from "./processors";
import { SPEED_LESSONS } from "./speed";
import { STORAGE_LESSONS } from "./storage";

export const CHAPTERS: Readonly<Record<string, readonly Lesson[]>> = {
  "How a graph runs": BEHAVIOUR_LESSONS,
  "How fast it runs": SPEED_LESSONS,
  "What it stores": STORAGE_LESSONS,
  "On several processors": PROCESSOR_LESSONS,
  "In hardware": HARDWARE_LESSONS,
};

export const LESSONS: readonly Lesson[] = Object.values(CHAPTERS).flat();
