// Writes docs/weapon-properties.md.

import type { Field, ObjectField } from "../../src/weapons/templates/field-types.js";
import type { JobResults } from "../protocol.js";
import { code, table } from "./reference.js";
import { membersOf } from "./weapon-json-schema.js";

const INTRODUCTION = `# Weapon properties

<!-- Generated from src/weapons/templates/ by \`npm run docs\`. -->

[Weapons](weapons.md) says where templates go and how they are laid over each other. A default is what a weapon has
when neither its template nor the built-in one sets the property. A range is a number, or \`[least, most]\`.
`;

const TOP = "A weapon";
const ANIMATION_FORMS = "An index, a sequence's name, or an activity's. -1 is none.";

type Section = [title: string, field: Field, defaults: unknown];

/** Each with whether it is the item of a list. Shared types have sections of their own. */
function objectsIn(field: Field, isItem = false): [ObjectField, boolean][] {
  if (field.kind === "object") return [[field, isItem]];
  const inner = field.kind === "list" ? [field.item] : field.kind === "either" ? field.forms : [];
  return inner.flatMap((each) => (each.title === undefined ? objectsIn(each, field.kind === "list") : []));
}

function typeOf(field: Field, shared: Map<string, Field>, isDefinition = false): string {
  if (field.title !== undefined && !isDefinition) {
    shared.set(field.title, field);
    return `[${field.title}](#${field.title})`;
  }
  if (field.kind === "either") return [...new Set(field.forms.map((form) => typeOf(form, shared)))].join(" or ");
  if (field.kind === "list") return `list of up to ${field.most} (${typeOf(field.item, shared)})`;
  if (field.kind === "choice") return Object.keys(field.choices).sort().map(code).join(", ");
  if (field.kind === "degrees") return `\`"1degrees"\` to \`"${field.most}degrees"\``;
  if (field.kind !== "number" && field.kind !== "range") return field.kind;
  return `${field.kind === "range" ? "range, " : field.isWhole === true ? "whole, " : ""}${field.least} to ${field.most}`;
}

function defaultText(field: Field, value: unknown): string {
  if (value === undefined || field.kind === "object" || value === "") return "";
  const isSingle = field.kind === "range" && Array.isArray(value) && value[0] === value[1];
  if (Array.isArray(value) && typeof value[0] === "object") return "";
  return code(JSON.stringify(isSingle ? value[0] : value));
}

function section([title, field, defaults]: Section, shared: Map<string, Field>, written: Set<string>): string[] {
  const defaultOf = (name: string) => (defaults as Record<string, unknown> | undefined)?.[name];
  const [own, inner] = [[] as string[], [] as Section[]];
  for (const [object, isItem] of objectsIn(field)) {
    const rows = membersOf(object).map(([name, member]) => [
      code(name),
      member.sameAs === undefined ? typeOf(member, shared) : `as ${code(member.sameAs)}`,
      defaultText(member, defaultOf(name)),
      member.noEffect === undefined ? (member.help ?? "") : `No effect: ${member.noEffect}`,
    ]);
    const [text = ""] = table(["Property", "Type", "Default", "Meaning"], rows);
    if (written.has(text)) continue;
    written.add(text);
    if (own.length > 0) own.push(isItem ? "Or a list, whose items have:\n" : "Or:\n");
    own.push(text);
    for (const [name, member] of membersOf(object)) {
      const path = title === TOP ? name : `${title}.${name}`;
      if (member.sameAs === undefined && member.title === undefined) inner.push([path, member, defaultOf(name)]);
    }
  }
  const heading = own.length > 0 ? [`## ${title}\n`] : [];
  return [...heading, ...own, ...inner.flatMap((each) => section(each, shared, written))];
}

export function weaponReferenceText({ template, defaults }: JobResults["weaponSchema"]): string {
  const [shared, written] = [new Map<string, Field>(), new Set<string>()];
  const parts = [INTRODUCTION, ...section([TOP, template, defaults], shared, written)];
  for (const [title, field] of shared) {
    const forms = title === "animation" ? ANIMATION_FORMS : `Given as: ${typeOf(field, shared, true)}.`;
    parts.push(`## ${title}\n`, `${forms}\n`, ...section([title, field, undefined], shared, written).slice(1));
  }
  return parts.join("\n");
}
