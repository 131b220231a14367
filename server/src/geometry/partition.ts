/** Union–find over a fixed list of items. */
export class Partition<T> {
  private readonly parent = new Map<T, T>();

  constructor(private readonly items: readonly T[]) {}

  join(a: T, b: T): void {
    const [rootA, rootB] = [this.find(a), this.find(b)];
    if (rootA !== rootB) this.parent.set(rootA, rootB);
  }

  /** In the order of their first items. */
  classes(): T[][] {
    const byRoot = new Map<T, T[]>();
    for (const item of this.items) {
      const root = this.find(item);
      const members = byRoot.get(root) ?? [];
      members.push(item);
      byRoot.set(root, members);
    }
    return [...byRoot.values()];
  }

  /** The item that stands for its whole class. */
  find(item: T): T {
    let current = item;
    for (let above = this.parent.get(current); above !== undefined; above = this.parent.get(current)) {
      const next = this.parent.get(above) ?? above;
      this.parent.set(current, next);
      current = next;
    }
    return current;
  }
}
