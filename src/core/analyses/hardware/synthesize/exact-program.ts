// The cheapest of all designs, as an integer program of this project's own. It extends the selection program with a
// binary for each actor on each unit. Each two actors that may share a unit get a binary for their order modulo the
// period, whose big-M constraints bind only if they do share one.
import { sum } from "../../../graph/integers";
import { indicesOf, largest } from "../../../graph/lists";
import { refuseAbove } from "../../../model/limits";
import { checkTime } from "../../../search/budget";
import { minus, scaled, type Sum, totalOf } from "../../../solvers/milp";
import { type SynthesisDesign, type SynthesisProblem, renumbered, implementationOf } from "./problem";
import { linkCosts, type BaseProgram, type SynthesisProgram, baseProgram } from "./selection-program";

const MOST_SHARING_ROWS = 200_000;
/** Building a row takes about as long as visiting this many edges. */
const STEPS_PER_ROW = 20;

/** For each resource and actor, a binary for each unit that the actor may hold. */
type Holdings = readonly (readonly (readonly number[])[])[];

function addOrders(
  { milp, chosenValue, starts, stages, durations }: BaseProgram,
  problem: SynthesisProblem,
  holdings: Holdings,
): void {
  const { candidates, resources, period, deadline } = problem;
  const offsetOf = (actor: number): Sum => [
    [1, starts[actor]],
    [-period, stages[actor]],
  ];
  const isInstant = candidates.map((implementations, actor): Sum => {
    if (implementations.every(({ time }) => time > 0)) return [];
    const instant = milp.binary(`instant ${actor}`);
    milp.atLeast([period, [-period, instant]], durations[actor]);
    return [[1, instant]];
  });

  const addPair = (one: number, other: number): void => {
    checkTime(resources.length);
    const common = indicesOf(resources.length).filter(
      (resource) => holdings[resource][one].length * holdings[resource][other].length > 0,
    );
    if (common.length === 0) return;
    const pair = `${one} ${other}`;
    const longestReload = largest(common.map((resource) => resources[resource].reconfigure));
    const reload = milp.real(`reload ${pair}`, 0, longestReload);
    const shares = common.map((resource) => {
      checkTime(STEPS_PER_ROW * holdings[resource][one].length);
      const share = milp.binary(`share ${resources[resource].id} ${pair}`);
      holdings[resource][one].forEach((holds, unit) =>
        milp.atLeast([1, [1, share]], totalOf([holds, holdings[resource][other][unit]])),
      );
      const { reconfigure } = resources[resource];
      if (reconfigure === 0) return share;
      const alike = candidates[one]
        .filter(
          (implementation) =>
            implementation.resource === resource && candidates[other].some(({ id }) => id === implementation.id),
        )
        .map((implementation) => {
          const both = milp.real(`both ${implementation.id} ${pair}`, 0, 1);
          for (const actor of [one, other])
            milp.atLeast(
              chosenValue(actor, ({ id }) => Number(id === implementation.id)),
              [[1, both]],
            );
          return both;
        });
      milp.atLeast([[1, reload]], scaled(reconfigure, minus([[1, share]], totalOf(alike))));
      return share;
    });

    const exempt = [...isInstant[one], ...isInstant[other]];
    if (problem.areExclusive(one, other)) {
      const [together, stageCount] = [milp.binary(`together ${pair}`), Math.floor(deadline / period)];
      for (const [first, second] of [
        [one, other],
        [other, one],
      ])
        milp.atLeast([stageCount, [-stageCount, together], [1, stages[first]]], [[1, stages[second]]]);
      milp.atLeast([longestReload, [-longestReload, together]], [[1, reload]]);
      exempt.push([1, together]);
    }
    const bigM = scaled(period + longestReload, minus([1, ...exempt], totalOf(shares)));
    const distance: Sum = [...minus(offsetOf(other), offsetOf(one)), [period, milp.binary(`order ${pair}`)]];
    milp.atLeast([...distance, ...bigM], [...durations[one], [1, reload]]);
    milp.atLeast([period, ...bigM], [...distance, ...durations[other], [1, reload]]);
  };
  for (const other of candidates.keys()) for (const one of indicesOf(other)) addPair(one, other);
}

/**
 * For each resource and actor, the units that it may choose from. Units are alike, so they are numbered by first use:
 * an actor needs none beyond what it and those before can take.
 */
