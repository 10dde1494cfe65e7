import { compile } from "../graph/net";
import { type Channel, listOf, type Model, overlapsItself, type Phased } from "../model/model";
import { Names } from "../model/names";
import { MARKS } from "./sdf3-marks";
import type { Exported } from "./source";
import { type Attributes, element } from "./xml";

type MarkedChannel = Channel & { readonly marks?: Attributes };

/** The model's channels, then a reverse one for each capacity and a self-loop for each actor that may not overlap. */
function explicitChannels(model: Model): MarkedChannel[] {
  const names = new Names(model.channels.map(({ id }) => id));
  const room = model.channels.flatMap(({ id, from, to, produce, consume, tokens, capacity }): MarkedChannel[] => {
    if (capacity === undefined) return [];
    const reverse = { from: to, to: from, produce: consume, consume: produce, tokens: capacity - tokens, tokenSize: 1 };
    return [{ id: names.claim(`${id}_room`), ...reverse, marks: { [MARKS.roomOf]: id } }];
  });
  const loops = model.actors
    .filter((actor) => !overlapsItself(model, actor))
    .map(({ id }): MarkedChannel => {
      const loop = { from: id, to: id, produce: 1, consume: 1, tokens: 1, tokenSize: 1 };
      return { id: names.claim(`${id}_self`), ...loop, marks: { [MARKS.noOverlap]: "true" } };
    });
  return [...model.channels, ...room, ...loops];
}

export function writeSdf3(model: Model): Exported {
  const { times, timeScale, actorIndex } = compile(model);
  const kind = times.some((phases) => phases.length > 1) ? "csdf" : "sdf";
  const ports: string[][] = model.actors.map(() => []);
  const addPort = (actor: string, type: "in" | "out", rate: Phased<number>): string => {
    const index = actorIndex(actor);
    const name = `${type}${ports[index].length}`;
    const rates = times[index].map((_, phase) => listOf(rate)[phase] ?? listOf(rate)[0]);
    ports[index].push(...element("port", { name, type, rate: rates.join(",") }));
    return name;
  };

  const channels = explicitChannels(model);
  const channelLines = channels.flatMap((channel) =>
    element("channel", {
      name: channel.id,
      srcActor: channel.from,
      srcPort: addPort(channel.from, "out", channel.produce),
      dstActor: channel.to,
      dstPort: addPort(channel.to, "in", channel.consume),
      initialTokens: channel.tokens,
      size: channel.tokenSize,
      ...channel.marks,
    }),
  );
  const actorLines = model.actors.flatMap(({ id, type, position }, index) =>
    element("actor", { name: id, type: type ?? id, [MARKS.x]: position?.x, [MARKS.y]: position?.y }, ports[index]),
  );
  const properties = [
    ...model.actors.flatMap(({ id }, index) => {
      const time = element("executionTime", { time: times[index].join(",") });
      return element("actorProperties", { actor: id }, element("processor", { type: "p", default: "true" }, time));
    }),
    ...channels.flatMap(({ id, tokenSize }) =>
      tokenSize === 1 ? [] : element("channelProperties", { channel: id }, element("tokenSize", { sz: tokenSize })),
    ),
  ];

  const { name } = model;
  const isScaled = timeScale > 1;
  const lines = element(
    "sdf3",
    {
      type: kind,
      version: "1.0",
      [MARKS.namespace]: "urn:flowfront",
      [MARKS.timeScale]: isScaled ? timeScale : undefined,
    },
    element("applicationGraph", { name }, [
      ...element(kind, { name, type: name }, [...actorLines, ...channelLines]),
      ...element(`${kind}Properties`, {}, properties),
    ]),
  );
  return {
    text: `<?xml version="1.0" encoding="UTF-8"?>\n${lines.join("\n")}\n`,
    notes: isScaled
      ? [
          `SDF3 has whole times only, so all were multiplied by ${timeScale}. Other tools will report ${timeScale} times the period.`,
        ]
      : [],
  };
}
