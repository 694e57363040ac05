// Turns the template files into classes.

import { sortedNames } from "../../core/names";
import { CLASS_PREFIX } from "../../io/schema";
import { findEditedFile } from "../../storage/edited-files";
import { BUILT_IN } from "../built-in/index";
import { defineWeapon } from "../classes";
import { designFor } from "../design";
import { type Library, MOST_FILE_BYTES, readLibrary, type Surroundings, TEMPLATES_PATH } from "../templates/library";
import { describeProblem } from "../templates/problem";
import type { Template } from "../templates/template";
import { publish } from "./delivery";

/** The templates from files that are in force, by key. */
const current: Record<string, Template | undefined> = {};

/** The convars that those take their damage from, as they were then. */
let skill: Record<string, number | undefined> = {};

const valueOf = (name: string) => (ConVarExists(name) ? GetConVar(name).GetFloat() : undefined);

export function hasSkillChanged(): boolean {
  return sortedNames(skill).some((name) => valueOf(name) !== skill[name]);
}

const SURROUNDINGS: Surroundings = {
  isModel: (path) => util.IsValidModel(path),
  convar: (name) => (skill[name] = valueOf(name)),
  findReferenced: (path) => findEditedFile(file, [`templates/weapons/${path}`], MOST_FILE_BYTES),
  isTaken: (key) => {
    const className = CLASS_PREFIX + key;
    const isKnown = scripted_ents.GetType(className) !== undefined || weapons.GetStored(className) !== undefined;
    return isKnown && designFor(className) === undefined;
  },
};

function define(key: string, template: Template, isSpawnable: boolean): void {
  defineWeapon(key, template, isSpawnable);
  publish({ key, template, isSpawnable });
}

/** A weapon with a mistake stays as it was. Gives the problems, and how many weapons the files define. */
export function loadTemplates(): { problems: string[]; count: number } {
  skill = {};
  const source = findEditedFile(file, [TEMPLATES_PATH], MOST_FILE_BYTES);
  const library: Library =
    source === undefined ? { weapons: {}, failed: [], problems: [] } : readLibrary(source, SURROUNDINGS);
  const { weapons: read, failed, problems } = library;
  for (const key of failed === undefined ? [] : sortedNames(current)) {
    if (read[key] !== undefined || failed?.includes(key) === true) continue;
    // The game cannot forget a class, and someone may be holding one of it.
    define(key, BUILT_IN[key] ?? (current[key] as Template), BUILT_IN[key] !== undefined);
    current[key] = undefined;
  }
  for (const key of sortedNames(read)) {
    current[key] = read[key];
    define(key, read[key] as Template, true);
  }
  return { problems: problems.map((problem) => describeProblem(problem)), count: sortedNames(current).length };
}
