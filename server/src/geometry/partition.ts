/** Union–find over the numbers below a size. The least number of a class stands for it. */
export class IndexPartition {
  private readonly parent: number[] = [];

  constructor(size: number) {
    for (let i = 0; i < size; i++) this.grow();
  }

  /** Returns the new number. */
  grow(): number {
    return this.parent.push(this.parent.length) - 1;
  }

  join(a: number, b: number): void {
    const rootA = this.find(a);
    const rootB = this.find(b);
    this.parent[Math.max(rootA, rootB)] = Math.min(rootA, rootB);
  }

  find(index: number): number {
    const { parent } = this;
    let current = index;
    for (; parent[current] !== current; current = parent[current]) parent[current] = parent[parent[current]];
    return current;
  }

  /** The items with these numbers, by class, in the order of their first items. */
  classesOf<T>(items: readonly T[]): T[][] {
    const classes: T[][] = [];
    const classOf: T[][] = [];
    for (let i = 0; i < items.length; i++) {
      const root = this.find(i);
      if (root === i) classes.push([]);
      classOf.push(root === i ? classes[classes.length - 1] : classOf[root]);
      classOf[i].push(items[i]);
    }
    return classes;
  }
}

/** Union–find over distinct items. Others may be joined too, but only those of the list are in `classes`. */
export class Partition<T> {
  private readonly indices = new Map<T, number>();
  private readonly all: T[] = [];
  private readonly partition = new IndexPartition(0);

  constructor(private readonly items: readonly T[]) {
    for (let i = 0; i < items.length; i++) this.add(items[i]);
  }

  join(a: T, b: T): void {
    this.partition.join(this.indexOf(a), this.indexOf(b));
  }

  /** In the order of their first items. */
  classes(): T[][] {
    return this.partition.classesOf(this.items);
  }

  /** The item that stands for its whole class. */
  find(item: T): T {
    return this.all[this.partition.find(this.indexOf(item))];
  }

  private indexOf(item: T): number {
    return this.indices.get(item) ?? this.add(item);
  }

  private add(item: T): number {
    this.indices.set(item, this.all.push(item) - 1);
    return this.partition.grow();
  }
}
