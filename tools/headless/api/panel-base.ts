// What all panels have: a parent, children, visibility, removal and the keyboard focus. None has a layout.

import type { Client } from "../client";
import { asBoolean, asNumber, asText } from "../lua/arguments";
import { callMethod, type Library } from "../lua/objects";
import { localised, requireFont } from "./drawing";

const LONGEST_LABEL = 1023;

interface Node {
  parent: Library | undefined;
  children: Library[];
  isVisible: boolean;
  isRemoved: boolean;
}

/** Each panel keeps its own node alive. */
const nodes = setmetatable(new LuaMap<Library, Node>(), { __mode: "kv" });
const focused = setmetatable(new LuaMap<Client, Library>(), { __mode: "kv" });

function nodeOf(panel: unknown): Node {
  return nodes.get(panel as Library) ?? error("bad argument (Panel expected)", 0);
}

export function setParent(panel: Library, parent: Library | undefined): void {
  const node = nodeOf(panel);
  const siblings = node.parent === undefined ? [] : nodeOf(node.parent).children;
  if (siblings.includes(panel)) siblings.splice(siblings.indexOf(panel), 1);
  node.parent = parent;
  if (parent !== undefined) nodeOf(parent).children.push(panel);
}

export function moveFocus(client: Client, panel: Library | undefined): void {
  const last = focused.get(client);
  if (last === panel) return;
  if (panel === undefined) focused.delete(client);
  else focused.set(client, panel);
  if (last?.OnLoseFocus !== undefined && !nodeOf(last).isRemoved) callMethod(last, "OnLoseFocus");
  if (panel?.OnGetFocus !== undefined) callMethod(panel, "OnGetFocus");
}

export function basePanel(client: Client, className: string, parent: Library | undefined): Library {
  const node: Node = { parent: undefined, children: [], isVisible: true, isRemoved: false };
  let isEnabled = true;
  const takeNumber = (_: unknown, value: unknown) => void asNumber(value);
  const takeText = (_: unknown, value: unknown) => void asText(value);
  const takeNumbers =
    (count: number) =>
    (_: unknown, ...values: unknown[]) => {
      for (const position of $range(1, count)) asNumber(select(position, ...values)[0]);
    };
  const panel: Library = {
    ...{ SetSize: takeNumbers(2), DockMargin: takeNumbers(4) },
    ...{ GetName: () => className, GetChildren: () => [...node.children], IsValid: () => !node.isRemoved },
    ...{ GetText: () => "", SetTall: takeNumber, SetWide: takeNumber, Dock: takeNumber },
    ...{ SetCookieName: takeText, SetTooltip: takeText },
    ...{ IsEnabled: () => isEnabled, IsVisible: () => node.isVisible, HasFocus: () => focused.get(client) === panel },
    SetEnabled: (_: unknown, given: unknown) => void (isEnabled = asBoolean(given)),
    SetVisible: (_: unknown, given: unknown) => void (node.isVisible = asBoolean(given)),
    RequestFocus: () => moveFocus(client, panel),
    KillFocus: () => moveFocus(client, undefined),
    Remove: () => void (node.isRemoved = true),
  };
  nodes.set(panel, node);
  setParent(panel, parent);
  client.panels.push(panel);
  return panel;
}

/** Unlike a text entry, a label looks up a text that starts with `#`, and cuts a long one. */
export function label(client: Client, className: string, parent: Library | undefined, initial: unknown = "Label") {
  let text = "";
  const SetText = (_: unknown, given: unknown) => {
    text = string.sub(localised(client, asText(given)), 1, LONGEST_LABEL);
  };
  SetText(undefined, initial);
  let isHighlighted = false;
  return Object.assign(basePanel(client, className, parent), {
    ...{ GetText: () => text, GetValue: () => text, SetText, GetHighlight: () => isHighlighted },
    SetFont: (_: unknown, font: unknown) => requireFont(client, font),
    SetAutoStretchVertical: (_: unknown, stretches: unknown) => void asBoolean(stretches),
    SetWrap: (_: unknown, wraps: unknown) => void asBoolean(wraps),
    SetDark: (_: unknown, isDark: unknown) => void asBoolean(isDark),
    SetHighlight: (_: unknown, given: unknown) => void (isHighlighted = asBoolean(given)),
  }) as Library;
}

function destroy(panel: Library): void {
  const node = nodeOf(panel);
  node.isRemoved = true;
  for (const child of node.children) destroy(child);
  for (const [name] of pairs(panel)) {
    if (name !== "IsValid") panel[name] = undefined;
  }
}

function isShown(panel: Library | undefined): boolean {
  return panel === undefined || (nodeOf(panel).isVisible && isShown(nodeOf(panel).parent));
}

/** A removed panel lasts until the next frame, and then has no methods. Only visible panels think. */
export function runPanels(client: Client): void {
  if (client.panels.length === 0) return;
  const removed = client.panels.filter((panel) => nodeOf(panel).isRemoved);
  for (const panel of removed) {
    setParent(panel, undefined);
    destroy(panel);
  }
  if (removed.length > 0) client.panels = client.panels.filter((panel) => !nodeOf(panel).isRemoved);
  for (const panel of client.panels.filter((each) => each.Think !== undefined)) {
    if (isShown(panel)) client.realm.call(panel.Think, panel);
  }
}
