/** A value of the engine's that an effect has to change. What anyone else sets meanwhile is what comes back. */
export class Override<Value> {
  private readonly held = setmetatable(new LuaMap<Player, { own: Value; set: Value }>(), { __mode: "k" });

  constructor(
    private readonly read: (this: void, player: Player) => Value,
    private readonly write: (this: void, player: Player, value: Value) => void,
  ) {}

  /** Without `change`, the player gets their own value back. */
  apply(player: Player, change: ((this: void, own: Value) => Value) | undefined): void {
    const known = this.held.get(player);
    if (known === undefined && change === undefined) return;
    const current = this.read(player);
    const own = known !== undefined && known.set === current ? known.own : current;
    const wanted = change === undefined ? own : change(own);
    if (wanted !== current) this.write(player, wanted);
    if (change === undefined) this.held.delete(player);
    else this.held.set(player, { own, set: this.read(player) });
  }
}
