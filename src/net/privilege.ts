// Who may do what: whoever an admin mod says through CAMI, and otherwise superadmins.

const PRIVILEGES = {
  maplogic_edit: "Edit MapLogic's filters and layers",
  maplogic_saves: "Save and load MapLogic's campaigns",
};

export type Privilege = keyof typeof PRIVILEGES;

/** @noSelf */
interface Cami {
  RegisterPrivilege(privilege: { Name: string; MinAccess: string; Description: string }): void;
  PlayerHasAccess(player: Player, privilege: string, answer: (this: void, hasAccess: unknown) => void): void;
}

let registeredWith: Cami | undefined;

/** Admin mods load after us, so this is tried again whenever it matters. */
export function registerPrivileges(): Cami | undefined {
  const cami = (_G as { CAMI?: Cami }).CAMI;
  if (cami !== undefined && cami !== registeredWith) {
    registeredWith = cami;
    for (const [Name, Description] of pairs(PRIVILEGES))
      cami.RegisterPrivilege({ Name, MinAccess: "superadmin", Description });
  }
  return cami;
}

/** An admin mod may answer later. The answer comes once, and not at all if the player has left by then. */
export function askPrivilege(player: Player, privilege: Privilege, answer: (this: void, hasIt: boolean) => void): void {
  const cami = registerPrivileges();
  if (cami === undefined || game.SinglePlayer()) {
    answer(game.SinglePlayer() || player.IsSuperAdmin());
    return;
  }
  let isAnswered = false;
  cami.PlayerHasAccess(player, privilege, (hasAccess) => {
    if (isAnswered || !player.IsValid()) return;
    isAnswered = true;
    answer(hasAccess === true);
  });
}
