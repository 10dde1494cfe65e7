// The classic filters, built from their equations.
import type { Model } from "../core/model/model";
import { validateModel } from "../core/model/validate";

/**
 * One operation each: "y = a + b" is an adder, and "y = k * a" a multiplier by a constant. A prime is a delay of one
 * sample. `in` is the filter's input, which comes from outside the graph.
 */
type Equations = readonly string[];

/** The column and row of each operation in the drawing. */
type Layout = (id: string) => readonly [column: number, row: number];

const PITCH = { x: 130, y: 100 };

function grid(...rows: string[]): Layout {
  const cells = rows.map((row) => row.split(/ +/));
  return (id) => {
    const row = cells.findIndex((ids) => ids.includes(id));
    return [cells[row].indexOf(id), row];
  };
}

/** Repeats the places of one stage, by the letters of each name, `width` columns apart. */
function repeated(width: number, places: Readonly<Record<string, ReturnType<Layout>>>): Layout {
  return (id) => {
    const [letters, stage] = id.split(/(\d+)/);
    return [Number(stage) * width + places[letters][0], places[letters][1]];
  };
}

function filter(
  name: string,
  multiply: number,
  layout: Layout,
  equations: Equations,
  io?: { input: string; output: string },
): Model {
  const operations = equations.map((equation) => {
    const [id, , left, operator, right] = equation.split(" ");
    return { id, isProduct: operator === "*", operands: operator === "*" ? [right] : [left, right] };
  });
  return validateModel({
    name,
    actors: operations.map(({ id, isProduct }) => ({
      id,
      time: isProduct ? multiply : 1,
      type: isProduct ? "mul" : "add",
      position: { x: layout(id)[0] * PITCH.x, y: layout(id)[1] * PITCH.y },
    })),
    channels: operations.flatMap(({ id, operands }) =>
      operands
        .map((operand) => ({ from: operand.replaceAll("'", ""), to: id, tokens: operand.split("'").length - 1 }))
        .filter(({ from }) => from !== "in"),
    ),
    ...(io && { io }),
  });
}

const stages = (order: number, stage: (i: number) => Equations): string[] =>
  Array.from({ length: order }, (_, index) => stage(index + 1)).flat();
const block = (text: string): string[] => text.trim().split(/\s*[;\n]\s*/);

export const secondOrderSection = (): Model =>
  filter(
    "Second-order section",
    2,
    grid("u  .  .  w  .  v  y", ".  a1 .  .  .  b1 .", ".  .  .  .  .  .  .", "a2 .  .  .  .  .  b2"),
    block(`
      u = in + a2; w = u + a1; a1 = k * w'; a2 = k * w''
      b1 = k * w'; b2 = k * w''; v = w + b1; y = v + b2`),
    { input: "u", output: "y" },
  );

/** A fourth-order wave digital filter. Its four states are `b1` to `b4`. */
export const jaumann = (): Model =>
  filter(
    "Jaumann filter",
    5,
    grid("b1 a2 a5 a4 a6 b4", "m1 a1 m3 m2 m4 a7", ".  b2 b3 a3 a8 y"),
    block(`
      a1 = b1' + b2'; m1 = k * a1; b1 = in + m1; a2 = a1 + b1
      a3 = in + b3'; m2 = k * a3; a4 = m2 + b3'; a5 = a2 + a4; m3 = k * a5; b3 = m3 + a4; b2 = a5 + b3
      a6 = in + b4'; m4 = k * a6; a7 = in + m4; b4 = a6 + a7; a8 = a3 + a4; y = a7 + a8`),
  );

/** With one multiplier in each stage. */
export function allPoleLattice(order: number): Model {
  const stage = (i: number): Equations => {
    const [forward, backward] = [i === order ? "in" : `f${i}`, i === 1 ? "f0'" : `g${i - 1}'`];
    const upward = i === order ? [] : [`g${i} = m${i} + ${backward}`];
    return [`d${i} = ${forward} + ${backward}`, `m${i} = k * d${i}`, `f${i - 1} = ${forward} + m${i}`, ...upward];
  };
  return filter(
    "All-pole lattice",
    5,
    repeated(-2, { d: [0, 1], m: [1, 1], f: [-1, 0], g: [1, 2] }),
    stages(order, (i) => stage(order + 1 - i)),
    { input: `d${order}`, output: "f0" },
  );
}

