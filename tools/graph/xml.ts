// Reads XML that has only elements and attributes, and keeps the line of each element.

import { SaxesParser } from "saxes";
import { printable } from "../text.js";

const DEEPEST_NESTING = 16;

export interface XmlElement {
  name: string;
  attributes: Record<string, string>;
  children: XmlElement[];
  line: number;
}

/** Whoever catches it adds the file's name. */
export class XmlError extends Error {
  constructor(
    message: string,
    readonly line: number,
  ) {
    super(printable(message));
  }
}

export function parseXml(text: string): XmlElement {
  const parser = new SaxesParser();
  const roots: XmlElement[] = [];
  const open: XmlElement[] = [];
  let tagLine = 1;

  function refuseText(content: string): void {
    const stray = content.trimStart();
    const line = parser.line - (stray.split("\n").length - 1);
    if (stray !== "") throw new XmlError("stray text: a view has only elements and attributes", line);
  }

  parser.on("error", ({ message }) => {
    throw new XmlError(`not well-formed XML: ${message.replace(/^\d+:\d+: |\.$/g, "")}`, parser.line);
  });
  parser.on("doctype", () => {
    throw new XmlError("a view may not have a DOCTYPE", parser.line);
  });
  parser.on("text", refuseText);
  parser.on("cdata", refuseText);
  // The parser has read one character past the name, which may be a line break.
  parser.on("opentagstart", () => (tagLine = parser.line - (parser.column === 0 ? 1 : 0)));
  parser.on("opentag", ({ name, attributes }) => {
    if (open.length === DEEPEST_NESTING)
      throw new XmlError(`elements are nested over ${DEEPEST_NESTING} deep`, tagLine);
    const element = { name, attributes, children: [], line: tagLine };
    (open.at(-1)?.children ?? roots).push(element);
    open.push(element);
  });
  parser.on("closetag", () => open.pop());
  parser.write(text).close();
  // The parser has refused a file without a root.
  return roots[0] as XmlElement;
}
