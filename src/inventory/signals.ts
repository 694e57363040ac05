// Tells the map of what happens to an item, by GoldSrc's targets and by Source's outputs.

import { isPresent } from "../engine/entities";
import { fireTargets } from "../io/uses";
import { HOLDER_EVENTS, type HolderEvent } from "./events";
import type { Item } from "./item";

export function signal(item: Item, key: string, output: string, activator?: Entity): void {
  const by = isPresent(activator) ? activator : undefined;
  item.fire(output, by);
  fireTargets(item.entity, (item.keys as Record<string, unknown>)[key] as string, { activator: by, caller: by });
}

export function signalEveryone(item: Item, event: HolderEvent, subject: Entity | undefined): void {
  const [key, output] = HOLDER_EVENTS[event];
  const ownTeam = isPresent(subject) && subject.IsPlayer() ? subject.Team() : undefined;
  const players = player.GetAll();
  const [mates, others] = [
    players.filter((each) => each.Team() === ownTeam),
    players.filter((each) => each !== subject),
  ];
  signal(item, key, output, subject);
  for (const mate of mates) signal(item, `${key}_team`, `${output}Team`, mate);
  for (const other of others) signal(item, `${key}_other`, `${output}Other`, other);
}
