// A person who works the logic tool, with nothing but the toolgun and the controls of its page.

import type { MapEntity } from "../../src/check/map-data";
import { who } from "./campaign";
import { onClient } from "./filters";
import { brush, entity, type Stage, type StageOptions, type Variant } from "./stage";

/** A control is found as an eye finds it: in a section, after a caption. Clicking one takes the focus from an entry. */
const HANDS = `page = controlpanel.Get("maplogic_logic")
  function parts(panel, all)
    all = all or {}
    for _, child in ipairs(panel:GetChildren()) do
      if child:IsValid() then table.insert(all, child) parts(child, all) end
    end
    return all
  end
  function section(heading)
    for _, part in ipairs(page:GetChildren()) do
      if part.Header and part.Header:GetText() == heading then return part end
    end
    error("no section " .. heading)
  end
  function find(heading, caption, class)
    local isPassed = caption == ""
    for _, part in ipairs(parts(section(heading))) do
      local line = part:GetName() ~= "DTextEntry" and part:GetText():match("[^\\n]*") or ""
      isPassed = isPassed or line == caption or line:EndsWith("(" .. caption .. ")")
      if isPassed and part:GetName() == class then return part end
    end
    error("no " .. class .. " after " .. caption .. " in " .. heading)
  end
  function click(...)
    local part = find(...)
    assert(part:IsEnabled(), "it is disabled")
    part:RequestFocus()
    return part
  end
  function options(combo)
    local all = {}
    while combo:GetOptionText(#all + 1) do table.insert(all, combo:GetOptionText(#all + 1)) end
    return all
  end
  function position(all, wanted)
    for index, text in ipairs(all) do
      if text == wanted or text:StartsWith(wanted .. "|") then return index end
    end
    error("no " .. wanted .. " among " .. table.concat(all, ", "))
  end
  function rows(list)
    local all = {}
    for _, line in ipairs(list:GetLines()) do
      local cells = { line:GetColumnText(1), line:GetColumnText(2), line:GetColumnText(3), line:GetColumnText(4) }
      table.insert(all, (table.concat(cells, "|"):gsub("|+$", "")))
    end
    return all
  end
  function labels(panel, isRefusal)
    local all = {}
    for _, part in ipairs(parts(panel)) do
      local isWanted = part:GetName() == "DLabel" and part:GetText() ~= "" and (part:GetHighlight() or not isRefusal)
      if isWanted then table.insert(all, part:GetText()) end
    end
    return table.concat(all, "\\n")
  end`;

export const [KEYS, WIRING, WIRES, LIVE] = ["Name and keys", "New connection", "Connections", "Live state"];

/** Long enough for a request to go, and for its answer to come and be shown. */
const PAUSE = 0.45;

const quoted = (...texts: string[]) => texts.map((text) => string.format("%q", text)).join(", ");

export class Editor {
  constructor(
    readonly stage: Stage,
    readonly name = "Ada",
  ) {}

  /** Joins, and takes out the tool with a click that changes nothing. */
  static join(stage: Stage, name = "Ada", group = "superadmin") {
    stage.lua(`sim.join("${name}", "${group}")`);
    return new Editor(stage, name).click("reload").pause();
  }

  pause(seconds = PAUSE) {
    this.stage.wait(seconds);
    return this;
  }

  /** Runs Lua on the client, with the page open. */
  run(source: string) {
    onClient(this.stage, who(this.name), `if not page then ${HANDS} end`);
    return onClient(this.stage.ticks(1), who(this.name), source);
  }

  private act(source: string) {
    this.run(source);
    return this.pause();
  }

  /** Aims at the entity of a name, or with a leading `=`, at what some Lua gives. */
  click(button: "left" | "right" | "reload", target = "=game.GetWorld()") {
    const aim = target.startsWith("=") ? target.slice(1) : `assert(E("${target}"))`;
    this.stage.lua(`sim.tool(${who(this.name)}, "maplogic_logic", "${button}", ${aim})`);
    return this.pause();
  }

