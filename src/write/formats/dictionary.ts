/** Numbers have three decimals in every format. Counts of people repeat often at that precision. */

export const thousandthsOf = (value: number): number => Math.floor(value * 1000 + 0.5);

/** Thousandths nearer to zero than this are looked up in an array, and the few others in a map. */
const SMALL = 1 << 21;

/** Numbers the distinct values that it is given, in the order that they come. */
export class Dictionary {
  private size = 0;
  /** In thousandths. */
  private keys = new Float64Array(1 << 12);
  /** Places in `keys`, plus 1. */
  private readonly small = new Int32Array(2 * SMALL);
  private readonly large = new Map<number, number>();

  clear(): void {
    const { keys, small } = this;
    for (let at = 0; at < this.size; at++) if (Math.abs(keys[at]) < SMALL) small[SMALL + (keys[at] | 0)] = 0;
    this.size = 0;
    this.large.clear();
  }

  /** The values so far, rounded. */
  values(): Float64Array {
    const values = this.keys.slice(0, this.size);
    for (let at = 0; at < values.length; at++) values[at] /= 1000;
    return values;
  }

  indexOf(value: number): number {
    const key = thousandthsOf(value);
    if (Math.abs(key) >= SMALL) return this.indexOfLarge(key);
    const slot = SMALL + (key | 0);
    if (this.small[slot] === 0) this.small[slot] = this.add(key) + 1;
    return this.small[slot] - 1;
  }

  /** Starts afresh, and numbers a whole column but for its missing values. Returns how many it numbered. */
  indexAll(column: Float64Array, indexes: Uint16Array): number {
    this.clear();
    while (this.keys.length <= column.length) this.grow();
    const { small, keys } = this;
    let [count, size] = [0, 0];
    for (let row = 0; row < column.length; row++) {
      const key = thousandthsOf(column[row]);
      if (Math.abs(key) < SMALL) {
        // Without a branch, since new values come at random.
        const known = small[SMALL + (key | 0)];
        const isNew = (known - 1) >>> 31;
        keys[size] = key;
        size = (size + isNew) | 0;
        small[SMALL + (key | 0)] = known | (size & -isNew);
        indexes[count++] = (known | (size & -isNew)) - 1;
      } else if (!Number.isNaN(key)) {
        this.size = size;
        indexes[count++] = this.indexOfLarge(key);
        size = this.size;
      }
    }
    this.size = size;
    return count;
  }

  private indexOfLarge(key: number): number {
    const index = this.large.get(key) ?? this.add(key);
    this.large.set(key, index);
    return index;
  }

  private add(key: number): number {
    if (this.size === this.keys.length) this.grow();
    this.keys[this.size] = key;
    return this.size++;
  }

  private grow(): void {
    const keys = new Float64Array(2 * this.keys.length);
    keys.set(this.keys);
    this.keys = keys;
  }
}
