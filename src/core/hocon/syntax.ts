// Reads HOCON's syntax. What a value comes to is left to `Hocon`.

import type { Mistake } from "../json-fields";
import { readJson } from "../json-reader";
import { findSpan } from "../patterns";

export const DEEPEST_HOCON = 32;
const LONGEST_NAME = 1024;

export interface Field {
  path: string[];
  offset: number;
  value: Piece[];
}

/** A value is one or more of these on a line. */
export type Piece = { offset: number } & (
  | { kind: "text"; text: string }
  | { kind: "space"; text: string }
  | { kind: "list"; items: Piece[][] }
  | { kind: "object"; fields: Field[] }
  | { kind: "substitution"; path: string[]; isOptional: boolean }
);

const UNQUOTED = '^[^%s$"{}%[%]:=,+#`^?!@*&\\]+';

export function failAt(offset: number, message: string): never {
  const mistake: Mistake = { offset, message };
  error(mistake as unknown as string, 0);
}

class Reader {
  private position = 1;

  constructor(private readonly source: string) {}

  private peek(length = 1): string {
    return string.sub(this.source, this.position, this.position + length - 1);
  }

  /** `pattern` starts with `^`. */
  private take(pattern: string): string | undefined {
    const [first, last] = findSpan(this.source, pattern, this.position);
    if (first === undefined || last === undefined) return undefined;
    this.position = last + 1;
    return string.sub(this.source, first, last);
  }

  private fail(expected: string): never {
    const found = this.peek();
    const isReserved = found !== "" && "$+`^?!@*&\\:=".includes(found);
    const hint = isReserved ? `; text with ${found} in it needs quotes` : "";
    failAt(this.position, found === "" ? "the file is cut short" : `expected ${expected}${hint}`);
  }

  /** Returns whether it has passed the end of a line. */
  private skipBlanks(): boolean {
    let hasPassed = false;
    do hasPassed = (this.take("^%s*") as string).includes("\n") || hasPassed;
    while ((this.take("^#[^\n]*") ?? this.take("^//[^\n]*")) !== undefined);
    return hasPassed;
  }

  private quoted(): string | undefined {
    const start = this.position;
    if (this.take('^"""') !== undefined) {
      const [, last] = findSpan(this.source, '""""*', this.position);
      this.position = (last ?? failAt(start, "these triple quotes never end")) + 1;
      return string.sub(this.source, start + 3, this.position - 4);
    }
    if (this.take('^"[^"\\\n]*') === undefined) return undefined;
    while (this.take('^\\[^\n][^"\\\n]*') !== undefined);
    if (this.take('^"') === undefined) failAt(start, "this quote is not closed on its line");
    const { value } = readJson(string.sub(this.source, start, this.position - 1));
    return (
      (value as string | undefined) ??
      failAt(start, "this text has an unknown escape; write a backslash twice, or use triple quotes")
    );
  }

  private unquoted(): string | undefined {
    const start = this.position;
    const [text = ""] = this.peek(2) === "//" ? [] : (this.take(UNQUOTED) ?? "").split("//");
    this.position = start + text.length;
    return text === "" ? undefined : text;
  }

  private path(): string[] {
    const start = this.position;
    const path = [""];
    let [gap, isEmpty] = ["", true];
    for (;;) {
      const quoted = this.quoted();
      const words = quoted === undefined ? (this.unquoted() ?? "").split(".") : [quoted];
      if (quoted === undefined && words.length === 1 && words[0] === "") break;
      if (isEmpty && words[0] === "include" && findSpan(this.source, '^[ \t]+["%a]', this.position)[0] !== undefined)
        failAt(start, "include is not supported");
      if (this.position - start > LONGEST_NAME) failAt(start, `this name is longer than ${LONGEST_NAME} bytes`);
      const begun = path.pop() ?? "";
      words.forEach((word, index) => path.push(index === 0 ? begun + gap + word : word));
      if (path.length > DEEPEST_HOCON) failAt(start, `nested more than ${DEEPEST_HOCON} deep`);
      [gap, isEmpty] = [this.take("^[ \t]*") as string, false];
    }
    return isEmpty ? this.fail("a name") : path;
  }

  /** Reads items up to `closer`, which is empty for the end of the file. */
  private items<Item>(closer: string, read: (this: void) => Item): Item[] {
    const items: Item[] = [];
    this.skipBlanks();
    while (this.peek() !== closer) {
      items.push(read());
      const isOnNewLine = this.skipBlanks();
      if (this.take("^,") === undefined && !isOnNewLine && this.peek() !== closer)
        this.fail(`a comma, a new line${closer === "" ? "" : ` or ${closer}`}`);
      this.skipBlanks();
    }
    this.position++;
    return items;
  }

  private field(depth: number): Field {
    const [offset, path] = [this.position, this.path()];
    this.skipBlanks();
    if (this.peek(2) === "+=") failAt(this.position, "+= is not supported");
    if (this.peek() !== "{" && this.take("^[:=]") === undefined) this.fail("a colon");
    this.skipBlanks();
    return { path, offset, value: this.value(depth + path.length) };
  }

  private piece(depth: number): Piece | undefined {
    const offset = this.position;
    if (this.take("^{") !== undefined)
      return { offset, kind: "object", fields: this.items("}", () => this.field(depth)) };
    if (this.take("^%[") !== undefined)
      return { offset, kind: "list", items: this.items("]", () => this.value(depth + 1)) };
    if (this.take("^%${") !== undefined) {
      const [isOptional, path] = [this.take("^%?") !== undefined, this.path()];
      return this.take("^}") === undefined ? this.fail("}") : { offset, kind: "substitution", path, isOptional };
    }
    const text = this.quoted() ?? this.unquoted();
    return text === undefined ? undefined : { offset, kind: "text", text };
  }

  private value(depth: number): Piece[] {
    if (depth > DEEPEST_HOCON) failAt(this.position, `nested more than ${DEEPEST_HOCON} deep`);
    const pieces = [this.piece(depth) ?? this.fail("a value")];
    for (;;) {
      const [offset, gap] = [this.position, this.take("^[ \t]*") as string];
      const piece = this.piece(depth);
      if (piece === undefined) return pieces;
      if (gap !== "") pieces.push({ offset, kind: "space", text: gap });
      pieces.push(piece);
    }
  }

  whole(): Field[] {
    this.skipBlanks();
    const fields = this.items(this.take("^{") === undefined ? "" : "}", () => this.field(0));
    if (this.position <= this.source.length) this.skipBlanks();
    return this.position <= this.source.length ? this.fail("the end of the file") : fields;
  }
}

/** Lines end in a line feed alone. It raises a `Mistake`. */
export function readFields(source: string): Field[] {
  return new Reader(source).whole();
}
