import type { EngineClass, Members } from "./notation";

const WEAPONS = "0 None, weapon_pistol Pistol, weapon_smg1 SMG, weapon_ar2 Pulse rifle, weapon_shotgun Shotgun";

export const NPC_FAMILIES: Record<string, Members> = {
  npc: {
    like: "tinted damageable shadowed relit scalable hideable burnable",
    inputs: `
      SetRelationship:string | A name or class, then D_HT, D_FR, D_LI or D_NU, then a priority.
      SetHealth:integer Break BecomeRagdoll Wake SetSquad:string SetBodyGroup:integer PhysDamageScale:float
      SetEnemyFilter:string ForgetEntity:string UpdateEnemyMemory:string SetMaxLookDistance:float
      StartScripting StopScripting GagEnable GagDisable IgnoreDangerSounds:float ForceInteractionWithNPC:string
      HolsterWeapon HolsterAndDestroyWeapon UnholsterWeapon AddContext:string RemoveContext:string ClearContext`,
    outputs: `
      OnDeath OnDamaged OnHalfHealth OnDamagedByPlayer OnDamagedByPlayerSquad
      OnFoundEnemy:entity OnLostEnemy OnLostEnemyLOS OnFoundPlayer:entity OnLostPlayer OnLostPlayerLOS
      OnHearWorld OnHearPlayer OnHearCombat OnSleep OnWake OnDenyCommanderUse
      OnForcedInteractionStarted OnForcedInteractionAborted OnForcedInteractionFinished`,
    keys: `
      target:target | Walks to
      squadname:string | Squad
      enemyfilter:filter | Enemy filter | It attacks only those who pass.
      wakeradius:float | Wakes within`,
    flags: `1 Waits until seen; 2 Quiet until angry; 4* Drops to the ground; 8 Drops a health kit; 256 Sees far;
      512* Corpse fades; 1024 Thinks out of sight; 8192 Keeps its weapon at death`,
  },
  rappeller: { like: "npc", inputs: "BeginRappel", outputs: "OnRappelTouchdown" },
  maker: {
    inputs: `
      Spawn | Makes one NPC.
      Enable Disable Toggle SetSpawnFrequency:float
      SetMaxChildren:integer AddMaxChildren:integer SetMaxLiveChildren:integer`,
    outputs: "OnSpawnNPC:entity OnAllSpawned OnAllSpawnedDead OnAllLiveChildrenDead",
    keys: `
      StartDisabled:boolean=1 | Starts disabled
      MaxNPCCount:integer=1 | NPCs in all
      MaxLiveChildren:integer=5 | NPCs at once
      SpawnFrequency:float=5 | Seconds between two | With -1, the next comes when the last has died.`,
    flags: "16 Corpses fade; 32 Never runs out; 64 Does not drop them; 128 Not while seen",
  },
};

export const NPCS: Record<string, EngineClass> = {
  npc_maker: {
    help: "Makes NPCs of a class.",
    like: "maker",
    keys: `
      NPCType:string | Their class
      NPCTargetname:string | Their name
      NPCSquadname:string | Their squad
      additionalequipment:string=0 | Their weapon | | ${WEAPONS}`,
  },
  npc_template_maker: {
    help: "Makes copies of one of the map's NPCs.",
    like: "maker",
    inputs: `
      SpawnNPCInRadius SpawnNPCInLine SpawnMultiple:integer
      ChangeDestinationGroup:string SetMinimumSpawnDistance:integer`,
    keys: `
      TemplateName:target | NPC to copy
      Radius:float=256 | Radius
      DestinationGroup:target | Destinations`,
  },
  npc_citizen: {
    help: "A citizen or rebel.",
    like: "npc",
    inputs: `
      SetCommandable RemoveFromPlayerSquad StartPatrolling StopPatrolling MakeGameEndAlly MakeRegularAlly
      SetMedicOn SetMedicOff SetAmmoResupplierOn SetAmmoResupplierOff
      GiveWeapon:string EnableWeaponPickup DisableWeaponPickup
      SetReadinessPanic SetReadinessLow SetReadinessMedium SetReadinessHigh LockReadiness:float
      SpeakResponseConcept:string SetExpressionOverride:string EnableSpeakWhileScripting DisableSpeakWhileScripting
      OutsideTransition EnableAlwaysTransition DisableAlwaysTransition`,
    outputs: `
      OnPlayerUse OnJoinedPlayerSquad OnLeftPlayerSquad OnFollowOrder OnStationOrder
      OnWeaponPickup OnNavFailBlocked`,
    keys: "additionalequipment:string=0 | Weapon | The class of a weapon, or 0 for none.",
    flags: "65536 Follows the player; 131072 Medic; 524288 Hands out ammo; 1048576 Takes no orders",
  },
  npc_combine_s: {
    help: "A Combine soldier.",
    like: "rappeller",
    inputs: "LookOn LookOff StartPatrolling StopPatrolling ThrowGrenadeAtTarget:string Assault:string",
    keys: `
      additionalequipment:string=weapon_smg1 | Weapon | The class of a weapon, or 0 for none.
      NumGrenades:integer=5 | Grenades`,
  },
  npc_metropolice: {
    help: "A Civil Protection officer.",
    like: "rappeller",
    inputs: "EnableManhackToss SetPoliceGoal:string ActivateBaton",
    outputs: "OnStunnedPlayer OnCupCopped",
    keys: `
      additionalequipment:string=weapon_pistol | Weapon | The class of a weapon, or 0 for none.
      manhacks:integer | Manhacks`,
  },
  npc_zombie: { help: "A zombie.", like: "npc" },
  npc_headcrab: { help: "A headcrab.", like: "npc", inputs: "StartHangingFromCeiling DropFromCeiling" },
  npc_turret_floor: {
    help: "A turret on a tripod.",
    inputs: "Enable Disable Toggle DepleteAmmo RestoreAmmo SelfDestruct",
    outputs: "OnDeploy OnRetire OnTipped OnPhysGunPickup OnPhysGunDrop",
    flags: "32 Starts by itself; 64 Starts off; 256 Has no ammo; 512 Friendly",
  },
  scripted_sequence: {
    help: "Has an NPC come to it and play an animation.",
    inputs: "BeginSequence MoveToPosition CancelSequence",
    outputs: `
      OnBeginSequence OnEndSequence OnCancelSequence OnCancelFailedSequence
      OnScriptEvent01 OnScriptEvent02 OnScriptEvent03 OnScriptEvent04
      OnScriptEvent05 OnScriptEvent06 OnScriptEvent07 OnScriptEvent08`,
    keys: `
      m_iszEntity:target | NPC
      m_iszPlay:string | Sequence
      m_iszIdle:string | Sequence before it
      m_iszPostIdle:string | Sequence after it
      m_fMoveTo:integer=1 | Comes by | | 0 Staying put, 1 Walking, 2 Running, 3 Its own way, 4 Teleporting, 5 Only turning`,
    flags: "4 Can play again; 16 Starts by itself; 32 Cannot be interrupted; 64 Overrides the AI",
  },
};

/** The classes that start with `npc_` and lack the inputs and outputs of an NPC. */
export const NOT_NPCS = `npc_grenade_frag npc_grenade_bugbait npc_heli_avoidbox npc_heli_avoidsphere npc_heli_nobomb
  npc_antlion_template_maker npc_hunter_maker npc_satchel npc_tripmine npc_antlion_grub`;
