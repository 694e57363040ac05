// Gives a realm the functions that the game has there. What is missing is nil, so calling it is an error.

import type { Client } from "../client";
import type { Server } from "../server/server";
import type { World } from "../world";
import { installAmmo } from "./ammo";
import { installClientEffects } from "./client-effects";
import { installCombat } from "./combat";
import { installConsole } from "./console";
import { installConstraints } from "./constraints";
import { installDrawing } from "./drawing";
import { installEntities } from "./entity";
import { installFiles } from "./file";
import { installGame, installServerGame } from "./game";
import { installEntityTypes } from "./handles";
import { installHelpers } from "./helpers";
import { installHooks } from "./hook";
import { installJson } from "./json";
import { installKeptValues } from "./kept-values";
import { installLoading } from "./loading";
import { installModels } from "./models";
import { installMoveCollide } from "./move-collide";
import { installMovement } from "./movement";
import { installClientNet, installServerNet } from "./net";
import { installNetworkVars } from "./network-vars";
import { installNpcs } from "./npcs";
import { installPanels } from "./panels";
import { installPhysics } from "./physics";
import { installPlayers, installServerPlayers } from "./player";
import { installPrinting } from "./printing";
import { installScriptedClasses } from "./scripted";
import { installServerEntities } from "./server-entity";
import { installSounds } from "./sounds";
import { installDuplicatorList, installSpawnCommand } from "./spawn-menu";
import { installStandardLibrary } from "./standard";
import { installTeams } from "./teams";
import { installTimers } from "./timer";
import { installTraces } from "./traces";
import { installUndo } from "./undo";
import { installVectors } from "./vectors";
import { installDriving, installVehicles } from "./vehicles";
import { installViewModels } from "./view-models";

const SHARED: ((this: void, world: World) => void)[] = [
  ...[installStandardLibrary, installHelpers, installPrinting, installLoading, installVectors, installHooks],
  ...[installTimers, installFiles, installJson, installConsole, installGame, installScriptedClasses],
  ...[installEntityTypes, installEntities, installNetworkVars, installPlayers],
  ...[installModels, installKeptValues, installTraces, installAmmo, installVehicles, installDuplicatorList],
  ...[installMovement, installMoveCollide, installSounds, installTeams, installCombat, installViewModels],
];

export function installServerApi(server: Server): void {
  for (const install of [...SHARED, installServerGame, installServerEntities, installServerPlayers, installServerNet]) {
    install(server);
  }
  for (const install of [installUndo, installPhysics, installConstraints, installNpcs, installDriving]) install(server);
  installSpawnCommand(server);
}

export function installClientApi(client: Client): void {
  for (const install of [...SHARED, installClientNet, installDrawing, installPanels, installClientEffects])
    install(client);
  client.realm.define({ LocalPlayer: () => client.handleOf(client.localPlayer()) });
  // It exists on clients, which are never told a name.
  client.realm.define({ FindByName: () => [] }, "ents");
}
