// Other tools' plain names for our fields, by folded name. Each is read only where the real field is absent.
export const ACTOR_SYNONYMS: ReadonlyMap<string, "time"> = new Map([
  ["wcet", "time"],
  ["executiontime", "time"],
]);

export const CHANNEL_SYNONYMS: ReadonlyMap<string, "produce" | "consume" | "tokens"> = new Map([
  ["production", "produce"],
  ["productionrate", "produce"],
  ["consumption", "consume"],
  ["consumptionrate", "consume"],
  ["initialtokens", "tokens"],
]);
