import { codePoints } from "../../src/core/text";

/** A text of Latin-1's letters, as the bytes of each way in which people save one. */
export function savedAs(text: string): Record<string, string> {
  const crlf = text.replaceAll("\n", "\r\n");
  const encoded = (spell: (point: number) => string) =>
    codePoints(crlf)
      .map((point) => spell(point))
      .join("");
  const little = encoded((point) => string.char(point, 0));
  return {
    "UTF-8": text,
    CRLF: crlf,
    "UTF-8 with a mark": string.char(0xef, 0xbb, 0xbf) + crlf,
    "UTF-16": string.char(0xff, 0xfe) + little,
    "UTF-16 without a mark": little,
    "UTF-16, big-endian": string.char(0xfe, 0xff) + encoded((point) => string.char(0, point)),
    "Windows-1252": encoded((point) => string.char(point)),
  };
}
