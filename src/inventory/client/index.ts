import { visibleClassMembers } from "../../core/visible-class";
import { listen } from "../../engine/hooks";
import { startPredictedEffects } from "../effects/predicted";
import { ITEM_CLASS } from "../protocol";
import { drawGlows, drawInventory } from "./hud";
import { startView } from "./view";
import { fillWindow, toggleWindow } from "./window";

export function startInventoryClient(): void {
  scripted_ents.Register(visibleClassMembers() as unknown as ENTITY, ITEM_CLASS);
  startView();
  startPredictedEffects();
  listen("HUDPaint", "inventory", drawInventory);
  listen("PreDrawHalos", "inventory", drawGlows);
  concommand.Add("maplogic_inventory", toggleWindow, undefined, "Opens or closes the inventory.");
  list.Set("DesktopWindows", "MapLogicInventory", {
    ...{ title: "#maplogic.inventory.title", icon: "icon16/briefcase.png", width: 100, height: 100, onewindow: true },
    init(this: void, _icon: Panel, frame: DFrame) {
      fillWindow(frame);
    },
  });
}
