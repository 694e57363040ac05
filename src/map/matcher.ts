// Matches stored references to the entities of a map, which may have been recompiled since. It makes no engine calls.

import type { MapReference } from "./reference";

/** Gives what two references must share to match, or nothing when the rule does not apply to this one. */
type Rule = (this: void, reference: MapReference) => string | undefined;

const withHammerId = ({ hammer_id: id }: MapReference, rest = "") => (id === undefined ? undefined : `${id} ${rest}`);
const nameAndPlace = ({ name = "", place = "" }: MapReference) => `${place} ${name}`;

/** From the surest evidence to the weakest. Each rule takes its matches out of reach of the rules after it. */
const RULES: Rule[] = [
  (each) => `${each.map_id} ${each.hammer_id ?? 0} ${nameAndPlace(each)}`,
  (each) => withHammerId(each, nameAndPlace(each)),
  nameAndPlace,
  (each) => (each.unique_name === true ? each.name : undefined),
  (each) => withHammerId(each),
  (each) => (each.hammer_id === undefined ? each.place : undefined),
];

/** The engine renames a `prop_physics_override` as it spawns, so a map's file and the game differ on its class. */
function classOf({ class: className = "" }: MapReference): string {
  return className.endsWith("_override") ? className.slice(0, -"_override".length) : className;
}

export class Matcher<Thing extends AnyNotNil> {
  /** In the order of the map. */
  private readonly byClass = new LuaMap<string, Thing[]>();

  /** Also fills in `unique_name` of each thing's reference. */
  constructor(
    things: Thing[],
    private readonly references: LuaMap<Thing, MapReference>,
  ) {
    const firstOfName = new LuaMap<string, MapReference>();
    for (const thing of things) {
      const reference = references.get(thing) as MapReference;
      const [className, name] = [classOf(reference), reference.name ?? ""];
      const namesake = firstOfName.get(`${className} ${name}`);
      reference.unique_name = name !== "" && namesake === undefined;
      if (namesake === undefined) firstOfName.set(`${className} ${name}`, reference);
      else namesake.unique_name = false;

      const kin = this.byClass.get(className) ?? [];
      this.byClass.set(className, kin);
      kin.push(thing);
    }
  }

  replace(former: Thing, heir: Thing): void {
    const kin = this.byClass.get(classOf(this.references.get(heir) as MapReference)) ?? [];
    const position = kin.findIndex((thing) => rawequal(thing, former));
    if (position >= 0) kin[position] = heir;
  }

  private applyRule(
    rule: Rule,
    wanted: MapReference[],
    found: LuaMap<MapReference, Thing>,
    taken: LuaSet<Thing>,
  ): void {
    const candidates = new LuaMap<string, Thing[]>();
    const signatureOf = (reference: MapReference) => {
      const evidence = rule(reference);
      return evidence === undefined ? undefined : `${classOf(reference)} ${evidence}`;
    };
    const indexed = new LuaSet<string>();
    for (const className of wanted.map((reference) => classOf(reference))) {
      for (const thing of indexed.has(className) ? [] : (this.byClass.get(className) ?? [])) {
        const signature = taken.has(thing) ? undefined : signatureOf(this.references.get(thing) as MapReference);
        if (signature !== undefined)
          candidates.set(signature, [...(candidates.get(signature) ?? []).slice(0, 1), thing]);
      }
      indexed.add(className);
    }
    for (const reference of wanted) {
      const [thing, rival] = candidates.get(signatureOf(reference) ?? "") ?? [];
      if (thing !== undefined && rival === undefined && !taken.has(thing)) {
        found.set(reference, thing);
        taken.add(thing);
      }
    }
  }

  /** Finds the thing of each reference, and none for two. */
  match(references: MapReference[]): LuaMap<MapReference, Thing> {
    const found = new LuaMap<MapReference, Thing>();
    const taken = new LuaSet<Thing>();
    for (const rule of RULES)
      this.applyRule(
        rule,
        references.filter((each) => !found.has(each)),
        found,
        taken,
      );
    return found;
  }
}
