// Packs whole numbers and text into bytes, lowest bit first, for net messages.

export class BitWriter {
  private readonly bytes: string[] = [];
  private pending = 0;
  private pendingBits = 0;

  /** Takes up to 24 bits. */
  bits(value: number, count: number): this {
    this.pending |= value << this.pendingBits;
    this.pendingBits += count;
    while (this.pendingBits >= 8) {
      this.bytes.push(string.char(this.pending & 0xff));
      this.pending >>>= 8;
      this.pendingBits -= 8;
    }
    return this;
  }

  /** Rice's code: the value's high part in ones, a zero, then its `lowBits` low bits. */
  rice(value: number, lowBits: number): this {
    for (let ones = value >>> lowBits; ones > 0; ones--) this.bits(1, 1);
    return this.bits(0, 1).bits(value & ((1 << lowBits) - 1), lowBits);
  }

  /** A number of any size, in groups of three bits, so that a small one is short. */
  count(value: number): this {
    let rest = value;
    for (; rest >= 8; rest = math.floor(rest / 8)) this.bits(8 + (rest % 8), 4);
    return this.bits(rest, 4);
  }

  text(text: string): this {
    this.count(text.length);
    for (const position of $range(1, text.length)) this.bits(string.byte(text, position), 8);
    return this;
  }

  finish(): string {
    if (this.pendingBits > 0) this.bits(0, 8 - this.pendingBits);
    return table.concat(this.bytes);
  }
}

const LONGEST_COUNT_BITS = 30;

/** Never raises an error. Garbage reads as zeros and empty text, and `isWhole` then says no. */
export class BitReader {
  private position = 0;
  private isBroken = false;

  constructor(private readonly data: string) {}

  private has(count: number): boolean {
    if (this.position + count > this.data.length * 8) this.isBroken = true;
    return !this.isBroken;
  }

  bits(count: number): number {
    if (!this.has(count)) return 0;
    let value = 0;
    for (const place of $range(0, count - 1)) {
      const at = this.position + place;
      value |= ((string.byte(this.data, (at >>> 3) + 1) >>> (at & 7)) & 1) << place;
    }
    this.position += count;
    return value;
  }

  rice(lowBits: number): number {
    let high = 0;
    while (this.bits(1) === 1) high++;
    return high * 2 ** lowBits + this.bits(lowBits);
  }

  count(): number {
    let value = 0;
    for (const shift of $range(0, LONGEST_COUNT_BITS - 3, 3)) {
      const group = this.bits(4);
      value += (group & 7) * 2 ** shift;
      if (group < 8) return value;
    }
    this.isBroken = true;
    return 0;
  }

  /** How many items follow, each of at least `leastBits`. A number that the data cannot hold gives 0. */
  itemCount(leastBits: number): number {
    const count = this.count();
    return this.has(count * leastBits) ? count : 0;
  }

  text(): string {
    const characters: string[] = [];
    for (let left = this.itemCount(8); left > 0; left--) characters.push(string.char(this.bits(8)));
    return table.concat(characters);
  }

  /** The whole message, for one that is text. */
  bytes(): string {
    return this.data;
  }

  /** Whether all that was read was there, and nothing but padding is left. */
  isWhole(): boolean {
    return !this.isBroken && this.data.length * 8 - this.position < 8;
  }
}
