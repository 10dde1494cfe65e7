/** Hands out ids that are not yet taken, in time linear in their number. */
export class Names {
  private readonly taken: Set<string>;
  private readonly nextNumber = new Map<string, number>();

  constructor(taken: Iterable<string> = []) {
    this.taken = new Set(taken);
  }

  /** `base` if it is free, otherwise `base`, `separator` and the first free number from 2. */
  claim(base: string, separator = "_"): string {
    let name = base;
    let number = this.nextNumber.get(base) ?? 2;
    while (this.taken.has(name)) name = `${base}${separator}${number++}`;
    if (name !== base) this.nextNumber.set(base, number);
    this.taken.add(name);
    return name;
  }

  claimChannel(from: string, to: string): string {
    return this.claim(`${from}->${to}`, "#");
  }
}

/** Whether the id is the default one for these ends, and so should follow when an end is renamed. */
export function hasDefaultId({ id, from, to }: { id: string; from: string; to: string }): boolean {
  const base = `${from}->${to}`;
  return id.startsWith(base) && /^(#\d+)?$/.test(id.slice(base.length));
}

/** a, b, … z, a2, b2, … */
export function nextActorName(taken: ReadonlySet<string>): string {
  for (let index = 0; ; index++) {
    const round = Math.floor(index / 26);
    const name = String.fromCodePoint(97 + (index % 26)) + (round === 0 ? "" : round + 1);
    if (!taken.has(name)) return name;
  }
}

/** An id as people read it: "a→b" for the default "a->b". */
export function displayName(id: string): string {
  return id.replaceAll("->", "→");
}

/** A name or value for a message, which a hostile file must not make megabytes long. */
export function clipped(text: string, most = 80): string {
  return text.length > most ? `${text.slice(0, most)}…` : text;
}
