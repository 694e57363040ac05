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

/** Only Sandbox and its kin have a spawn menu. */
function onCommand(this: void, _player: Player, _name: string, words: string[]): void {
  const [id, wish] = words;
  const toggleable = knownSets().filter(({ isToggleable }) => isToggleable);
  const named = toggleable.find((set) => set.id === id);
  if (named !== undefined) toggle(named, wish === undefined ? !named.isShown : wish !== "0");
  if (toggleable.length === 0) print(translate("maplogic.markers.none"));
  for (const set of named === undefined ? toggleable : [named]) print(`${set.id} ${set.isShown ? 1 : 0}  ${set.label}`);
}

export function startMarkers(): void {
  startView();
  concommand.Add(
    "maplogic_markers",
    onCommand,
    undefined,
    "Lists the sets of markers, or toggles one: <set> [0 or 1].",
  );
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
