const ESCAPES: Record<string, string> = { '"': '\\"', "\\": "\\\\", "\n": "\\n" };

const escape = (character: string) => ESCAPES[character] ?? string.format("\\u%04x", string.byte(character));

export function textLiteral(text: string): string {
  return `"${string.gsub(text, '[%c"\\]', escape)[0]}"`;
}
