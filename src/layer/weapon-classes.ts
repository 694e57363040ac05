import { BASE_CLASS, templateWeaponsAmong } from "../weapons/base-class";

export function weaponClasses(): string[] {
  return templateWeaponsAmong(weapons.GetList());
}

export function isWeaponClass(className: string): boolean {
  return weapons.GetStored(className.toLowerCase())?.Base === BASE_CLASS;
}
