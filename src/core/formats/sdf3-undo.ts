import type { XmlElement } from "@rgrove/parse-xml";
import { applyChanges, type Change, removeElements } from "../model/edits";
import { phasesText, readValue } from "../model/field-text";
import { type Channel, hasUnitRates, isSelfLoop, type Model, mapPhases } from "../model/model";
import { parseFraction, toFraction, toRatio } from "../model/ratio";
import { MARKS } from "./sdf3-marks";

function mirrors(room: Channel, data: Channel): boolean {
  return (
    room.from === data.to &&
    room.to === data.from &&
    phasesText(room.produce) === phasesText(data.consume) &&
    phasesText(room.consume) === phasesText(data.produce)
  );
}

/** Restores what the writer had to model. A marked channel that was since edited into something else stays a channel. */
export function undoMarks(model: Model, root: XmlElement, channelElements: readonly XmlElement[]): Model {
  const changes: Change[] = [];
  const helpers: string[] = [];
  const serial = new Set<string>();
  const markOf = (index: number, mark: string): string | undefined => channelElements[index].attributes[mark];
  const isPlain = (_: Channel, index: number) => !markOf(index, MARKS.roomOf) && !markOf(index, MARKS.noOverlap);
  const unbounded = new Map<string | undefined, Channel>(model.channels.filter(isPlain).map((item) => [item.id, item]));

  model.channels.forEach((channel, index) => {
    const data = unbounded.get(markOf(index, MARKS.roomOf));
    if (data && mirrors(channel, data)) {
      changes.push({ channel: data.id, set: { capacity: data.tokens + channel.tokens } });
      unbounded.delete(data.id);
      helpers.push(channel.id);
    } else if (markOf(index, MARKS.noOverlap) && isSelfLoop(channel) && hasUnitRates(channel) && channel.tokens === 1) {
      serial.add(channel.from);
      helpers.push(channel.id);
    }
  });

  const noneOverlaps = serial.size > 0 && serial.size === model.actors.length;
  if (!noneOverlaps) for (const actor of serial) changes.push({ actor, set: { autoConcurrency: false } });

  const scale = parseFraction(root.attributes[MARKS.timeScale] ?? "");
  if (scale && scale.n > 0n) {
    for (const { id, time } of model.actors) {
      changes.push({
        actor: id,
        set: { time: mapPhases(time, (phase) => readValue(toRatio(toFraction(phase).div(scale)))) },
      });
    }
  }
  const restored = removeElements(applyChanges(model, changes), { actors: [], channels: helpers });
  return { ...restored, autoConcurrency: !noneOverlaps };
}
