// What the specs of the GoldSrc classes share.

import { entity, type Keys, type Stage } from "./stage";

export const gold = (className: string, name: string, keys: Keys = {}) => entity(`ml_${className}`, name, keys);

/** Sends uses, each `name` or `name,type`, and tells what the recorders got, such as `A on`. */
export function use(stage: Stage, ...uses: string[]) {
  return got(stage.fire(...uses.map((text) => `${text.split(",")[0]},Use,${text.split(",")[1] ?? "toggle"}`)));
}

export function got(stage: Stage) {
  return stage.received().map((text) => string.gsub(text, "%.Use%((%a+)%)", " %1")[0]);
}

/** A key as text, with a vector as its three numbers. */
export function keyOf(stage: Stage, name: string, key: string) {
  return stage.lua(`local value = maplogic.get(E("${name}"), "${key}")
    return isvector(value) and string.format("%g %g %g", value.x, value.y, value.z) or value`);
}

export function changer(
  name: string,
  target: string,
  key: string,
  operation: number,
  value: string | number,
  keys: Keys = {},
) {
  return gold("trigger_changevalue", name, {
    target,
    m_iszValueName: key,
    m_iszValueType: operation,
    m_iszNewValue: value,
    ...keys,
  });
}

export function copier(name: string, from: string, to: string, keys: Keys = {}) {
  const [[netname, m_iszSrcValueName], [target, m_iszDstValueName]] = [from.split("."), to.split(".")];
  return gold("trigger_copyvalue", name, { netname, m_iszSrcValueName, target, m_iszDstValueName, ...keys });
}

/** It uses A when true, and B when false. */
export function condition(
  name: string,
  monitored: string,
  comparison: number,
  value: string | number,
  keys: Keys = {},
) {
  const [target, m_iszValueName] = monitored.split(".");
  const own = { target, m_iszValueName, m_iCheckType: comparison, m_iszCheckValue: value, netname: "A", message: "B" };
  return gold("trigger_condition", name, { ...own, ...keys });
}
