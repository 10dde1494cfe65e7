/** Union–find over 0 … size − 1. */
export class DisjointSets {
  private readonly parent: number[] = [];

  constructor(size: number) {
    for (let item = 0; item < size; item++) this.parent.push(item);
  }

  find(item: number): number {
    const { parent } = this;
    let root = item;
    while (parent[root] !== root) {
      parent[root] = parent[parent[root]];
      root = parent[root];
    }
    return root;
  }

  /** False if the two were joined already. */
  join(one: number, other: number): boolean {
    const kept = this.find(one);
    const merged = this.find(other);
    this.parent[merged] = kept;
    return kept !== merged;
  }
}
