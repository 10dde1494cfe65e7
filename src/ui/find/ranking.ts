export interface Findable {
  readonly title: string;
  /** Further text that is searched, but counts for less. */
  readonly keywords?: string;
}

const plain = (text: string): string => text.toLowerCase().replaceAll("→", "->");

/** Lower is better: the exact name, the name in another case, its start, all words in it, all words anywhere. */
function rankOf({ title, keywords = "" }: Findable, query: string, words: readonly string[]): number | undefined {
  const [name, wanted] = [plain(title), plain(query.trim())];
  if (title === query || title === query.trim()) return 0;
  if (name === wanted) return 1;
  if (name.startsWith(wanted)) return 2;
  if (words.every((word) => name.includes(word))) return 3;
  const all = `${name} ${plain(keywords)}`;
  return words.every((word) => all.includes(word)) ? 4 : undefined;
}

/** The entries that match, best first. Equally good ones keep their order. */
export function ranked<Entry extends Findable>(entries: readonly Entry[], query: string): Entry[] {
  const words = plain(query).split(/\s+/).filter(Boolean);
  const byRank: Entry[][] = [[], [], [], [], []];
  for (const entry of entries) {
    const rank = rankOf(entry, query, words);
    if (rank !== undefined) byRank[rank].push(entry);
  }
  return byRank.flat();
}
