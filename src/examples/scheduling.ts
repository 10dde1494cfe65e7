import { withSection } from "../core/model/section";
import { SCHEDULE } from "../core/model/sections/scheduling";
import { type Example, graph } from "./example";
import {
  allPoleLattice,
  elliptic,
  fir,
  grayMarkel,
  jaumann,
  normalizedLattice,
  secondOrderSection,
} from "./scheduling-filters";

const THESIS = "Shatnawi, Compile-time scheduling of digital signal processing data flow graphs";
const WANG = "Wang and Hu, Multiprocessor implementation of real-time DSP algorithms";

const ring = (name: string, [a, b, c]: readonly number[]) =>
  graph(
    name,
    [
      ["a", a, 0, 150],
      ["b", b, 190, 0],
      ["c", c, 380, 150],
    ],
    [
      ["a", "b"],
      ["b", "c"],
      ["c", "a", 1, 1, 2],
    ],
    true,
  );

export const SCHEDULING_EXAMPLES: readonly Example[] = [
  {
    id: "second-order-section",
    summary: "Twelve steps of work in a period of 3. Four processors do it without one idle step.",
    source: THESIS,
    view: "schedule",
    model: secondOrderSection(),
  },
  {
    id: "jaumann",
    summary: "Three processors reach period 16. Two need only one step more.",
    source: WANG,
    view: "schedule",
    model: jaumann(),
  },
  {
    id: "all-pole-lattice",
    summary: "Three processors reach period 14, but the least delay takes a fourth.",
    source: THESIS,
    view: "schedule",
    model: allPoleLattice(4),
  },
  {
    id: "elliptic",
    summary: "Its work would fit on three processors at period 16, yet its cycles force a fourth.",
    source: THESIS,
    view: "schedule",
    model: elliptic(),
  },
  {
    id: "fir",
    summary: "No feedback, so enough processors reach any period.",
    view: "schedule",
    model: fir(16),
  },
  {
    id: "gray-markel",
    summary: "A lattice with two multipliers in each stage: eight processors at period 7.",
    source: WANG,
    view: "schedule",
    model: grayMarkel(6),
  },
  {
    id: "normalized-lattice",
    summary: "A lattice of rotations: fourteen processors at period 6.",
    source: WANG,
    view: "schedule",
    model: normalizedLattice(6),
  },
  {
    id: "ring-of-twos",
    summary: "Only two actors run at any time, yet it takes three processors. Unfolded twice, it takes two.",
    view: "schedule",
    model: ring("Ring that will not pack", [2, 2, 2]),
  },
  {
    id: "folded-chart",
    summary: "Its saved chart runs c before b. That is wrong as it stands, and right after a retiming.",
    source: "After Chiang and Dung, Verification of dataflow scheduling",
    view: "verify",
    model: withSection(ring("Chart that needs retiming", [1, 2, 1]), SCHEDULE, {
      period: 4,
      unfolding: 1,
      slots: [
        { actor: "a", copy: 0, processor: 0, start: 0 },
        { actor: "c", copy: 0, processor: 0, start: 1 },
        { actor: "b", copy: 0, processor: 0, start: 2 },
      ],
    }),
  },
];
