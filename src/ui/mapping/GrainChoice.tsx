import type { ReactNode } from "react";
import { Segments } from "../controls/Choices";
import { chooseGrain, useGrain } from "./grain";

const GRAINS = [
  ["actors", "Whole actors"],
  ["firings", "Single firings"],
] as const;

export function GrainChoice(): ReactNode {
  return <Segments label="What to place" options={GRAINS} value={useGrain()} onChange={chooseGrain} />;
}
