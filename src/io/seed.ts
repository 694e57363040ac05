const seedSetting = CreateConVar("maplogic_seed", "0", FCVAR_NONE, "Fixes MapLogic's random choices. 0 varies them.");

let seed: number | undefined;

export function setWorldSeed(saved: number): void {
  seed = saved;
}

/** The seed of this map, chosen when it is first needed. */
export function worldSeed(): number {
  seed ??= seedSetting.GetInt() === 0 ? math.random(1, 2 ** 30) : seedSetting.GetInt();
  return seed;
}
let seedOfCampaign: number | undefined;

export function setCampaignSeed(saved: number): void {
  seedOfCampaign = saved;
}

/** It is that of the campaign's first map, and is in every save. */
export function campaignSeed(): number {
  seedOfCampaign ??= worldSeed();
  return seedOfCampaign;
}

/** The same for this map in this campaign, however often it is entered anew. */
export function scheduleSeed(): number {
  return campaignSeed() + (tonumber(util.CRC(game.GetMap().toLowerCase())) ?? 0);
}
