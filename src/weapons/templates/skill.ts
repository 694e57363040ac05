/** Damage by the name of its skill convar, without `sk_`. Those from `plr_uzi` down are our own figures. */
export const SKILL_DAMAGE: Record<string, number | undefined> = {
  plr_357_bullet: 40,
  plr_9mm_bullet: 8,
  plr_buckshot: 5,
  plr_crowbar: 10,
  plr_gauss: 20,
  plr_hornet_dmg: 7,
  plr_rpg: 100,
  plr_xbow_bolt_client: 10,
  plr_xbow_bolt_monster: 50,
  plr_uzi: 6,
  plr_556_bullet: 15,
  plr_762_bullet: 100,
  plr_9mmAR_bullet: 5,
  plr_eagle: 34,
  plr_pipewrench: 20,
};
