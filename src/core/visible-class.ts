/** The members that one of our classes with a model has in both realms. Players cannot carry it off or remove it. */
export function visibleClassMembers() {
  return {
    Type: "anim",
    Base: "base_anim",
    DisableDuplicator: true,
    PhysgunDisabled: true,
    m_tblToolsAllowed: ["maplogic_logic", "maplogic_filter"],
  } as const;
}