function unitCounts({ candidates, resources }: SynthesisProblem, maxCost: number): number[][] {
  return resources.map(({ cost }, resource) => {
    let taken = 0;
    return candidates.map((implementations) => {
      checkTime(implementations.length);
      const most = largest(
        implementations.map((implementation) => (implementation.resource === resource ? implementation.units : 0)),
      );
      taken += most;
      return most === 0 ? 0 : Math.min(taken, cost > 0 ? Math.floor(maxCost / cost) : Infinity);
    });
  });
}

const sharingRows = (problem: SynthesisProblem, maxCost: number): number =>
  Math.floor((sum(unitCounts(problem, maxCost).flat()) * problem.candidates.length) / 2);

export const isExactProgramTooLarge = (problem: SynthesisProblem, maxCost: number): boolean =>
  sharingRows(problem, maxCost) > MOST_SHARING_ROWS;

/** No design that costs more than `maxCost` is of interest, which limits the units to choose from. */
export function exactProgram(problem: SynthesisProblem, maxCost: number): SynthesisProgram<SynthesisDesign> {
  const { model, candidates, resources, period } = problem;
  const base = baseProgram(problem);
  const { milp, chosenValue, uses } = base;
  const counts = unitCounts(problem, maxCost);
  refuseAbove(MOST_SHARING_ROWS, sharingRows(problem, maxCost), "The size of the exact program", {
    option: "method",
    value: "list",
  });

  const simultaneous: number[] = [];
  for (const actor of candidates.keys())
    if (!simultaneous.some((other) => problem.areExclusive(actor, other))) simultaneous.push(actor);
  const bought = resources.map(({ id }, resource) =>
    indicesOf(Math.max(0, largest(counts[resource]))).map((unit) => milp.binary(`buy ${id} ${unit}`)),
  );
  const holdings = resources.map(({ id }, resource) => {
    const own = bought[resource];
    const unitsOf = (actor: number, weigh = (_time: number): number => 1): Sum =>
      chosenValue(actor, (implementation) =>
        implementation.resource === resource ? implementation.units * weigh(implementation.time) : 0,
      );
    own.slice(1).forEach((unit, before) => milp.atLeast([[1, own[before]]], [[1, unit]]));
    // Redundant, but it gives the relaxation its bound: the units must have time for the work.
    milp.atLeast(
      scaled(period, totalOf(own)),
      simultaneous.flatMap((actor) => unitsOf(actor, (time) => time)),
    );
    return counts[resource].map((count, actor) => {
      checkTime(STEPS_PER_ROW * count);
      const holds = indicesOf(count).map((unit) => milp.binary(`${model.actors[actor].id} on ${id} ${unit}`));
      holds.forEach((holding, unit) => milp.atLeast([[1, own[unit]]], [[1, holding]]));
      milp.equal(totalOf(holds), unitsOf(actor));
      return holds;
    });
  });
  addOrders(base, problem, holdings);

  const portsOf = (link: number): Sum =>
    bought.flatMap((own, resource) => {
      const ports = own.map((_, unit) => milp.real(`port of ${resources[resource].id} ${unit}`, 0, 1));
      holdings[resource].forEach((holds, actor) => {
        for (const use of uses(link, actor))
          holds.forEach((holding, unit) => milp.atLeast([1, [1, ports[unit]]], [[1, holding], ...use]));
      });
      return totalOf(ports);
    });
  const units = bought.flatMap((own, resource) => scaled(resources[resource].cost, totalOf(own)));
  milp.minimise([...units, ...base.extras, ...linkCosts(base, problem, portsOf)]);

  return {
    milp,
    read: (values) => ({
      ...base.read(values),
      starts: base.starts.map((start) => values[start]),
      units: candidates.map((_, actor) =>
        holdings.flatMap((own) => own[actor].flatMap((holding, unit) => (values[holding] === 1 ? unit : []))),
      ),
    }),
    startFrom: (given) => {
      const design = renumbered(problem, given);
      const held = holdings.flatMap((own, resource) =>
        own.flatMap((holds, actor) =>
          holds.map((holding, unit): [number, number] => [
            holding,
            Number(
              implementationOf(problem, design, actor).resource === resource && design.units[actor].includes(unit),
            ),
          ]),
        ),
      );
      return [...base.startFrom(design), ...held];
    },
  };
}