/** The fifth-order elliptic wave filter, with its signals numbered as in Shatnawi's thesis. */
export const elliptic = (): Model =>
  filter(
    "Fifth-order elliptic filter",
    2,
    grid(
      ".  n5 .  n14 n15 .   .   .   n26 n34 n33",
      "n3 n6 n2 n13 n12 n17 .   n25 n24 n27 n35",
      ".  n4 n7 n9  n11 n19 n20 n23 n28 n30 n31",
      ".  .  n8 n10 n16 n18 n22 n21 .   n29 n32",
    ),
    block(`
      n2 = in + n4'; n11 = n2 + n12'; n17 = n11 + n20'; n28 = n29' + n35'; n22 = n17 + n28
      n18 = k * n22; n16 = n11 + n18; n21 = k * n22; n23 = n21 + n28; n19 = n16 + n22; n20 = n19 + n23
      n10 = n11 + n16; n8 = k * n10; n7 = n2 + n8; n6 = n2 + n7; n5 = k * n6; n3 = in + n5; n4 = n3 + n7
      n9 = n7 + n16; n13 = n9 + n15'; n14 = k * n13; n15 = n14 + n15'; n12 = n13 + n15
      n25 = n23 + n28; n26 = k * n25; n27 = n26 + n35'; n34 = n27 + n35'; n33 = k * n34; n35 = n27 + n33
      n24 = n23 + n27; n30 = n24 + n32'; n31 = k * n30; n32 = n31 + n32'; n29 = n30 + n32`).sort(
      (one, other) => Number.parseInt(one.slice(1), 10) - Number.parseInt(other.slice(1), 10),
    ),
    { input: "n2", output: "n33" },
  );

/** With symmetric coefficients, so two samples are added before each multiplier. */
export const fir = (taps: number): Model =>
  filter(
    `FIR filter, ${taps} taps`,
    2,
    repeated(1, { pair: [0, 0], tap: [0, 1], sum: [0, 2] }),
    stages(taps / 2, (i) => [
      `pair${i} = in + in${"'".repeat(taps + 1 - 2 * i)}`,
      `tap${i} = k * pair${i}`,
      ...(i === 1 ? [] : [`sum${i} = tap${i} + ${i === 2 ? "tap1" : `sum${i - 1}`}`]),
    ]),
  );

/** A lattice of forward signals f and backward signals g, with a ladder that sums the weighted g. */
function latticeLadder(
  name: string,
  order: number,
  layout: Layout,
  stage: (i: number, f: string, g: string) => Equations,
): Model {
  return filter(`${name}, order ${order}`, 2, layout, [
    "y0 = k * f0",
    ...stages(order, (i) => [
      ...stage(i, i === order ? "in" : `f${i}`, i === 1 ? "f0'" : `g${i - 1}'`),
      `v${i} = k * g${i}`,
      `y${i} = y${i - 1} + v${i}`,
    ]),
  ]);
}

export const grayMarkel = (order: number): Model =>
  latticeLadder(
    "Gray-Markel lattice",
    order,
    repeated(-1.8, { f: [0, 0], p: [2.2, 1], q: [1.2, 1], g: [0.4, 2], v: [0.4, 3], y: [1.3, 3.7] }),
    (i, f, g) => [`p${i} = k * ${g}`, `f${i - 1} = ${f} + p${i}`, `q${i} = k * f${i - 1}`, `g${i} = ${g} + q${i}`],
  );

/** Each stage is a rotation, by four multipliers. */
export const normalizedLattice = (order: number): Model =>
  latticeLadder(
    "Normalized lattice",
    order,
    repeated(-2, { f: [0, 0], cf: [1, 0], sf: [0.3, 1], sg: [1.4, 1], g: [0, 2], cg: [1, 2], v: [0, 3], y: [1, 3.7] }),
    (i, f, g) => [
      `cf${i} = k * ${f}`,
      `sg${i} = k * ${g}`,
      `f${i - 1} = cf${i} + sg${i}`,
      `sf${i} = k * ${f}`,
      `cg${i} = k * ${g}`,
      `g${i} = sf${i} + cg${i}`,
    ],
  );
