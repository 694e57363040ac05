// Writes docs/entities.md.

import type { ClassSchema, InputSchema, KeySchema, OutputSchema } from "../../src/io/schema.js";

const INTRODUCTION = `# Entity reference

<!-- Generated from entities/ by \`npm run docs\`. -->

Every class is named \`ml_\` plus its original name. [Inputs and outputs](io.md) has the rules that they share, and
[Filters](filters.md#filter-entities) those of the \`ml_filter_\` classes. An output passes on the activator of the input
that caused it, unless its class says otherwise. A default is what Hammer fills in. A flag that the map
leaves out is off.
`;

export const code = (text: string) => (text === "" ? "" : `\`${text}\``);

/** Folds a run such as `Case01` to `Case16`, whose rows differ in nothing but the name, into one row. */
function foldRuns(rows: string[][]): string[][] {
  const likeness = (row: string[] = []) => [row[0]?.replace(/\d+`$/, ""), ...row.slice(1)].join();
  return rows.flatMap((row, index) => {
    if (index > 0 && likeness(rows[index - 1]) === likeness(row)) return [];
    const last = rows.findLast((other) => likeness(other) === likeness(row)) ?? row;
    return [last === row ? row : [`${row[0] ?? ""} to ${last[0] ?? ""}`, ...row.slice(1)]];
  });
}

export function table(headings: string[], rows: string[][]): string[] {
  if (rows.length === 0) return [];
  const lines = [headings, headings.map(() => "---"), ...foldRuns(rows)];
  return [lines.map((cells) => `| ${cells.map((cell) => cell.replaceAll("|", "\\|")).join(" | ")} |\n`).join("")];
}

function keyRow(key: KeySchema): string[] {
  const choices = (key.choices ?? []).map(({ value, label }) => ` ${code(String(value))}: ${label}.`).join("");
  const absent = key.absent === key.default ? "" : ` (${code(key.absent)} if left out)`;
  return [code(key.name), key.type, code(key.default) + absent, key.help + choices];
}

function keyTable({ keys }: ClassSchema, common: boolean): string[] {
  return table(["Key", "Type", "Default", "Meaning"], keys.filter((key) => key.common === common).map(keyRow));
}

function ioTables({ inputs, outputs }: ClassSchema, common: boolean): string[] {
  const rows = (members: (InputSchema | OutputSchema)[]) =>
    members
      .filter((member) => member.common === common)
      .map(({ name, type, help }) => [code(name), type === "void" ? "" : type, help]);
  return [...table(["Input", "Value", "Does"], rows(inputs)), ...table(["Output", "Value", "When"], rows(outputs))];
}

function classSection(schema: ClassSchema): string[] {
  const flags = schema.flags.map((flag) => [String(flag.bit), flag.default ? "on" : "off", flag.help]);
  return [
    `## ${schema.class}\n`,
    `${schema.help}\n`,
    ...(schema.notes.length > 0 ? [schema.notes.map((note) => `- ${note}\n`).join("")] : []),
    ...keyTable(schema, false),
    ...table(["Flag", "Default", "Meaning"], flags),
    ...ioTables(schema, false),
  ];
}

export function referenceText(classes: ClassSchema[]): string {
  return [
    INTRODUCTION,
    classes.map((schema) => `- [${schema.class}](#${schema.class})\n`).join(""),
    "## Every class\n",
    ...classes.slice(0, 1).flatMap((schema) => [...keyTable(schema, true), ...ioTables(schema, true)]),
    ...classes.flatMap(classSection),
  ].join("\n");
}
