// Turns Garry's Mod's Lua into LuaJIT's, line for line: `!`, `!=`, `&&`, `||`, `continue` and C comments.
// Syntax that came with LuaJIT 2.1 is spoiled on the way, so that it fails to compile as on the game's 2.0.4.

import { findSpan, hasMatch } from "../../../src/core/patterns";

interface Block {
  /** For a loop, where its body starts in the output. */
  bodyAt?: number;
  isRepeat?: boolean;
  label?: string;
}

const OPERATORS: Record<string, string> = { "!=": "~=", "&&": " and ", "||": " or " };

const LETTERS = `%w_${string.char(128)}-${string.char(255)}`;
const WORD = `^[${LETTERS}]+`;
/** Blanks, and signs that start no comment, string or operator of the game's. */
const FILLER = `^[^${LETTERS}%-%[/!&|"']+`;

/** Where a token that ends in `closer` ends. One that is never closed is left for the compiler to report. */
function endOf(source: string, closer: string, from: number): number {
  return findSpan(source, closer, from, true)[1] ?? source.length;
}

function endOfQuoted(source: string, start: number): number {
  const stops = `[\\${string.sub(source, start, start)}]`;
  let [at] = findSpan(source, stops, start + 1);
  while (at !== undefined && string.sub(source, at, at) === "\\") [at] = findSpan(source, stops, at + 2);
  return at ?? source.length;
}

function spoilBinaryLiteral(word: string): string {
  return hasMatch(word, "^0[bB]") ? `${word}_` : word;
}

function spoilUnicodeEscapes(quoted: string): string {
  return string.gsub(quoted, "\\.", (escape) => (escape === "\\u" ? "\\U" : escape))[0];
}

/** The end of the token at `at`, and what to write in its place if that differs. */
function scan(source: string, at: number): LuaMultiReturn<[number, string?]> {
  const [, wordEnd] = findSpan(source, WORD, at);
  if (wordEnd !== undefined) return $multi(wordEnd);
  const [, fillerEnd] = findSpan(source, FILLER, at);
  if (fillerEnd !== undefined) return $multi(fillerEnd, string.sub(source, at, fillerEnd));

  const pair = string.sub(source, at, at + 1);
  const [level] = string.match(source, pair === "--" ? "^%-%-%[(=*)%[" : "^%[(=*)%[", at);
  if (level !== undefined) return $multi(endOf(source, `]${level}]`, at + 2));
  if (pair === "--") return $multi(endOf(source, "\n", at));
  if (pair === "//") return $multi(endOf(source, "\n", at), "\n");
  if (pair === "/*") {
    const [, last] = findSpan(source, "*/", at + 2, true);
    if (last === undefined) return $multi(source.length, " --[[");
    return $multi(last, ` ${string.gsub(string.sub(source, at, last), "[^\n]+", "")[0]}`);
  }
  const operator = OPERATORS[pair];
  if (operator !== undefined) return $multi(at + 1, operator);
  const first = string.sub(pair, 1, 1);
  if (first === "!") return $multi(at, " not ");
  if (first !== '"' && first !== "'") return $multi(at);
  const last = endOfQuoted(source, at);
  return $multi(last, spoilUnicodeEscapes(string.sub(source, at, last)));
}

/** `continue` counts as a keyword everywhere, since the game may not allow it as a name. */
export function translate(source: string): string {
  const output: string[] = [];
  const blocks: Block[] = [];
  /** The depths at which a `for` or `while` is waiting for its `do`. */
  const loopHeads: number[] = [];
  let labels = 0;

  function jump(): string {
    for (const depth of $range(blocks.length, 1, -1)) {
      const block = blocks[depth - 1] as Block;
      if (block.bodyAt !== undefined) {
        block.label ??= `continue_${++labels}`;
        return `goto ${block.label}`;
      }
    }
    return "goto continue_outside_a_loop";
  }

  function close(word: string): string {
    const { label, bodyAt = 0, isRepeat } = blocks.pop() ?? {};
    if (label === undefined) return word;
    // The condition of a `repeat` can see the body's locals, so that body cannot be a block of its own.
    if (isRepeat === true) return `::${label}:: ${word}`;
    output[bodyAt] = "do do";
    return `end ::${label}:: ${word}`;
  }

  function rewrite(word: string): string {
    if (word === "continue") return jump();
    if (word === "end" || word === "until") return close(word);
    if (word === "for" || word === "while") loopHeads.push(blocks.length);
    else if (word === "repeat") blocks.push({ bodyAt: output.length, isRepeat: true });
    else if (word === "do" && loopHeads[loopHeads.length - 1] === blocks.length) {
      loopHeads.pop();
      blocks.push({ bodyAt: output.length });
    } else if (word === "do" || word === "if" || word === "function") blocks.push({});
    return spoilBinaryLiteral(word);
  }

  for (let at = 1; at <= source.length;) {
    const [last, replacement] = scan(source, at);
    const text = replacement ?? rewrite(string.sub(source, at, last));
    output.push(text);
    at = last + 1;
  }
  return output.join("");
}
