/** GoldSrc's body is all the bodygroups as the digits of one number. */
export function bodyNumberOf(entity: Entity): number {
  let [body, base] = [0, 1];
  for (const group of $range(0, entity.GetNumBodyGroups() - 1)) {
    body += entity.GetBodygroup(group) * base;
    base *= math.max(entity.GetBodygroupCount(group), 1);
  }
  return body;
}

export function setBody(entity: Entity, body: number): void {
  let rest = math.max(body, 0);
  for (const group of $range(0, entity.GetNumBodyGroups() - 1)) {
    const choices = math.max(entity.GetBodygroupCount(group), 1);
    entity.SetBodygroup(group, rest % choices);
    rest = math.floor(rest / choices);
  }
}
