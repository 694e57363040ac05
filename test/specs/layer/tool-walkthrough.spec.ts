import { it } from "busted";
import { mapName, placeOf, who } from "../../support/campaign";
import { contains, same } from "../../support/expect";
import { dataOf, prop } from "../../support/filters";
import { Editor, marker, startEditing, STOCK_MAP, WIRING } from "../../support/logic-tool";
import { describeOurs, entity, mapOf, type Stage } from "../../support/stage";

/** What one press of the button sends to the counter and the door. */
function pressButton(stage: Stage) {
  stage.inputs();
  stage.lua(`sim.use(player.GetAll()[1], E("button"))`);
  const inputs = stage.wait(1).inputs();
  return inputs.filter(({ target }) => target === "presses" || target === "door").map(({ input }) => input);
}

function opensAtSecondPress(stage: Stage) {
  same([pressButton(stage), pressButton(stage)], [["Add"], ["Add", "Open"]]);
  same(stage.lua(`return #ents.FindByName("presses")`), 1);
}

describeOurs("an owner with the logic tool", ({ play }) => {
  for (const singlePlayer of [false, true]) {
    it(`wires a button through a counter to a door, for good${singlePlayer ? ", in singleplayer" : ""}`, () => {
      const ada = startEditing(play, STOCK_MAP, { singlePlayer });
      ada.type("Place", "Search", "counter").place("ml_math_counter", "presses", "spot").setKey("max", "2");
      ada.wire("OnHitMax", "door", "Open");
      ada.click("right", "button").wire("OnPressed", "presses", "Add", "1");
      opensAtSecondPress(ada.pause(3).stage);

      const restarted = play(STOCK_MAP, { singlePlayer, files: dataOf(ada.stage) });
      restarted.lua(`sim.join("Bob")`);
      opensAtSecondPress(restarted);
      for (let cleanups = 0; cleanups < 2; cleanups++) {
        restarted.lua("game.CleanUpMap()");
        opensAtSecondPress(restarted.wait(0.5));
      }
    });
  }

  it("joins two stock maps with placed anchors and volumes", () => {
    const site = (x: number) => [
      entity("info_player_start", "", { origin: `${x - 600} 0 0` }),
      marker("sill", `${x} 0 0`),
      marker("low", `${x - 100} -200 -50`),
      marker("high", `${x + 100} 200 150`),
    ];
    const [here, there] = [[...site(600), prop("crate", "650 100 20")], site(-1000)];
    const [first, second] = [mapOf("stage", here), mapOf("next", there)];
    const buildDoorway = (editor: Editor) => {
      editor.place("ml_logic_transition_level", "anchor", "sill").setKey("transition_volume", "porch");
      return editor.place("ml_volume", "porch", "low", "high");
    };
    const ada = buildDoorway(startEditing(play, here, { otherMaps: [second] }));
    ada
      .choose(WIRING, "Output", "OnStartTouch")
      .select("anchor")
      .press("Entities", "Use the highlighted entity as the target");
    ada.choose(WIRING, "Input", "TransitionLevel").type(WIRING, "Parameter", second.name).press(WIRING, "Connect");
    contains(ada.hud(), "Connected");
    ada.pause(3).stage.lua(`RunConsoleCommand("changelevel", "${second.name}")`);
    buildDoorway(ada.pause(2).click("reload").pause()).pause(3);

    const stage = play(here, { otherMaps: [second], files: dataOf(ada.stage) });
    stage.lua(`sim.join("Bob")`);
    same(mapName(stage.wait(1)), first.name);
    const anchorHere = stage.lua(`return E("anchor"):GetPos().x`) as number;
    stage.lua(`${who("Bob")}:SetPos(Vector(620, -100, 0))`);
    same(mapName(stage.wait(2)), second.name);
    const shift = (stage.lua(`return E("anchor"):GetPos().x`) as number) - anchorHere;
    same([shift, placeOf(stage, who("Bob")), placeOf(stage, `E("crate")`)], [-1600, "-980 -100 0", "-950 100 20"]);
  });
});
