// Half-Life's ammo names, and what they are in Garry's Mod.

/** These have no counterpart that the game is sure to have, so the addon adds them. */
export const OWN_AMMO: Record<string, string> = {
  uranium: "ml_uranium",
  "Satchel Charge": "ml_satchel",
  Snarks: "ml_snarks",
  Hornets: "ml_hornets",
  Medicine: "ml_medicine",
  Penguins: "ml_penguins",
  "762": "ml_762",
  Shocks: "ml_shocks",
  spores: "ml_spores",
  "57mm": "ml_57mm",
};

const OF_THE_GAME = "357 AR2 AR2AltFire Grenade Pistol RPG_Round SMG1 SMG1_Grenade XBowBolt slam".split(" ");

export const AMMO_TYPES: Record<string, string> = {
  ...OWN_AMMO,
  ...Object.fromEntries(OF_THE_GAME.map((name) => [name, name])),
  buckshot: "Buckshot",
  "9mm": "Pistol",
  ARgrenades: "SMG1_Grenade",
  rockets: "RPG_Round",
  bolts: "XBowBolt",
  "Trip Mine": "slam",
  "Hand Grenade": "Grenade",
  "556": "AR2",
  "45acp": "SMG1",
};
