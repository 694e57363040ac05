// Registers the base weapon, and a class for each template.

import { sortedNames } from "../core/names";
import { BASE_CLASS } from "./base-class";
import { BUILT_IN } from "./built-in/index";
import { type Design, designFor, designOf, designs } from "./design";
import { gunOf } from "./predicted/gun";
import { fovOf } from "./predicted/modes";
import { startMovement } from "./predicted/movement";
import { declareState, stateOf } from "./predicted/state";
import { deploy, think } from "./predicted/think";
import { OWN_AMMO } from "./templates/ammo";
import type { Template } from "./templates/template";

/** The engine calls no `Think` during its own deploy animation, so that runs at the highest rate that it can send. */
const DEPLOY_SPEED = 12;

const NO_AMMO = "none";

const nothing = () => undefined;

export function initialize(weapon: Weapon): void {
  const design = designFor(weapon.GetClass());
  if (design === undefined) return;
  weapon.SetHoldType(design.player_anim_ext);
  weapon.SetDeploySpeed(DEPLOY_SPEED);
  if (SERVER) stateOf(weapon).IsAlt = design.start_in_alt_mode && !design.hasScope;
}

const SHARED_HOOKS: Partial<WEAPON> = {
  SetupDataTables() {
    declareState(this);
  },
  Initialize() {
    initialize(this);
  },
  OnReloaded() {
    const design = designFor(this.GetClass());
    if (design !== undefined) this.SetHoldType(design.player_anim_ext);
  },
  Deploy() {
    const gun = gunOf(this);
    if (gun !== undefined) deploy(gun);
    return true;
  },
  Holster: () => true,
  Think() {
    // In singleplayer the client calls this too, in every frame and outside any command.
    const gun = SERVER || !game.SinglePlayer() ? gunOf(this) : undefined;
    if (gun !== undefined) think(gun);
  },
  TranslateFOV(fov) {
    const gun = gunOf(this);
    return (gun && fovOf(gun)) ?? fov;
  },
  ...{ PrimaryAttack: nothing, SecondaryAttack: nothing, Reload: nothing },
};

export function leastAmmoOf({ ammo_name: ammo, ammo_amount: amount, max_clip: clip }: Design): number {
  return ammo === undefined ? 0 : (amount?.[0] ?? clip);
}

function magazine(ClipSize: number, DefaultClip: number, Ammo = NO_AMMO) {
  return { ClipSize, DefaultClip, Ammo, Automatic: true };
}

function classTable(key: string, design: Design, isSpawnable: boolean): object {
  return {
    ...{ Base: BASE_CLASS, PrintName: design.name ?? key, Category: "MapLogic", Spawnable: isSpawnable },
    ...{ ViewModel: design.view_model, WorldModel: design.world_model, ViewModelFlip: design.mirror_viewmodel },
    ...{ UseHands: design.view_model.includes("/c_"), Slot: design.slot - 1, Weight: design.priority },
    DrawAmmo: design.ammo_name !== undefined || design.secondary_ammo_name !== undefined,
    Primary: magazine(design.hasClip ? design.max_clip : -1, leastAmmoOf(design), design.ammo_name),
    Secondary: magazine(-1, 0, design.secondary_ammo_name),
  };
}

/** Registering a class again changes its live weapons too. */
export function defineWeapon(key: string, template: Template, isSpawnable = true): void {
  const design = designOf(key, template);
  const lowered = design.className.toLowerCase();
  designs[lowered] = design;
  weapons.Register(classTable(key, design, isSpawnable), lowered);
  // Lua finds a class by its exact spelling, and the engine may lower a name. So weapon_9mmAR goes by both.
  if (lowered !== design.className) weapons.Register(classTable(key, design, false), design.className);
}

export function startClasses(hooksOfRealm: Partial<WEAPON>): void {
  for (const name of sortedNames(OWN_AMMO)) game.AddAmmoType({ name: OWN_AMMO[name] as string });
  const members = { Base: "weapon_base", Spawnable: false, ViewModelFOV: 54, m_WeaponDeploySpeed: DEPLOY_SPEED };
  const magazines = { Primary: magazine(-1, 0), Secondary: magazine(-1, 0) };
  weapons.Register({ ...members, ...magazines, ...SHARED_HOOKS, ...hooksOfRealm }, BASE_CLASS);
  for (const key of sortedNames(BUILT_IN)) defineWeapon(key, BUILT_IN[key] as Template);
  startMovement();
}
