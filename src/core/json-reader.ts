// Reads JSON. The game's own reader changes keys and strings, gives up past 15,000 keys, and never says why it failed.

import { Outline } from "./outline";
import { findSpan } from "./patterns";
import { fromSurrogates, isHighSurrogate, utf8Character } from "./text";

export const DEEPEST_JSON = 64;

export type Outcome<Value> = { value: Value; problem?: undefined } | { value?: undefined; problem: string };

const ESCAPES: Record<string, string> = { '"': '"', "\\": "\\", "/": "/", b: "\b", f: "\f", n: "\n", r: "\r", t: "\t" };
const WORDS: Record<string, { value?: boolean }> = { true: { value: true }, false: { value: false }, null: {} };

class Reader {
  private position = 1;

  /** With `outline`, it reads a file that a person has written, and notes there where everything is. */
  constructor(
    private readonly source: string,
    private readonly outline?: Outline,
  ) {}

  private fail(problem: string): never {
    error(`${(this.outline ?? new Outline(this.source)).describe(this.position)}: ${problem}`, 0);
  }

  /** `pattern` starts with `^`. */
  private take(pattern: string): string | undefined {
    const [first, last] = findSpan(this.source, pattern, this.position);
    if (first === undefined || last === undefined) return undefined;
    this.position = last + 1;
    return string.sub(this.source, first, last);
  }

  private skipComment(): boolean {
    if (this.take("^//[^\r\n]*") !== undefined) return true;
    if (string.sub(this.source, this.position, this.position + 1) !== "/*") return false;
    const [, last] = findSpan(this.source, "*/", this.position + 2, true);
    this.position = (last ?? this.fail("this comment never ends")) + 1;
    return true;
  }

  private skipSpace(): void {
    this.take("^%s*");
    while (this.outline !== undefined && this.skipComment()) {
      this.outline.hasComments = true;
      this.take("^%s*");
    }
  }

  private accept(pattern: string): boolean {
    this.skipSpace();
    return this.take(pattern) !== undefined;
  }

  private failExpecting(expected: string): never {
    this.fail(this.position > this.source.length ? "the file is cut short" : `expected ${expected}`);
  }

  private expect(pattern: string, expected: string): void {
    if (!this.accept(pattern)) this.failExpecting(expected);
  }

  private codeUnit(): number {
    return tonumber(this.take("^%x%x%x%x") ?? this.fail("expected four hex digits"), 16) as number;
  }

  private escaped(): string {
    const letter = this.take("^.") ?? "";
    if (letter !== "u") return ESCAPES[letter] ?? this.fail("unknown escape");
    const unit = this.codeUnit();
    const isPair = isHighSurrogate(unit) && this.take("^\\u") !== undefined;
    return utf8Character(isPair ? fromSurrogates(unit, this.codeUnit()) : unit);
  }

  /** Reads on from the opening quote. */
  private text(): string {
    // A quote that a person has left out is then found on its own line.
    const plain = this.outline === undefined ? '^[^"\\]*' : '^[^"\\\r\n]*';
    const pieces = [this.take(plain) ?? ""];
    while (this.take("^\\") !== undefined) pieces.push(this.escaped(), this.take(plain) ?? "");
    if (this.take('^"') === undefined) this.failExpecting("a closing quote");
    return table.concat(pieces);
  }

  /** Reads what follows an item, and returns whether another one comes. */
  private goesOn(closer: string): boolean {
    if (this.accept("^,")) return this.outline === undefined || !this.accept(`^${closer}`);
    this.expect(`^${closer}`, `a comma or ${closer}`);
    return false;
  }

  private list(depth: number): unknown[] {
    const items = new LuaTable<number, unknown>();
    const places = this.outline?.add(items, this.position - 1, true);
    let count = 0;
    for (let hasMore = !this.accept("^]"); hasMore; hasMore = this.goesOn("]")) {
      count++;
      places?.set(count, this.position);
      items.set(count, this.value(depth + 1));
    }
    return items as unknown as unknown[];
  }

  private record(depth: number): Record<string, unknown> {
    const members: Record<string, unknown> = {};
    const places = this.outline?.add(members, this.position - 1, false);
    for (let hasMore = !this.accept("^}"); hasMore; hasMore = this.goesOn("}")) {
      this.expect('^"', "a name in quotes");
      const start = this.position - 1;
      const name = this.text();
      if (places?.has(name) === true) this.outline?.repeats.push({ name, offset: start });
      places?.set(name, start);
      this.expect("^:", "a colon");
      members[name] = this.value(depth + 1);
    }
    return members;
  }

  private value(depth: number): unknown {
    if (depth > DEEPEST_JSON) this.fail(`nested more than ${DEEPEST_JSON} deep`);
    if (this.accept('^"')) return this.text();
    if (this.accept("^{")) return this.record(depth);
    if (this.accept("^%[")) return this.list(depth);
    const start = this.position;
    const number = tonumber(this.take("^%-?%d[%d.eE+-]*"));
    const word = number === undefined && this.position === start ? WORDS[this.take("^%a+") ?? ""] : undefined;
    if (number !== undefined || word !== undefined) return number ?? word?.value;
    this.position = start;
    return this.failExpecting("a value");
  }

  whole(): unknown {
    const value = this.value(1);
    this.expect("^$", "the end of the file");
    return value;
  }
}

/** A problem names the line and the column. With an outline of the source, comments and trailing commas are taken. */
export function readJson(source: string, outline?: Outline): Outcome<unknown> {
  const [ok, result] = pcall(() => new Reader(source, outline).whole());
  return ok ? { value: result } : { problem: result };
}
