// What the HUD and the panel both say.

import { translate } from "../../../ui/texts";
import type { Item } from "../protocol";
import { chosenClass, selectedItem, view } from "./view";

export function titleOf(item: Item): string {
  return item.name === "" ? item.class : `${item.class} "${item.name}"`;
}

/** What has become of it, or else what the layer has done to it. */
export function standingOf({ presence, owner }: Item): string {
  return translate(presence === "here" ? `maplogic.logic.owner.${owner}` : `maplogic.logic.presence.${presence}`);
}

export function selectionText(): string {
  const item = selectedItem();
  if (item === undefined) return translate("maplogic.logic.unselected");
  return translate("maplogic.logic.selected", `${titleOf(item)} (${standingOf(item)})`);
}

export function nextStepText(): string {
  if (!view.hasHeard) return translate("maplogic.logic.needs_privilege");
  const { step, output, target } = view.state;
  if (target !== undefined) return translate("maplogic.logic.step.connect");
  if (step === "target") return translate("maplogic.logic.step.target", output);
  if (step === "place") {
    const className = chosenClass();
    return translate(`maplogic.logic.step.${className === "ml_volume" ? "first_corner" : "place"}`, className);
  }
  const item = selectedItem();
  return translate(`maplogic.logic.step.${step}`, item === undefined ? "" : titleOf(item));
}
