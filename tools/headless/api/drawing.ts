// A client draws nothing, but runs the hooks of a frame and records what they would have drawn.

import { add, axesOf, dot, subtract, type Vec } from "../base/geometry";
import type { Client } from "../client";
import { asAngle, asList, asNumber, asObject, asTable, asText, asVector } from "../lua/arguments";
import { addMethods, newObject } from "../lua/objects";
import { asEntity } from "./handles";
import { viewModelOf } from "./view-models";

export interface Frame {
  stage: "halos" | "world" | "hud" | undefined;
  /** The entity indexes of each call. */
  halos: number[][];
  /** The position of each, and its corners in the world if it is not turned. */
  boxes: Vec[];
  corners: [low: Vec, high: Vec][];
  lines: { from: Vec; to: Vec; colour: string }[];
  /** The material of each textured rectangle. */
  images: string[];
  /** The upper left corner of each. */
  imagePlaces: [x: number, y: number][];
  texts: string[];
  /** The models that Lua has drawn, and the view model with its bodygroups. */
  models: string[];
  sprites: { position: Vec; size: number }[];
}

const ICON_SIZE = 16;
const TEXT_ALIGNS = {
  TEXT_ALIGN_LEFT: 0,
  TEXT_ALIGN_CENTER: 1,
  TEXT_ALIGN_RIGHT: 2,
  TEXT_ALIGN_TOP: 3,
  TEXT_ALIGN_BOTTOM: 4,
};

export function blankFrame(): Frame {
  return {
    stage: undefined,
    halos: [],
    boxes: [],
    corners: [],
    lines: [],
    images: [],
    imagePlaces: [],
    texts: [],
    models: [],
    sprites: [],
  };
}

/** A label, or drawn text, that starts with `#` is looked up. */
export function localised({ realm }: Client, text: string): string {
  if (!text.startsWith("#")) return text;
  return realm.call(realm.library("language").GetPhrase, string.sub(text, 2))[0] as string;
}

const STOCK_FONTS = [
  "DermaDefault",
  "DermaDefaultBold",
  "DermaLarge",
  "Default",
  "Trebuchet18",
  "Trebuchet24",
  "ChatFont",
  "TargetID",
];

export function requireFont({ fonts }: Client, font: unknown): void {
  if (!STOCK_FONTS.includes(asText(font)) && !fonts.has(asText(font))) error(`'${asText(font)}' isn't a valid font`, 0);
}

/** The localisation files are not read, which is the worst that an addon can meet. */
function installLanguage({ realm }: Client): void {
  const phrases = new LuaMap<string, string>();
  realm.define(
    {
      Add: (phrase: unknown, text: unknown) => phrases.set(asText(phrase), asText(text)),
      GetPhrase: (phrase: unknown) => phrases.get(asText(phrase)) ?? asText(phrase),
    },
    "language",
  );
}

function frameDuring({ frame }: Client, stage: Frame["stage"], call: string): Frame {
  return frame.stage === stage ? frame : error(`${call} was called outside the hooks that can draw it`, 0);
}

/** The camera is the player's eyes, and sees 90 degrees across. `visible` only says that a point is not behind it. */
function toScreen(client: Client, point: Vec) {
  const camera = client.frame.stage === undefined ? undefined : client.localPlayer()?.eyes();
  if (camera === undefined) error("Vector:ToScreen was called outside the hooks that draw", 0);
  const [[forward, left, up], offset] = [axesOf(camera.angles), subtract(point, camera.position)];
  const depth = dot(offset, forward);
  const zoom = client.screen.width / 2 / math.max(math.abs(depth), 0.001);
  const [x, y] = [
    client.screen.width / 2 - dot(offset, left) * zoom,
    client.screen.height / 2 - dot(offset, up) * zoom,
  ];
  return { x, y, visible: depth > 0 };
}

