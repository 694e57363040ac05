// Reads the part of regular expressions that can be matched in linear time, and names what it refuses.

import { codePoints, utf8Character } from "../text";

const MOST_REPEATS = 100;
const DEEPEST_GROUP = 32;

export type Range = [lowest: number, highest: number];

export type Expression =
  | { kind: "letter"; ranges: Range[]; isNegated: boolean }
  | { kind: "start" | "end" | "boundary" }
  | { kind: "sequence" | "choice"; parts: Expression[] }
  | { kind: "repeat"; part: Expression; least: number; most: number };

const code = (letter: string) => string.byte(letter);
const spans = (...pairsOfLetters: string[]) => pairsOfLetters.map((pair): Range => [code(pair), string.byte(pair, 2)]);
const HIGHEST = 0x10ffff;

export const WORD = spans("09", "AZ", "__", "az");

const CLASSES: Record<string, Range[] | undefined> = { d: spans("09"), w: WORD, s: spans("\t\r", "  ") };
const CONTROLS: Record<string, string | undefined> = { t: "\t", n: "\n", r: "\r" };

const REFUSED_GROUPS: [opening: string, name: string][] = [
  ["?=", "a lookahead"],
  ["?!", "a lookahead"],
  ["?<=", "a lookbehind"],
  ["?<!", "a lookbehind"],
  ["?<", "a named group"],
  ["?P", "a named group"],
  ["?>", "an atomic group"],
  ["?#", "a comment group"],
  ["?", "a flag other than (?i) at the start"],
];

/** `ranges` are in order. */
function complement(ranges: Range[]): Range[] {
  const starts = [0, ...ranges.map(([, highest]) => highest + 1)];
  return starts.map((start, index) => [start, (ranges[index]?.[0] ?? HIGHEST + 1) - 1]);
}

const single = (point: number): Range[] => [[point, point]];

function refuse(name: string): never {
  error(`has ${name}, which is not supported`, 0);
}

class Parser {
  private readonly letters: string[];
  private position = 0;

  constructor(source: string) {
    this.letters = codePoints(source).map((point) => utf8Character(point));
  }

  private isAt(text: string): boolean {
    return this.letters.slice(this.position, this.position + text.length).join("") === text;
  }

  /** `text` is ASCII. */
  accept(text: string): boolean {
    const isThere = this.isAt(text);
    if (isThere) this.position += text.length;
    return isThere;
  }

  private next(lacking: string): string {
    return this.letters[this.position++] ?? error(lacking, 0);
  }

  private escaped(): Range[] {
    const letter = this.next("ends in a backslash");
    const known = CLASSES[letter.toLowerCase()];
    if (known !== undefined) return letter in CLASSES ? known : complement(known);
    if (string.match(letter, "^[1-9k]")[0] !== undefined) refuse("a backreference");
    if (letter === "p" || letter === "P") refuse("a Unicode property");
    if (CONTROLS[letter] === undefined && string.match(letter, "^%w")[0] !== undefined)
      refuse(`the escape \\${letter}`);
    return single(codePoints(CONTROLS[letter] ?? letter)[0] as number);
  }

  private classMember(): Range[] {
    if (this.isAt("&&") || this.isAt("[")) refuse("a class within a class");
    const letter = this.next("has a [ without its ]");
    return letter === "\\" ? this.escaped() : single(codePoints(letter)[0] as number);
  }

  private letterClass(): Expression {
    const [isNegated, ranges] = [this.accept("^"), [] as Range[]];
    do {
      const first = this.classMember();
      const [lowest, highest] = first[0] as Range;
      if (first.length === 1 && lowest === highest && !this.isAt("-]") && this.accept("-")) {
        const [[last, same] = [0, 1], more] = this.classMember();
        if (last < lowest || last !== same || more !== undefined)
          error("has a range that does not run from one letter up to another", 0);
        ranges.push([lowest, last]);
      } else ranges.push(...first);
    } while (!this.accept("]"));
    return { kind: "letter", ranges, isNegated };
  }

  private group(depth: number): Expression {
    const [, refused] = this.accept("?:") ? [] : (REFUSED_GROUPS.find(([opening]) => this.isAt(opening)) ?? []);
    if (refused !== undefined) refuse(refused);
    if (depth >= DEEPEST_GROUP) error(`has groups nested more than ${DEEPEST_GROUP} deep`, 0);
    const inner = this.choice(depth + 1);
    return this.accept(")") ? inner : error("has a ( without its )", 0);
  }

  private atom(depth: number): Expression {
    if (this.accept("^") || this.accept("\\A")) return { kind: "start" };
    if (this.accept("$") || this.accept("\\z")) return { kind: "end" };
    if (this.accept("\\b")) return { kind: "boundary" };
    if (this.accept("(")) return this.group(depth);
    if (this.accept("[")) return this.letterClass();
    if (this.accept(".")) return { kind: "letter", ranges: single(code("\n")), isNegated: true };
    const letter = this.next("");
    if ("*+?{".includes(letter)) error(`has a ${letter} with nothing to repeat`, 0);
    const ranges = letter === "\\" ? this.escaped() : single(codePoints(letter)[0] as number);
    return { kind: "letter", ranges, isNegated: false };
  }

  private counts(): Range | undefined {
    if (this.accept("*")) return [0, math.huge];
    if (this.accept("+")) return [1, math.huge];
    if (this.accept("?")) return [0, 1];
    if (!this.isAt("{")) return undefined;
    const [whole, first, comma, second] = string.match(
      this.letters.slice(this.position).join(""),
      "^({(%d+)(,?)(%d*)})",
    );
    const least = tonumber(first) ?? error("has a { that is no count, such as {2} or {2,5}", 0);
    const most = comma === "" ? least : (tonumber(second) ?? math.huge);
    if (most < least || (most === math.huge ? least : most) > MOST_REPEATS)
      error(`has a count that does not run upwards to at most ${MOST_REPEATS}`, 0);
    this.position += (whole as string).length;
    return [least, most];
  }

  private repeated(depth: number): Expression {
    const [part, counts] = [this.atom(depth), this.counts()];
    if (counts === undefined) return part;
    if (this.isAt("+")) refuse("a possessive repeat");
    // A lazy repeat matches the same texts.
    this.accept("?");
    return { kind: "repeat", part, least: counts[0], most: counts[1] };
  }

  private choice(depth: number): Expression {
    const choices: Expression[] = [];
    do {
      const parts: Expression[] = [];
      while (this.position < this.letters.length && !this.isAt("|") && !this.isAt(")"))
        parts.push(this.repeated(depth));
      choices.push({ kind: "sequence", parts });
    } while (this.accept("|"));
    return { kind: "choice", parts: choices };
  }

  whole(): Expression {
    const expression = this.choice(0);
    return this.position < this.letters.length ? error("has a ) without its (", 0) : expression;
  }
}

/** Raises what is wrong with it, as the end of a sentence. */
export function parseRegex(source: string): { expression: Expression; ignoresCase: boolean } {
  const parser = new Parser(source);
  const ignoresCase = parser.accept("(?i)");
  return { expression: parser.whole(), ignoresCase };
}
