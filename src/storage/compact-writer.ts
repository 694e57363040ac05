// Writes what `decode` reads, without layout or order. It makes next to no garbage, whose collection would otherwise
// stall a tick in the middle of a large save.

import { textLiteral } from "../core/json-text";
import { DEEPEST_DATA, leafLiteral } from "./encoding";

type Table = LuaTable<AnyNotNil, unknown>;

const DOLLAR = string.byte("$");
const TOKENS_PER_PAUSE = 256;
const MOST_CACHED_TEXTS = 2000;

/** `table.concat` writes a number with 14 digits. */
const LARGEST_PLAIN_INTEGER = 1e13;

function shapeOf(members: Table): "list" | "record" | "pairs" {
  let [count, names] = [0, 0];
  for (const [key] of members) {
    count++;
    if (typeof key === "string" && string.byte(key) !== DOLLAR) names++;
  }
  if (names > 0) return names === count ? "record" : "pairs";
  for (const index of $range(1, count)) {
    if (members.get(index) === undefined) return "pairs";
  }
  return "list";
}

export class CompactWriter {
  /** How many tokens are waiting. Lowering it takes back the last ones. */
  size = 0;
  private readonly tokens = new LuaTable<number, string | number>();
  private readonly literals = new LuaMap<string, string>();
  private cachedTexts = 0;

  /** `pause` is called now and then. */
  constructor(private readonly pause: (this: void) => void) {}

  raw(token: string | number): void {
    this.tokens.set(++this.size, token);
    if (this.size % TOKENS_PER_PAUSE === 0) this.pause();
  }

  private text(text: string): void {
    const cached = this.literals.get(text);
    const literal = cached ?? textLiteral(text);
    if (cached === undefined && this.cachedTexts++ < MOST_CACHED_TEXTS) this.literals.set(text, literal);
    this.raw(literal);
  }

  private triple(opener: string, first: number, second: number, third: number): void {
    this.raw(opener);
    this.write(first);
    this.raw(",");
    this.write(second);
    this.raw(",");
    this.write(third);
    this.raw("]}");
  }

  private table(members: Table, depth: number): void {
    if (depth > DEEPEST_DATA) error(`it has a cycle, or is nested more than ${DEEPEST_DATA} deep`, 0);
    const shape = shapeOf(members);
    if (shape === "list") {
      this.raw("[");
      for (const index of $range(1, members.length())) {
        if (index > 1) this.raw(",");
        this.write(members.get(index), depth + 1);
      }
      this.raw("]");
      return;
    }
    const isRecord = shape === "record";
    let separator = isRecord ? "{" : '{"$pairs":[[';
    for (const [key, member] of members) {
      this.raw(separator);
      this.write(key, depth + 1);
      this.raw(isRecord ? ":" : ",");
      this.write(member, depth + 1);
      separator = isRecord ? "," : "],[";
    }
    this.raw(isRecord ? "}" : "]]}");
  }

  /** Raises an error for what is not plain data. */
  write(value: unknown, depth = 1): void {
    if (typeof value === "string") this.text(value);
    else if (typeof value === "number" && value % 1 === 0 && math.abs(value) < LARGEST_PLAIN_INTEGER) this.raw(value);
    else if (isvector(value)) this.triple('{"$vector":[', value.x, value.y, value.z);
    else if (isangle(value)) this.triple('{"$angle":[', value.p, value.y, value.r);
    else if (type(value) === "table" && !IsColor(value)) this.table(value as Table, depth);
    else this.raw(leafLiteral(value));
  }

  /** Gives all that has been written since the last time. */
  take(): string {
    const text = table.concat(this.tokens as unknown as string[], "", 1, this.size);
    this.size = 0;
    return text;
  }
}