function installImages(client: Client): void {
  const { realm } = client;
  let material: string | undefined;
  const SetMaterial = (given: unknown) => void (material = (asObject(given, "IMaterial") as { name: string }).name);
  const SetDrawColor = (r: unknown, g: unknown, b: unknown) => [r, g, b].forEach((channel) => asNumber(channel));
  const DrawTexturedRect = (x: unknown, y: unknown, width: unknown, height: unknown) => {
    for (const each of [asNumber(x), asNumber(y), asNumber(width), asNumber(height)]) {
      if (each % 1 !== 0) error("surface.DrawTexturedRect takes whole numbers", 0);
    }
    frameDuring(client, "hud", "surface.DrawTexturedRect").images.push(material ?? error("no material is set", 0));
    client.frame.imagePlaces.push([asNumber(x), asNumber(y)]);
  };
  realm.define({ Material: (name: unknown) => newObject(realm.metatable("IMaterial"), { name: asText(name) }) });
  const metatable = realm.metatable("IMaterial");
  metatable.__index = metatable;
  // As with models, the name says whether the game has it.
  addMethods(metatable, (given) => (asObject(given, "IMaterial") as { name: string }).name, {
    GetName: (name) => name,
    ...{ Width: () => ICON_SIZE, Height: () => ICON_SIZE },
    IsError: (name) => name.includes("missing"),
  });
  const CreateFont = (name: unknown, settings: unknown) =>
    client.fonts.set(asText(name), asNumber(asTable(settings).get("size") ?? 13));
  const DrawSprite = (place: unknown, size: unknown) => {
    if (material === undefined) error("no material is set", 0);
    frameDuring(client, "world", "render.DrawSprite").sprites.push({ position: asVector(place), size: asNumber(size) });
  };
  realm.define({ SetMaterial, DrawSprite }, "render");
  realm.define({ CreateFont, SetMaterial, SetDrawColor, DrawTexturedRect }, "surface");
}

export function installDrawing(client: Client): void {
  const { realm } = client;
  const during = (stage: Frame["stage"], call: string) => frameDuring(client, stage, call);
  const Add = (entities: unknown, colour: unknown) => {
    asTable(colour);
    during("halos", "halo.Add").halos.push(asList(entities).map((entity) => asEntity(entity).fields.index));
  };
  const DrawWireframeBox = (place: unknown, angles: unknown, mins: unknown, maxs: unknown) => {
    const [frame, position] = [during("world", "render.DrawWireframeBox"), asVector(place)];
    asAngle(angles);
    frame.boxes.push(position);
    frame.corners.push([add(position, asVector(mins)), add(position, asVector(maxs))]);
  };
  const DrawLine = (from: unknown, to: unknown, given: unknown) => {
    const colour = ["r", "g", "b"].map((channel) => asNumber(asTable(given).get(channel))).join(" ");
    during("world", "render.DrawLine").lines.push({ from: asVector(from), to: asVector(to), colour });
  };
  const drawText = (text: unknown, font: unknown = "DermaDefault", x: unknown = 0, y: unknown = 0) => {
    requireFont(client, font);
    const isOnScreen = asNumber(x) <= client.screen.width && asNumber(y) <= client.screen.height;
    if (isOnScreen) during("hud", "draw.SimpleText").texts.push(localised(client, asText(text)));
  };
  installLanguage(client);
  installImages(client);
  realm.metatable("Vector").ToScreen = (point: unknown) => toScreen(client, asVector(point));
  realm.define({ ...TEXT_ALIGNS, ScrW: () => client.screen.width, ScrH: () => client.screen.height });
  realm.define({ Add }, "halo");
  // There is only the one camera.
  realm.define({ Start3D: () => void during("hud", "cam.Start3D"), End3D: () => undefined }, "cam");
  realm.define({ DrawLine, DrawWireframeBox }, "render");
  realm.define({ SimpleText: drawText, SimpleTextOutlined: drawText }, "draw");
}

function drawWeapons(client: Client): void {
  for (const holder of client.players()) {
    const weapon = client.find(holder.fields.player?.activeWeapon);
    if (weapon?.fields.isScripted !== true || weapon.isDormant) continue;
    if (holder !== client.localPlayer()) weapon.callLua("DrawWorldModel");
    else if (weapon.callLua("ShouldDrawViewModel") !== false) {
      const view = viewModelOf(holder);
      weapon.callLua("PreDrawViewModel", view.handle, weapon.handle, holder.handle);
      const groups = [0, 1, 2, 3].map((group) => view.fields.bodygroups?.[group] ?? 0);
      client.frame.models.push(`${view.fields.model ?? ""} ${groups.join("")}`);
      weapon.callLua("PostDrawViewModel", view.handle, weapon.handle, holder.handle);
    }
  }
}

export function drawFrame(client: Client): void {
  const frame = blankFrame();
  client.frame = frame;
  frame.stage = "world";
  drawWeapons(client);
  client.hook("PostDrawTranslucentRenderables", false, false, false);
  frame.stage = "halos";
  client.hook("PreDrawHalos");
  frame.stage = "hud";
  const weapon = client.find(client.localPlayer()?.fields.player?.activeWeapon);
  if (weapon?.fields.isScripted === true) weapon.callLua("DrawHUD");
  client.hook("HUDPaint");
  frame.stage = undefined;
}
