// SDF3's processor types and tiles, as the cores that `bind` places actors on.
import type { Phased, Time } from "../../model/model";
import type { Multicore } from "../../model/sections/multicore";
import { Names } from "../../model/names";
import { children, descendants } from "../xml/xml-document";
import { attributeOf, type XmlElement } from "../xml/xml-reader";

export type TimesByType = ReadonlyMap<string, Phased<Time>>;

function coresOfTiles(root: XmlElement): Multicore["cores"] {
  if (!root.children.some(({ name }) => name === "architectureGraph")) return [];
  const names = new Names();
  return descendants(root, "architectureGraph", "tile").flatMap((tile) =>
    children(tile, "processor").map((processor) => ({
      id: names.claim(attributeOf(tile, "name") || "tile"),
      type: attributeOf(processor, "type") ?? "",
    })),
  );
}

/** `times` are by actor. With one type and no tiles the file says nothing about cores. */
export function multicoreOf(
  root: XmlElement,
  times: ReadonlyMap<string, TimesByType>,
): { readonly multicore?: Multicore; readonly notes: string[] } {
  const tiles = coresOfTiles(root);
  const types = new Set<string>();
  for (const byType of times.values()) for (const type of byType.keys()) types.add(type);
  if (tiles.length === 0 && types.size < 2) return { notes: [] };
  return {
    multicore: {
      cores: tiles.length > 0 ? tiles : [...types].map((type) => ({ id: type, type })),
      times: Object.fromEntries([...times].map(([actor, byType]) => [actor, Object.fromEntries(byType)])),
    },
    notes: tiles.length > 0 ? [] : ["The file lists no tiles, so one core of each processor type is assumed."],
  };
}
