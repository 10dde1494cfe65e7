import { compile } from "../../graph/net";
import { listOf, type Model, overlapsItself, type Phased } from "../../model/model";
import { withHelperChannels } from "../helper-channels";
import { noteOnLeftOut } from "../left-out";
import { bitsInSizeUnit, unitsOf } from "../../model/units";
import { MARKS, MARKS_NAMESPACE } from "./sdf3-marks";
import { type Exported, noteOn } from "../source";
import { type Attributes, element } from "../xml/xml-writer";

/** SDF3 reads a time into an unsigned integer of 32 bits. */
const LONGEST_TIME = 2 ** 32 - 1;

/** Without marks, the file is valid against SDF3's schema, but our reader cannot undo what stands in for capacities. */
export function writeSdf3(model: Model, hasMarks = true): Exported {
  const marks = (attributes: Attributes): Attributes => (hasMarks ? attributes : {});
  const units = unitsOf(model);
  // Other tools take a token size for bits.
  const sizeScale = hasMarks || !units.size ? 1 : bitsInSizeUnit(units);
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

  const channels = withHelperChannels(model);
  const channelLines = channels.flatMap(({ channel, mark }) =>
    element("channel", {
      name: channel.id,
      srcActor: channel.from,
      srcPort: addPort(channel.from, "out", channel.produce),
      dstActor: channel.to,
      dstPort: addPort(channel.to, "in", channel.consume),
      initialTokens: channel.tokens,
      size: channel.tokenSize * sizeScale,
      ...marks({ [MARKS.roomOf]: mark.roomOf, [MARKS.noOverlap]: mark.noOverlap ? "true" : undefined }),
    }),
  );
  const actorLines = model.actors.flatMap(({ id, type, position }, index) =>
    element(
      "actor",
      { name: id, type: type ?? id, ...marks({ [MARKS.x]: position?.x, [MARKS.y]: position?.y }) },
      ports[index],
    ),
  );
  const properties = [
    ...model.actors.flatMap(({ id }, index) => {
      const time = element("executionTime", { time: times[index].join(",") });
      return element("actorProperties", { actor: id }, element("processor", { type: "p", default: "true" }, time));
    }),
    ...model.channels.flatMap(({ id, tokenSize }) =>
      tokenSize * sizeScale === 1
        ? []
        : element("channelProperties", { channel: id }, element("tokenSize", { sz: tokenSize * sizeScale })),
    ),
  ];

  const { name } = model;
  const isScaled = timeScale > 1;
  const lines = element(
    "sdf3",
    {
      type: kind,
      version: "1.0",
      ...marks({
        [MARKS.namespace]: MARKS_NAMESPACE,
        [MARKS.sizeUnit]: units.size,
        [MARKS.timeScale]: isScaled ? timeScale : undefined,
      }),
    },
    element("applicationGraph", { name }, [
      ...element(kind, { name, type: name }, [...actorLines, ...channelLines]),
      ...element(`${kind}Properties`, {}, properties),
    ]),
  );
  const overtaking = model.actors.filter(
    (actor, index) => overlapsItself(model, actor) && new Set(times[index]).size > 1,
  );
  const scaled = `SDF3 has whole times only, so all were multiplied by ${timeScale}. Other tools will report ${timeScale} times the period.`;
  return {
    text: `<?xml version="1.0" encoding="UTF-8"?>\n${lines.join("\n")}\n`,
    notes: [
      ...(isScaled ? [scaled] : []),
      ...noteOn(
        "SDF3 and Kiter may report another period, since they do not keep tokens in order when a short phase overtakes a long one. Forbid overlap to compare. This concerns",
        overtaking.map(({ id }) => id),
      ),
      ...noteOn(
        "SDF3 holds a time in 32 bits, and will misread that of",
        model.actors.filter((_, index) => times[index].some((time) => time > LONGEST_TIME)).map(({ id }) => id),
      ),
      ...(!hasMarks && channels.length > model.channels.length
        ? ["Capacities and bans on overlap became channels, and stay channels if this file is opened again."]
        : []),
      ...noteOnLeftOut(model, hasMarks ? ["type", "position"] : ["type"]),
    ],
  };
}
