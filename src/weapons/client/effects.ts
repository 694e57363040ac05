// What a client shows of a shot or a zoom. It goes by the weapon's counters, which serves the player's own predicted
// shots, other players' and singleplayer alike, and shows nothing twice when a command is replayed.

import { along } from "../../engine/vectors";
import { laserTrace } from "../predicted/attacks";
import { fireOf, type Gun, heldBy } from "../predicted/gun";
import { isLaserShown } from "../predicted/modes";
import { ejectShells, moveShells } from "./shells";

const LASER_SIZE = 16;
const LASER_COLOUR = Color(255, 0, 0);

/** GoldSrc takes this much off a flash each second. */
const FLASH_DECAY = 256;
const FLASH_SPEED = 10;

/** A shot that is older than this was fired out of sight. */
const FRESH_SECONDS = 1;

const shown = setmetatable(new LuaMap<Weapon, { shots: number; zooms: number }>(), { __mode: "k" });

function flash({ owner }: Gun, size: number): void {
  const light = size > 0 ? DynamicLight(owner.EntIndex()) : undefined;
  if (light === undefined) return;
  [light.r, light.g, light.b, light.brightness] = [255, 200, 120, 2];
  [light.pos, light.size, light.decay] = [owner.GetShootPos(), size, FLASH_DECAY * FLASH_SPEED];
  light.dietime = CurTime() + size / (FLASH_DECAY * FLASH_SPEED);
}

function showShot(gun: Gun): void {
  const { shell, shake, weapon_flash: size } = fireOf(gun, gun.state.IsShotAlt);
  ejectShells(gun, shell);
  flash(gun, size);
  if (shake.duration > 0 && gun.owner === LocalPlayer())
    util.ScreenShake(gun.owner.GetPos(), shake.amplitude, shake.frequency, shake.duration, 0);
}

function showZoom({ owner, design }: Gun): void {
  const { color, alpha, fade_time: fade, hold_time: hold } = design.zoom.fade;
  if (fade + hold > 0 && owner === LocalPlayer()) owner.ScreenFade(SCREENFADE.IN, Color(...color, alpha), fade, hold);
}

function heldGuns(): Gun[] {
  return player.GetAll().flatMap((holder) => (holder.IsDormant() ? undefined : heldBy(holder)) ?? []);
}

export function showNews(): void {
  for (const gun of heldGuns()) {
    const { Shots: shots, Zooms: zooms, LastShotAt: shotAt } = gun.state;
    const before = shown.get(gun.weapon) ?? { shots, zooms };
    shown.set(gun.weapon, { shots: math.max(shots, before.shots), zooms: math.max(zooms, before.zooms) });
    if (shots > before.shots && gun.now - shotAt < FRESH_SECONDS) showShot(gun);
    if (zooms > before.zooms) showZoom(gun);
  }
  moveShells();
}

let glow: IMaterial | undefined;

export function drawLasers(isDepthPass: boolean, _: boolean, isSkybox: boolean): void {
  for (const gun of isDepthPass || isSkybox ? [] : heldGuns()) {
    if (!isLaserShown(gun)) continue;
    const { HitPos: spot, HitNormal: normal } = laserTrace(gun);
    const size = LASER_SIZE * gun.design.laser_spot.scale;
    glow ??= Material("sprites/light_glow02_add");
    render.SetMaterial(glow);
    render.DrawSprite(along(spot, normal, 2), size, size, LASER_COLOUR);
  }
}
