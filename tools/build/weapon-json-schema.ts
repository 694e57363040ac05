// Writes docs/weapons.schema.json, with which an editor completes and checks a template.

import type { Field, NumberField, ObjectField } from "../../src/weapons/templates/field-types.js";
import type { JobResults } from "../protocol.js";

type Schema = Record<string, unknown>;

/** Lua gives members in no order. */
export function membersOf({ members }: ObjectField): [string, Field][] {
  return (Object.entries(members) as [string, Field][]).sort(([a], [b]) => (a < b ? -1 : 1));
}

const numberSchema = ({ least, most, isWhole }: NumberField): Schema => ({
  type: isWhole === true ? "integer" : "number",
  minimum: least,
  maximum: most,
});

function rangeSchema(field: NumberField): Schema {
  const end = numberSchema(field);
  const ends = { type: "object", properties: { min: end, max: end }, required: ["min", "max"] };
  return { anyOf: [end, { type: "array", items: end, minItems: 2, maxItems: 2 }, ends, { type: "string" }] };
}

class Writer {
  readonly definitions: Record<string, Schema> = {};

  private object(field: ObjectField): Schema {
    const properties = membersOf(field).map(([name, member]) => {
      const forms = [this.shared(member, field.members[member.sameAs ?? name]?.title), { type: "null" }];
      return [name, { description: member.noEffect ?? member.help, anyOf: forms }];
    });
    const moved = Object.entries(field.moved ?? {}).map(([name, place]) => [
      name,
      { description: `Belongs at ${place?.path.join(".") ?? ""}.`, deprecated: true },
    ]);
    const all = [...properties, ...moved.sort(), ["$schema", { type: "string" }]] as [string, Schema][];
    return {
      type: "object",
      properties: Object.fromEntries(all),
      required: field.required,
      additionalProperties: false,
    };
  }

  private plain(field: Field): Schema {
    if (field.kind === "object") return this.object(field);
    if (field.kind === "either") return { anyOf: field.forms.map((form) => this.shared(form, form.title)) };
    if (field.kind === "list")
      return {
        type: "array",
        items: this.shared(field.item, field.item.title),
        minItems: field.least,
        maxItems: field.most,
      };
    if (field.kind === "choice") return { enum: Object.keys(field.choices).sort() };
    if (field.kind === "degrees") return { type: "string", pattern: "^\\d+ ?degre[a-z]*$" };
    if (field.kind === "number") return numberSchema(field);
    if (field.kind === "range") return rangeSchema(field);
    return { type: field.kind === "boolean" ? "boolean" : "string" };
  }

  /** What has a name is written once. */
  shared(field: Field, name: string | undefined): Schema {
    if (name === undefined) return this.plain(field);
    this.definitions[name] ??= this.plain(field);
    return { $ref: `#/definitions/${name}` };
  }
}

export function jsonSchemaText({ template, builtIn }: JobResults["weaponSchema"]): string {
  const writer = new Writer();
  const titled = membersOf(template).map(([name, member]): [string, Field] => [
    name,
    member.kind === "object" || member.kind === "either" ? { ...member, title: member.sameAs ?? name } : member,
  ]);
  const weapon = {
    anyOf: [{ type: "string" }, writer.shared({ ...template, members: Object.fromEntries(titled) }, "template")],
  };
  const schema = {
    $schema: "http://json-schema.org/draft-07/schema#",
    title: "MapLogic weapon templates",
    type: "object",
    properties: Object.fromEntries(builtIn.map((key) => [key, { $ref: "#/definitions/weapon" }])),
    additionalProperties: { $ref: "#/definitions/weapon" },
    definitions: { weapon, ...writer.definitions },
  };
  // A line for each definition keeps the file short, and a diff near its change.
  const lines = Object.entries(schema.definitions).map(([name, each]) => `    "${name}": ${JSON.stringify(each)}`);
  const head = JSON.stringify({ ...schema, definitions: undefined }).slice(0, -1);
  return `${head},\n  "definitions": {\n${lines.join(",\n")}\n  }\n}\n`;
}
