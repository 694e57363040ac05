import { triggerInput } from "../../src/goldsrc/members";
import { textValue } from "../../src/goldsrc/value";
import { write, writingFlags, writingKeys, writingOutputs } from "../../src/goldsrc/writing";
import { defineEntity } from "../../src/io/definition";
import { fireTargets } from "../../src/io/uses";

export const triggerChangevalue = defineEntity({
  class: "trigger_changevalue",
  help: "Combines a key of every entity of a name with a fixed value.",
  notes: ["[Values](goldsrc.md#values) has the rules. Each destination starts from the same source."],
  keys: {
    ...writingKeys,
    m_iszValueName: { type: "string", label: "Destination key", help: "Its type decides how the operation works." },
    m_iszNewValue: { type: "string", label: "Source value", help: "A number, three numbers, or text." },
  },
  flags: writingFlags,
  outputs: writingOutputs,
  inputs: {
    ...triggerInput(["OnWritten"]),
    SetSourceValue: {
      type: "any",
      help: "Sets `m_iszNewValue`.",
      run: ({ keys }, { value }) => (keys.m_iszNewValue = value.text),
    },
  },
  use: (writer, use) => {
    const { m_iszValueName: key, m_iszNewValue: text } = writer.keys;
    if (!write(writer, use, { key, source: textValue(text), rounding: 0, toAll: true })) return;
    fireTargets(writer.entity, writer.keys.message, { activator: use.activator, caller: use.caller });
    writer.fire("OnWritten", use.activator);
  },
});