  press(section: string, button: string) {
    return this.act(`click(${quoted(section, button)}, "DButton"):DoClick()`);
  }

  /** Leaves the cursor in the entry. */
  type(section: string, caption: string, text: string) {
    this.run(`click(${quoted(section, caption)}, "DTextEntry"):SetText(${quoted(text)})`);
    return this.pause(0.1);
  }

  pressEnter(section: string, caption: string) {
    return this.act(`find(${quoted(section, caption)}, "DTextEntry"):OnKeyCodeTyped(KEY_ENTER)`);
  }

  choose(section: string, caption: string, option: string) {
    const combo = `click(${quoted(section, caption)}, "DComboBox")`;
    return this.act(`local combo = ${combo} combo:ChooseOptionID(position(options(combo), ${quoted(option)}))`);
  }

  /** Ticks them all in one frame. */
  toggle(...captions: string[]) {
    return this.act(captions.map((caption) => `click(${quoted(KEYS, caption)}, "DCheckBoxLabel"):Toggle()`).join(" "));
  }

  /** Clicks the line whose first cells are these. */
  pick(section: string, cells: string) {
    const list = `click(${quoted(section)}, "", "DListView")`;
    return this.act(
      `local list = ${list} list:OnClickLine(list:GetLines()[position(rows(list), ${quoted(cells)})], true)`,
    );
  }

  rows(section: string) {
    return this.run(`return rows(find(${quoted(section)}, "", "DListView"))`) as string[];
  }

  options(section: string, caption: string) {
    return this.run(`return options(find(${quoted(section, caption)}, "DComboBox"))`) as string[];
  }

  shown(caption: string, control = "DTextEntry", section = KEYS) {
    const getter = control === "DCheckBoxLabel" ? "GetChecked" : "GetText";
    return this.run(`return find(${quoted(section, caption, control)}):${getter}()`);
  }

  labels(section?: string) {
    return this.run(`return labels(${section === undefined ? "page" : `section(${quoted(section)})`})`) as string;
  }

  /** What a section says in red. */
  refusals(section: string) {
    return this.run(`return labels(section(${quoted(section)}), true)`) as string;
  }

  frame() {
    return this.stage.game.sessions.find(({ name }) => name === this.name)!.client!.frame;
  }

  hud() {
    return this.frame().texts.join("\n");
  }

  select(name: string) {
    return this.pick("Entities", name);
  }

  setKey(caption: string, value: string) {
    return this.type(KEYS, caption, value).pressEnter(KEYS, caption);
  }

  /** Places it on a marker of the map, or as a box between two, and names it. */
  place(className: string, name: string, ...markers: string[]) {
    this.pick("Place", className);
    for (const marker of markers) this.click("left", marker);
    return this.setKey("targetname", name);
  }

  /** Connects an output of the selected entity to what is clicked. */
  wire(output: string, target: string, input: string, parameter = "") {
    this.choose(WIRING, "Output", output).click("left", target).choose(WIRING, "Input", input);
    return this.type(WIRING, "Parameter", parameter).press(WIRING, "Connect");
  }
}

export const marker = (name: string, origin: string) => entity("info_target", name, { origin });

/** A map that knows nothing of MapLogic. Seen from its start, nothing is behind anything else. */
export const STOCK_MAP = [
  entity("info_player_start", "", { origin: "0 0 0" }),
  brush("func_button", "button", { origin: "300 -200 64", spawnflags: 1025, wait: "0.1", OnPressed: "A,Ding,,0,-1" }),
  brush("func_door", "door", { origin: "300 200 64", wait: -1 }),
  entity("logic_relay", "relay", { origin: "300 0 200", OnTrigger: "door,Close,,2,1" }),
  marker("spot", "300 0 64"),
  marker("far_spot", "-300 300 64"),
];

export function startEditing(play: Variant["play"], map: MapEntity[] = STOCK_MAP, options: StageOptions = {}) {
  return Editor.join(play(map, options), "Ada", options.singlePlayer === true ? "user" : "superadmin");
}
