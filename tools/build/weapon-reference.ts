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

const NO_ANIMATION_FORMS = "An index, a sequence's name, or an activity's. -1 is none.";

type Section = [title: string, field: Field, defaults: unknown];

function objectsIn(field: Field): ObjectField[] {
  if (field.kind === "object") return [field];
  if (field.kind === "list") return field.item.title === undefined ? objectsIn(field.item) : [];
  return field.kind === "either"
    ? field.forms.flatMap((form) => (form.title === undefined ? objectsIn(form) : []))
    : [];
}

function typeOf(field: Field, shared: Map<string, Field>, isDefinition = false): string {
  if (field.title !== undefined && !isDefinition) {
    shared.set(field.title, field);
    return `[${field.title}](#${field.title})`;
  }
  if (field.kind === "either") return field.forms.map((form) => typeOf(form, shared)).join(" or ");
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

function section([title, field, defaults]: Section, shared: Map<string, Field>, prefix: string): string[] {
  const members = [
    ...new Map(
      objectsIn(field).flatMap((object) =>
        membersOf(object).map((each) => [`${each[0]} ${each[1].help ?? ""}`, each] as const),
      ),
    ).values(),
  ];
  const defaultOf = (name: string) => (defaults as Record<string, unknown> | undefined)?.[name];
  const rows = members.map(([name, member]) => [
    code(name),
    member.sameAs === undefined ? typeOf(member, shared) : `as ${code(member.sameAs)}`,
    defaultText(member, defaultOf(name)),
    member.noEffect === undefined ? (member.help ?? "") : `No effect: ${member.noEffect}`,
  ]);
  const inner = members
    .filter(([, member]) => member.sameAs === undefined && member.title === undefined && objectsIn(member).length > 0)
    .flatMap(([name, member]) => section([prefix + name, member, defaultOf(name)], shared, `${prefix}${name}.`));
  const isRepeated = (line: string, index: number) => line.startsWith("## ") && inner.indexOf(line) < index;
  return [
    `## ${title}\n`,
    ...table(["Property", "Type", "Default", "Meaning"], rows),
    ...inner.filter((line, index) => !isRepeated(line, index)),
  ];
}

export function weaponReferenceText({ template, defaults }: JobResults["weaponSchema"]): string {
  const shared = new Map<string, Field>();
  const parts = [INTRODUCTION, ...section(["A weapon", template, defaults], shared, "")];
  for (const [title, field] of shared) {
    const [heading = "", ...rest] = section([title, field, undefined], shared, "");
    parts.push(
      heading,
      `${title === "animation" ? NO_ANIMATION_FORMS : `Given as: ${typeOf(field, shared, true)}.`}\n`,
      ...rest,
    );
  }
  return parts.join("\n");
}
