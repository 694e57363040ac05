// What the toolgun's modes share on a client.

export function isToolInHand(mode: string): boolean {
  const player = LocalPlayer();
  const weapon = player.IsValid() ? player.GetActiveWeapon() : undefined;
  return IsValid(weapon) && weapon.GetClass() === "gmod_tool" && GetConVar("gmod_toolmode").GetString() === mode;
}

/** The entity of an index, if a halo would show on it. */
export function drawnEntity(index: number): Entity | undefined {
  const entity = Entity(index);
  return entity.IsValid() && !entity.IsDormant() && !entity.GetNoDraw() && (entity.GetModel() ?? "") !== ""
    ? entity
    : undefined;
}
