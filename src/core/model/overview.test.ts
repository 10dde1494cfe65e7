import { expect, test } from "vitest";
import { modelOf } from "../../testing/models";
import { autoLayout } from "../figures/auto-layout";
import { randomModel } from "../graph/random-model";
import { bundledView } from "./channel-bundles";
import { inOverview, overviewOf, subsystemsByConnections } from "./overview";

const range = (count) => Array.from({ length: count }, (_, index) => index);
const graphOf = (ids, channels) => modelOf(Object.fromEntries(ids.map((id) => [id, 1])), channels);

/** Cliques of six in a ring. Their actors are numbered in turn, so the names give nothing away. */
function ringOfCliques(count) {
  const name = (clique, member) => `n${member * count + (clique % count)}`;
  const channels = range(count).flatMap((clique) => [
    ...range(6).flatMap((to) => range(to).map((from) => `${name(clique, from)}>${name(clique, to)}`)),
    `${name(clique, 5)}>${name(clique + 1, 0)}`,
    `${name(clique + 1, 1)}>${name(clique, 5)} tokens=1`,
  ]);
  const cliques = range(count).map((clique) => range(6).map((member) => name(clique, member)));
  return {
    model: graphOf(
      range(6 * count).map((index) => `n${index}`),
      channels,
    ),
    cliques,
  };
}

test("closely connected actors are found as groups, and too many groups merge without being split", () => {
  const { model, cliques } = ringOfCliques(5);
  const found = subsystemsByConnections(model);
  expect(found.map(({ actors }) => actors)).toEqual(cliques);
  expect(found[0].id).toBe("Around n25");
  const many = ringOfCliques(40);
  const merged = subsystemsByConnections(many.model);
  expect(merged.length).toBeLessThanOrEqual(12);
  for (const clique of many.cliques)
    expect(merged.some(({ actors }) => clique.every((id) => actors.includes(id)))).toBe(true);
});

test("a star, a clique and unconnected actors are divided too", () => {
  const ids = range(30).map((index) => `n${index}`);
  const star = ids.slice(1).map((id) => `n0>${id}`);
  const clique = range(30).flatMap((to) => range(to).map((from) => `n${from}>n${to}`));
  for (const channels of [star, clique, []]) expect(subsystemsByConnections(graphOf(ids, channels))).toHaveLength(12);
});

test("an overview has few boxes, and accounts for every actor and every channel between them", () => {
  for (const model of range(8).map((seed) => randomModel(seed, { actors: 80, extraChannels: 20 * seed }))) {
    const subsystems = subsystemsByConnections(model).map((own) => ({ ...own, collapsed: true }));
    const { model: shown, boxOf, bundles } = bundledView({ ...model, subsystems }, true);
    expect([shown.actors.length > 1, shown.actors.length <= 12, boxOf.size]).toEqual([true, true, 80]);
    const between = model.channels.filter(({ from, to }) => boxOf.get(from) !== boxOf.get(to));
    expect([...bundles.values()].flat().sort()).toEqual(between.map(({ id }) => id).sort());
  }
});

test("channels in both directions are one line, and the author's own subsystems come first", async () => {
  const { model, cliques } = ringOfCliques(4);
  const linesOf = async (graph) => bundledView(inOverview(graph, await overviewOf(graph, autoLayout)), true).model;
  const { channels } = await linesOf(model);
  expect(channels.map(({ bundleSize, isTwoWay }) => [bundleSize, isTwoWay])).toEqual(range(4).map(() => [2, true]));
  const subsystems = [
    { id: "all", actors: [] },
    { id: "first", parent: "all", actors: cliques[0] },
    { id: "rest", parent: "all", actors: cliques.slice(1).flat() },
  ];
  expect((await linesOf({ ...model, subsystems })).actors.map(({ id }) => id)).toEqual(["first", "rest"]);
});
