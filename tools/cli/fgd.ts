// Writes the file that tells Hammer about our classes. It includes no other, so it loads beside any game's own.

import type { ClassSchema, InputSchema, KeySchema, KeyType, OutputSchema, ValueType } from "../../src/io/schema.js";

/** Hammer fails on a long string, and joins the pieces that a `+` stands between. */
const LONGEST_PIECE = 100;

const KEY_TYPES: Record<KeyType, string> = {
  string: "string",
  integer: "integer",
  float: "float",
  boolean: "choices",
  vector: "vector",
  color: "color255",
  target: "target_destination",
  filter: "filterclass",
  scene: "scene",
};

const VALUE_TYPES: Record<ValueType, string> = {
  void: "void",
  string: "string",
  integer: "integer",
  float: "float",
  boolean: "bool",
  vector: "vector",
  color: "color255",
  entity: "string",
  any: "string",
};

const YES_OR_NO = [
  { value: 0, label: "No" },
  { value: 1, label: "Yes" },
];

/** The format has no escapes. */
function quoted(text: string): string {
  return `"${text.replaceAll('"', "'").replaceAll("`", "").replaceAll("\\", "/").replace(/\s+/g, " ")}"`;
}

function description(text: string): string {
  return (text.match(new RegExp(`.{1,${LONGEST_PIECE}}(?:\\s|$)|.{${LONGEST_PIECE}}`, "gs")) ?? [""])
    .map(quoted)
    .join(" + ");
}

/** Hammer takes only whole numbers without quotes. */
function literal(value: string | number, isWhole: boolean): string {
  return isWhole && /^-?\d+$/.test(String(value)) ? String(value) : quoted(String(value));
}

function list(head: string, items: string[]): string[] {
  return [`${head} =`, "[", ...items.map((item) => `\t${item}`), "]"];
}

function keyLines(key: KeySchema, hasModel: boolean): string[] {
  const isWhole = key.type === "integer" || key.type === "boolean";
  const choices = key.type === "boolean" ? YES_OR_NO : key.choices;
  const type = choices === undefined ? (key.name === "model" && hasModel ? "studio" : KEY_TYPES[key.type]) : "choices";
  const head = `${key.name}(${type}) : ${quoted(key.label)} : ${literal(key.default, isWhole)} : ${description(key.help)}`;
  if (choices === undefined) return [head];
  return list(
    head,
    choices.map(({ value, label }) => `${literal(value, isWhole)} : ${quoted(label)}`),
  );
}

function ioLine(kind: string, { name, type, help }: InputSchema | OutputSchema): string {
  return `${kind} ${name}(${VALUE_TYPES[type]}) : ${description(help)}`;
}

function classText(schema: ClassSchema): string {
  const box = schema.has_model === true ? "studio()" : "size(-8 -8 -8, 8 8 8) color(0 160 255)";
  const look = schema.icon === undefined ? box : `iconsprite(${quoted(schema.icon)})`;
  const flags = schema.flags.map((flag) => `${flag.bit} : ${quoted(flag.help)} : ${flag.default ? 1 : 0}`);
  const members = [
    'targetname(target_source) : "Name" : : "The name that other entities refer to this one by."',
    ...(schema.has_model === true ? ['angles(angle) : "Pitch Yaw Roll" : "0 0 0" : "How it is turned."'] : []),
    ...schema.keys.flatMap((key) => keyLines(key, schema.has_model === true)),
    ...(flags.length > 0 ? list("spawnflags(flags)", flags) : []),
    ...schema.inputs.map((input) => ioLine("input", input)),
    ...schema.outputs.map((output) => ioLine("output", output)),
  ];
  const body = members.map((line) => `\t${line}\n`).join("");
  return `@${schema.is_filter ? "Filter" : "Point"}Class ${look} = ${schema.class} : ${description(schema.help)}\n[\n${body}]\n`;
}

export function fgdText(classes: ClassSchema[]): string {
  return ["// MapLogic's entities, generated from their definitions.\n", ...classes.map(classText)].join("\n");
}
