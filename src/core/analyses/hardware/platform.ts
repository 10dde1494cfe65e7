// The platform section with its references resolved and its defaults filled in.
import type { Edge } from "../../graph/edge-list";
import { compile } from "../../graph/net";
import { expandToSingleRate, singleRateNet } from "../../graph/single-rate";
import { Refusal } from "../../model/errors";
import { exact } from "../../model/limits";
import type { Model } from "../../model/model";
import { peekSection, readSection } from "../../model/section";
import { type Fault, isFault } from "../../graph/faults";
import { prepareTimed } from "../../graph/timing";
import { actorsFinder, demand, finderOf } from "./references";
import { type ImplementationRow, PLATFORM } from "../../model/sections/hardware";

export interface Resource {
  readonly id: string;
  readonly count: number;
  readonly cost: number;
  readonly reconfigure: number;
}

/** One way to build one actor. A resource or link that it does not have is −1. */
export interface Candidate {
  readonly id: string;
  readonly resource: number;
  readonly link: number;
  readonly time: number;
  readonly interval: number;
  /** 0 without a resource. */
  readonly units: number;
  readonly cost: number;
  /** The cost with that of the units. */
  readonly price: number;
  /** From an input channel to an output channel. */
  readonly paths: readonly (Edge & { readonly time: number })[];
}

export interface Link {
  readonly id: string;
  readonly cost: number;
  readonly portCost: number;
  readonly portStep: number;
}

export interface Transfer {
  readonly id: string;
  readonly link: number;
  readonly time: number;
  readonly cost: number;
  readonly from?: readonly string[];
  readonly to?: readonly string[];
}

export interface Platform {
  readonly model: Model;
  readonly channels: readonly (Edge & { readonly tokens: number })[];
  readonly resources: readonly Resource[];
  readonly links: readonly Link[];
  /** For each actor; never empty. */
  readonly candidates: readonly (readonly Candidate[])[];
  /** For each channel. */
  readonly transfers: readonly (readonly Transfer[])[];
}

export interface PlatformOptions {
  readonly library?: string;
  readonly expand?: boolean;
}

export const DEFAULT_IMPLEMENTATION = "default";

export function librariesOf(model: Model): string[] {
  return [...new Set(peekSection(model, PLATFORM)?.implementations?.flatMap(({ library }) => library ?? []))];
}

/** Checks the section against any graph. The times mean something only where `platformOf` accepts the graph. */
export function readPlatform(model: Model, library?: string): Platform {
  const { resources = [], implementations = [], links = [], transfers = [] } = readSection(model, PLATFORM) ?? {};
  const net = compile(model);
  const channels = net.arcs.slice(0, model.channels.length).map(({ from, to, tokens }) => ({ from, to, tokens }));
  const [findResource, findLink] = [finderOf("resource", resources), finderOf("link", links)];
  const [findRow, findChannel] = [finderOf("implementation", implementations), finderOf("channel", model.channels)];
  const findActors = actorsFinder(model);
  finderOf("transfer", transfers);

  const resolve = (row: ImplementationRow): ((actor: number) => Candidate) => {
    const owner = `Implementation "${row.id}"`;
    const resource = row.resource === undefined ? -1 : findResource(owner, row.resource);
    const link = row.link === undefined ? -1 : findLink(owner, row.link);
    const [units, cost] = [resource < 0 ? 0 : (row.units ?? 1), row.cost ?? 0];
    const price = exact(cost + units * (resources[resource]?.cost ?? 0), `The price of "${row.id}"`);
    const paths = (row.paths ?? []).map(({ from, to, time }) => {
      const path = { from: findChannel(owner, from), to: findChannel(owner, to), time };
      demand(row.actor !== undefined, owner, "only a row for one actor can have path times");
      demand(model.channels[path.from].to === row.actor, owner, `"${from}" is not an input of "${row.actor}"`);
      demand(model.channels[path.to].from === row.actor, owner, `"${to}" is not an output of "${row.actor}"`);
      return path;
    });
    return (actor) => {
      const time = row.time ?? net.times[actor][0];
      return { id: row.id, resource, link, time, interval: row.interval ?? time, units, cost, price, paths };
    };
  };

  const own = model.actors.map((): Candidate[] => []);
  const ofType = new Map<string | undefined, ((actor: number) => Candidate)[]>();
  for (const row of implementations) {
    const owner = `Implementation "${row.id}"`;
    demand((row.actor === undefined) !== (row.type === undefined), owner, "it needs an actor or a type, but not both");
    const served = row.actor === undefined ? [] : findActors(owner, row.actor);
    const build = resolve(row);
    if (library !== undefined && (row.library ?? library) !== library) continue;
    for (const actor of served) own[actor].push(build(actor));
    if (row.type !== undefined) ofType.set(row.type, [...(ofType.get(row.type) ?? []), build]);
  }
  const plain = [resolve({ id: DEFAULT_IMPLEMENTATION })];

  const byChannel = channels.map((): Transfer[] => []);
  for (const { id, channel, link, time = 0, cost = 0, from, to } of transfers) {
    const owner = `Transfer "${id}"`;
    for (const row of [...(from ?? []), ...(to ?? [])]) if (row !== DEFAULT_IMPLEMENTATION) findRow(owner, row);
    const over = link === undefined ? -1 : findLink(owner, link);
    byChannel[findChannel(owner, channel)].push({ id, link: over, time, cost, from, to });
  }

  return {
    model,
    channels,
    resources: resources.map(({ id, count = Infinity, cost = 0, reconfigure = 0 }) => ({
      id,
      count,
      cost,
      reconfigure,
    })),
    links: links.map(({ id, cost = 0, portCost = 0, portStep = 1 }) => ({ id, cost, portCost, portStep })),
    candidates: own.map((rows, actor) =>
      rows.length > 0 ? rows : (ofType.get(model.actors[actor].type) ?? plain).map((build) => build(actor)),
    ),
    transfers: byChannel,
  };
}

/** Refuses a graph that is not single-rate with whole times. */
export function platformOf(given: Model, { library, expand }: PlatformOptions): Platform {
  const model = expand ? expandToSingleRate(given).model : given;
  singleRateNet(model);
  const platform = readPlatform(model, library);
  const known = librariesOf(model);
  if (library !== undefined && known.length > 0 && !known.includes(library))
    throw new Refusal("invalid-option", `There is no library "${library}". The platform has: ${known.join(", ")}.`);
  return platform;
}

export function faultOf(model: Model): Fault | undefined {
  const graph = prepareTimed(model);
  return isFault(graph) ? graph : undefined;
}

/** A cycle without tokens, for the analyses to which a capacity is not something to wait for. */
export function tokenFreeCycle(model: Model): Fault | undefined {
  return faultOf({ ...model, channels: model.channels.map(({ capacity: _, ...channel }) => channel) });
}
