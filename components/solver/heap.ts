/** A binary heap of numbered items, smallest key first. */
export class Heap {
  size = 0;
  #keys: number[] = [];
  #items: number[] = [];

  get smallestKey(): number {
    return this.#keys[0];
  }

  push(item: number, key: number): void {
    const keys = this.#keys;
    const items = this.#items;
    let at = this.size++;
    for (let parent; at > 0 && keys[(parent = (at - 1) >> 1)] > key; at = parent) {
      keys[at] = keys[parent];
      items[at] = items[parent];
    }
    keys[at] = key;
    items[at] = item;
  }

  pop(): number {
    const keys = this.#keys;
    const items = this.#items;
    const smallest = items[0];
    const last = --this.size;
    let at = 0;
    for (let child; (child = 2 * at + 1) < last; at = child) {
      if (keys[child + 1] < keys[child]) child++;
      if (keys[child] >= keys[last]) break;
      keys[at] = keys[child];
      items[at] = items[child];
    }
    keys[at] = keys[last];
    items[at] = items[last];
    return smallest;
  }
}
