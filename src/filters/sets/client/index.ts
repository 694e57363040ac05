import { listen } from "../../../engine/hooks";
import { addSection, createCheckBox, onChange, refreshWhileOpen } from "../../../ui/controls";
import { translate } from "../../../ui/texts";
import { drawMarkers } from "./overlay";
import { knownSets, startView, toggle } from "./view";

function buildPage(page: DForm): void {
  const form = addSection(page, "maplogic.markers.sets");
  const list = onChange(knownSets, (sets) => {
    const toggleable = sets.filter(({ isToggleable }) => isToggleable);
    form.Clear();
    if (toggleable.length === 0) form.Help(translate("maplogic.markers.none"));
    for (const set of toggleable) {
      const box = createCheckBox(form, set.label, (isOn) => toggle(set, isOn));
      box.SetChecked(set.isShown);
      form.AddItem(box);
    }
  });
  refreshWhileOpen(page, list);
}

export function startMarkers(): void {
  startView();
  listen("HUDPaint", "markers", drawMarkers);
  listen("PopulateToolMenu", "markers", () =>
    spawnmenu.AddToolMenuOption(
      "Utilities",
      "MapLogic",
      "maplogic_markers",
      "#maplogic.markers.title",
      "",
      "",
      buildPage,
    ),
  );
}
