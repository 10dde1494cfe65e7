/** Every way to take one item from each list. */
export function* everyChoice<Item>(
  lists: readonly (readonly Item[])[],
  taken: readonly Item[] = [],
): Generator<readonly Item[]> {
  if (taken.length === lists.length) yield taken;
  else for (const item of lists[taken.length]) yield* everyChoice(lists, [...taken, item]);
}
