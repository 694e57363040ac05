import { quote } from "../../src/core/messages";
import { exists } from "../../src/engine/entities";
import { findFirst } from "../../src/goldsrc/lookup";
import { destroyKey, targetKey, triggerInput } from "../../src/goldsrc/members";
import { textValue } from "../../src/goldsrc/value";
import { writeScreened } from "../../src/goldsrc/variables/index";
import { targetnameOf } from "../../src/io/console";
import { defineEntity } from "../../src/io/definition";

export const triggerChangetarget = defineEntity({
  class: "trigger_changetarget",
  help: "Sets the `target` of the first entity of a name.",
  keys: {
    ...destroyKey,
    target: targetKey("Entity", "Whose `target` is set."),
    m_iszNewTarget: targetKey("New target", "`!activator` stands for the activator's name."),
  },
  outputs: { OnChanged: { help: "Fired when it has been set." } },
  inputs: triggerInput(["OnChanged"]),
  use: (changer, use) => {
    const [{ target, m_iszNewTarget: given }, { activator }] = [changer.keys, use];
    const entity = findFirst(target, changer.entity, use);
    const isActivator = ["!activator", "*locus"].includes(given.toLowerCase());
    const name = isActivator ? (exists(activator) ? targetnameOf(activator) : "") : given;
    const refusal =
      entity === undefined ? `there is no ${quote(target)}` : writeScreened(entity, "target", textValue(name));
    if (refusal === undefined) changer.fire("OnChanged", activator);
    else changer.warn(`changes nothing, because ${refusal}`);
  },
});
