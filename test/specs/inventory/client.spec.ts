import { it } from "busted";
import { same } from "../../support/expect";
import { act, heard, held, item, joined } from "../../support/inventory";
import { describeOurs, recording, type Stage } from "../../support/stage";

const clientOf = (stage: Stage, position = 0) => stage.game.sessions[position].client;

function textsOf(stage: Stage, className: string) {
  const panels = clientOf(stage).panels.filter((panel) => (panel.GetName as () => string)() === className);
  return panels.map((panel) => ({ text: (panel.GetText as () => string)(), click: panel.DoClick as () => void }));
}

describeOurs("the inventory on a client", ({ play }) => {
  const potion = item("potion", {
    ...{ display_name: "#Potion", description: "Drink me", item_icon: "icon16/cup.png", weight: 2.5 },
    ...{
      holder_timelimit: 65,
      holder_can_activate: 1,
      activate_limit: 1,
      ...recording("OnActivate", "OnCantActivate"),
    },
  });
  const holding = () => {
    const stage = joined(play([potion, item("key", { holder_can_drop: 0 })]), "Ada", "Bob");
    act(stage, `give(ada, "potion") give(ada, "key")`);
    return stage.wait(0.3);
  };

  it("is sent to its holder alone, and only when it changes", () => {
    const stage = holding();
    const { images, texts } = clientOf(stage).frame;
    same(
      [images, texts],
      [
        ["icon16/cup.png", "icon16/box.png"],
        [" #Potion", "1:05", "key"],
      ],
    );
    const bytes = act(
      stage,
      `local before = sim.net_bytes(ada) sim.wait(3) return { sim.net_bytes(ada) - before, sim.net_bytes(bob) }`,
    );
    same([bytes, clientOf(stage, 1).frame.images], [[0, 0], []]);
    act(stage, `sim.full_update(ada)`);
    same(clientOf(stage.ticks(3)).frame.images.length, 2);
  });

  it("activates and drops from its window, and says what is refused", () => {
    const stage = holding();
    act(stage, `sim.client(ada, [[RunConsoleCommand("maplogic_inventory")]])`);
    const labels = () => textsOf(stage, "DLabel").map(({ text }) => text);
    const click = (label: string) => {
      textsOf(stage, "DButton")
        .find(({ text }) => text === label)
        .click();
      stage.wait(0.3);
    };
    stage.ticks(3);
    same(labels().slice(0, 4), [
      "Weight: 3.5 / 100",
      " #Potion",
      "Weight: 2.5    Time left: 1:05    Uses left: 1",
      "Drink me",
    ]);
    click("Activate");
    click("Not ready");
    same(heard(stage.wait(5)), ["A.OnActivate Ada", "A.OnCantActivate Ada"]);
    same(labels()[2], "Weight: 2.5    Time left: 1:00    Uses left: 0");
    click("Can't drop");
    same(clientOf(stage).frame.texts[0], "You cannot drop this.");
    click("Drop");
    same([held(stage), labels()], [["key"], ["Weight: 1 / 100", "key", "Weight: 1", ""]]);
    act(stage, `sim.client(ada, [[RunConsoleCommand("maplogic_inventory")]])`);
    same(clientOf(stage.ticks(3)).panels, []);
  });

  it("opens from the context menu, and scales with the screen", () => {
    const stage = holding();
    clientOf(stage).screen = { width: 3840, height: 2160 };
    act(
      stage,
      `sim.client(ada, [[list.GetEntry("DesktopWindows", "MapLogicInventory").init(nil, vgui.Create("DFrame"))]])`,
    );
    same([textsOf(stage.ticks(2), "DButton").length, clientOf(stage).fonts.get("MapLogic48")], [3, 48]);
  });

  it("cannot touch another's items, whatever a client sends", () => {
    const stage = holding();
    act(
      stage,
      `for n = 0, 255 do sim.client(bob, string.format([[for _, data in ipairs({ string.char(%d), string.char(%d, 1), ("x"):rep(99) }) do
      net.Start("maplogic.inventory_request") net.WriteData(data, #data) net.SendToServer() end]], n, n)) sim.wait(n % 8 == 0 and 0.5 or 0) end`,
    );
    same([held(stage), heard(stage)], [["potion", "key"], []]);
  });
});
