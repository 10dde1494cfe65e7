// Files just past each limit, for the tests and the benchmark.
import { LIMITS } from "../model/limits";

const lines = (count: number, line: (index: number) => string): string =>
  Array.from({ length: count }, (_, index) => line(index)).join("\n");
const actors = (line: (index: number) => string): string => lines(LIMITS.actors + 1, line);
const channels = (line: string): string => `${line}\n`.repeat(LIMITS.channels + 1);
const nested = (open: string, close: string): string =>
  open.repeat(LIMITS.nesting + 1) + close.repeat(LIMITS.nesting + 1);
const sdf3 = (body: string): string => `<sdf3><applicationGraph><sdf>${body}</sdf></applicationGraph></sdf3>`;
const workbench = (body: string): string => `dataflow graph G {${body}}`;
const preesm = (body: string): string => `<graphml><graph>${body}</graph></graphml>`;
const ABOVE = LIMITS.number + 1;

export const OVERSIZED: Readonly<Record<string, () => string>> = {
  "file size": () => " ".repeat(LIMITS.fileBytes + 1),
  "nesting, JSON": () => `{"actors":${nested("[", "]")}}`,
  "nesting, XML": () => nested("<a>", "</a>"),
  "nesting, DOT": () => `digraph ${nested("{", "}")}`,
  "nesting, YAML": () => `graph: ${nested("[", "]")}`,
  "actors, JSON": () => `{"actors":[${actors((index) => `${index ? "," : ""}{"id":"a${index}"}`)}]}`,
  "actors, XML": () => sdf3(actors((index) => `<actor name="a${index}"/>`)),
  "actors, Workbench": () => workbench(actors((index) => `a --> a${index}`)),
  "actors, table": () => `from,to\n${actors((index) => `a${index},`)}`,
  "actors, DOT": () => `digraph {${actors((index) => `a${index}`)}}`,
  "channels, JSON": () => `{"actors":[],"channels":[${channels('{"from":"a","to":"b"},').slice(0, -2)}]}`,
  "channels, XML": () => sdf3(channels('<channel srcActor="a" dstActor="b"/>')),
  "channels, Workbench": () => workbench(channels("a --> b")),
  "channels, table": () => `from,to\n${channels("a,b")}`,
  "channels, DOT": () => `digraph {${channels("a -> b")}}`,
  "channels, from two DOT subgraphs": () =>
    `digraph { {${lines(LIMITS.actors / 20, String)}} -> {${lines(LIMITS.actors / 20, String)}} }`,
  "number, JSON": () => '{"actors":[{"id":"a"}],"channels":[{"from":"a","to":"a","tokens":1e999}]}',
  "number, Workbench": () => workbench(`a[${ABOVE}] --> b`),
  "number, table": () => `from,to,capacity\na,b,${"9".repeat(400)}`,
  "number, DOT": () => `digraph { a -> b [produce="1,${ABOVE}"] }`,
  "phases, written as repeats": () =>
    `digraph { node [time="${LIMITS.phases}*1"] ${lines(LIMITS.actors / 20, String)} }`,
  "phases, shared by many channels": () => `digraph { a [time="${LIMITS.phases}*1"] ${"a -> b ".repeat(200)} }`,
  "elements, JSON": () => `{"actors":[${"{},".repeat(LIMITS.elements)}{}]}`,
  "elements, XML": () => sdf3("<a/>".repeat(LIMITS.elements)),
  "fields, JSON": () => `{${'"a":0,'.repeat(LIMITS.channels)}"actors":[]}`,
  "cells, table": () => `from,to\n${",".repeat(LIMITS.values)}`,
  "tokens, YAML": () => `graph: [${"1,".repeat(LIMITS.yamlTokens)}]`,
  "aliases, YAML": () => `graph: [&a [1], ${"*a,".repeat(LIMITS.yamlAliases + 1)}]`,
  "nodes, PREESM": () => preesm(lines(LIMITS.preesmElements + 1, (index) => `<node id="a${index}" kind="actor"/>`)),
  "parameters, PREESM": () =>
    preesm(lines(LIMITS.parameters + 1, (index) => `<node id="n${index}" kind="param" expr="1"/>`)),
  "actors, TGFF": () => `@TASK_GRAPH 0 {\n${actors((index) => `TASK a${index} TYPE 0`)}\n}`,
  "lines, TGFF": () => `@HYPERPERIOD 1\n${"#\n".repeat(LIMITS.tgffLines)}`,
  "cores, TGFF": () =>
    `@TASK_GRAPH 0 {\nTASK a TYPE 0\n}\n${lines(LIMITS.readCores + 1, (index) => `@CORE ${index} {\n# type time\n0 1\n}`)}`,
  "phases, sdfpy": () =>
    `graph: {actors: [{name: a, wcet: [${"1,".repeat(400)}]}], channels: [{from: a, to: a, production: [${"1,".repeat(401)}]}]}`,
  expansion: () =>
    `digraph { a -> b [produce=999999937, consume=999999929] b -> a [produce=999999929, consume=999999937, tokens=1999999865] }`,
};
