// A view as XML, for the page and for `--view` alike.

import { Failure } from "../failure.js";
import { decodeText } from "../text.js";
import { fieldsOf, type Filter, SUBJECTS } from "./filters.js";
import { shorten } from "./labels.js";
import { LONGEST_PATTERN, MOST_ACTIONS, MOST_VIEW_BYTES } from "./limits.js";
import { tag } from "./markup.js";
import { type Action, ACTION_KINDS, type Effect, emptyView, STAGES, type View } from "./view.js";
import { parseXml, type XmlElement, XmlError } from "./xml.js";

const ROOT = "maplogic-view";
const VERSION = "1";

function fail({ name, line }: XmlElement, message: string): never {
  throw new XmlError(`<${shorten(name)}> ${message}`, line);
}

function nameAmong<Name extends string>(element: XmlElement, names: readonly Name[]): Name {
  const expected = names.map((name) => `<${name}>`).join(" or ");
  return names.find((name) => name === element.name) ?? fail(element, `does not belong here: expected ${expected}`);
}

function allowAttributes(element: XmlElement, ...names: string[]): void {
  const unknown = Object.keys(element.attributes).find((name) => !names.includes(name));
  if (unknown !== undefined)
    fail(element, `has the unknown attribute "${shorten(unknown)}": it takes ${names.join(", ") || "none"}`);
}

function required(element: XmlElement, name: string): string {
  return element.attributes[name] ?? fail(element, `lacks the attribute "${name}"`);
}

function refuseValue(element: XmlElement, name: string, expected: string): never {
  return fail(element, `has ${name}="${shorten(required(element, name))}": expected ${expected}`);
}

function oneOf<Value extends string>(element: XmlElement, name: string, values: readonly Value[]): Value {
  return values.find((value) => value === required(element, name)) ?? refuseValue(element, name, values.join(", "));
}

function flag(element: XmlElement, name: string, usual: boolean): boolean {
  return name in element.attributes ? oneOf(element, name, ["true", "false"]) === "true" : usual;
}

function readFilter(element: XmlElement): Filter {
  nameAmong(element, ["filter"]);
  allowAttributes(element, "on", "field", "pattern", "enabled", "inverted");
  if (element.children.length > 0) fail(element, "may not hold elements");
  const on = oneOf(element, "on", SUBJECTS);
  const field = oneOf(element, "field", fieldsOf(on));
  const pattern = required(element, "pattern");
  if (pattern.length > LONGEST_PATTERN) fail(element, `has a pattern of more than ${LONGEST_PATTERN} characters`);
  return { on, field, pattern, enabled: flag(element, "enabled", true), inverted: flag(element, "inverted", false) };
}

function readEffect(element: XmlElement): Effect {
  const kind = nameAmong(element, ACTION_KINDS);
  allowAttributes(element, ...(kind === "hide" ? [] : ["value"]));
  if (kind === "hide") return { kind };
  const value = required(element, "value");
  if (kind === "colour") {
    if (!/^#[\da-f]{6}$/i.test(value)) refuseValue(element, "value", "a colour such as #ff8800");
    return { kind, value: value.toLowerCase() };
  }
  if (!/^(\d+(\.\d*)?|\.\d+)(e-\d+)?$/.test(value) || Number(value) > 1)
    refuseValue(element, "value", "a number from 0 to 1, such as 0.25");
  return { kind, value: Number(value) };
}

function readAction(element: XmlElement): Action {
  const effect = readEffect(element);
  const [filter, ...others] = element.children;
  if (filter === undefined || others.length > 0) fail(element, "must hold exactly one <filter>");
  return { effect, filter: readFilter(filter) };
}

function readRoot(root: XmlElement): View {
  nameAmong(root, [ROOT]);
  if (required(root, "version") !== VERSION)
    refuseValue(root, "version", `${VERSION}, the only one that this MapLogic reads`);
  allowAttributes(root, "version", "unwired");
  const view = { ...emptyView(), showsUnwired: flag(root, "unwired", false) };
  for (const list of root.children) {
    const stage = nameAmong(list, STAGES);
    allowAttributes(list);
    for (const action of list.children) {
      if (view.before.length + view.after.length === MOST_ACTIONS)
        fail(action, `is one too many: a view has at most ${MOST_ACTIONS} actions`);
      view[stage].push(readAction(action));
    }
  }
  return view;
}

/** To be asked before a file is read. */
export function requireSmallView(fileName: string, size: number): void {
  if (size > MOST_VIEW_BYTES) throw new Failure(`${fileName}: larger than ${MOST_VIEW_BYTES / 2 ** 20} MB`);
}

export function readView(fileName: string, bytes: Uint8Array): View {
  try {
    return readRoot(parseXml(decodeText(bytes)));
  } catch (error) {
    throw error instanceof XmlError ? new Failure(`${fileName}:${error.line}: ${error.message}`) : error;
  }
}

function actionText({ effect, filter: { on, field, pattern, enabled, inverted } }: Action): string {
  const { kind, ...attributes } = effect;
  return `    ${tag(kind, attributes, `\n      ${tag("filter", { on, field, pattern, enabled, inverted })}\n    `)}\n`;
}

export function viewText(view: View): string {
  const lists = STAGES.map((stage) => `  ${tag(stage, {}, `\n${view[stage].map(actionText).join("")}  `)}\n`);
  const root = tag(ROOT, { version: VERSION, unwired: view.showsUnwired }, `\n${lists.join("")}`);
  return `<?xml version="1.0" encoding="UTF-8"?>\n${root}\n`;
}
