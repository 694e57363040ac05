// Indexes a map for the checks: who is called what, and what is wired to what.

import { type Connection, hasSeveralFields, looksLikeConnection, parseConnection } from "../core/connection";
import { quote } from "../core/messages";
import { canonicalKey } from "../core/names";
import { CLASS_PREFIX, type ClassSchema } from "../io/schema";
import { isGoldSrcMap } from "./goldsrc";
import { ENGINE_CLASSES, GOLDSRC_LOGIC_CLASSES } from "./known-classes";
import type { MapEntity, MapKey, Problem, Severity } from "./map-data";
import { NOBODY, NodeIndex } from "./node-index";

export interface Node {
  index: number;
  source: MapEntity;
  class: string;
  name: string;
  /** The last value of each key, by canonical name. */
  values: LuaMap<string, string>;
  /** Our definition of its class, or of the `ml_` twin of its engine class. */
  schema: ClassSchema | undefined;
  links: Link[];
}

export interface Link extends Connection {
  from: Node;
  key: MapKey;
  /** In lower case. */
  output: string;
}

export function findMember<Member extends { name: string }>(members: Member[], name: string): Member | undefined {
  const lowered = name.toLowerCase();
  return members.find((member) => member.name.toLowerCase() === lowered);
}

export function isOurs(node: Node): boolean {
  return node.schema?.class === node.class;
}

export function describeNode({ class: className, name, values }: Node): string {
  const kind = className === "" ? "entity" : className;
  const origin = values.get("origin");
  if (name !== "") return `${kind} ${quote(name)}`;
  return origin === undefined ? kind : `${kind} at ${quote(origin)}`;
}

/** The value under a key, which `make` gives the first time. */
export function remembered<Key extends AnyNotNil, Value extends object>(
  store: LuaMap<Key, Value>,
  key: Key,
  make: (this: void) => Value,
): Value {
  const value = store.get(key) ?? make();
  store.set(key, value);
  return value;
}

/** A timer is its own activator. */
function isOwnActivator({ from, output }: Link): boolean {
  return from.schema?.class === "ml_logic_timer" && output.startsWith("ontimer");
}

export class MapModel {
  readonly nodes: Node[] = [];
  readonly links: Link[] = [];
  readonly problems: Problem[] = [];
  /** Those of the problems that are about where a key or a connection leads. */
  readonly problemsOfKey = new LuaMap<MapKey, Problem[]>();
  readonly isGoldSrc: boolean;
  readonly schemas = new LuaMap<string, ClassSchema>();
  private readonly byName = new NodeIndex();
  private readonly byClass = new NodeIndex();
  private readonly kinds = new LuaMap<readonly Node[], Node[]>();

  constructor(entities: MapEntity[], schemas: ClassSchema[]) {
    this.isGoldSrc = isGoldSrcMap(entities);
    for (const schema of schemas) this.schemas.set(schema.class, schema);
    entities.forEach((entity, index) => {
      if (entity.isRemoved !== true) this.addNode(entity, index);
    });
  }

  private addNode(source: MapEntity, index: number): void {
    const values = new LuaMap<string, string>();
    for (const { key, value } of source.keys) values.set(canonicalKey(key), value);
    const className = (values.get("classname") ?? "").toLowerCase();
    const hasTwin = ENGINE_CLASSES.has(className) || GOLDSRC_LOGIC_CLASSES.has(className);
    const twin = hasTwin ? this.schemas.get(CLASS_PREFIX + className) : undefined;
    const schema = this.schemas.get(className) ?? twin;
    const name = values.get("targetname") ?? "";
    const node: Node = { index, source, class: className, name, values, schema, links: [] };
    this.nodes.push(node);
    this.byClass.add(className, node);
    if (name !== "") this.byName.add(name, node);

    for (const key of source.keys) {
      const output = canonicalKey(key.key);
      const isOutput = schema !== undefined && findMember(schema.outputs, output) !== undefined;
      const isKey = schema !== undefined && findMember(schema.keys, output) !== undefined;
      if (isKey ? isOutput && hasSeveralFields(key.value) : isOutput || looksLikeConnection(key.value)) {
        const link = { ...parseConnection(key.value), from: node, key, output };
        node.links.push(link);
        this.links.push(link);
      }
    }
  }

  named(pattern: string): readonly Node[] {
    return this.byName.find(pattern);
  }

  ofClass(pattern: string): readonly Node[] {
    return this.byClass.find(pattern);
  }

  /** The entities of the file that a connection reaches, as far as that can be known without playing. */
  targetsOf(link: Link): readonly Node[] {
    const { target, from } = link;
    const lowered = target.toLowerCase();
    if (lowered === "!self" || lowered === "!caller" || (lowered === "!activator" && isOwnActivator(link)))
      return [from];
    if (target === "" || target.startsWith("!")) return NOBODY;
    const named = this.named(target);
    return named.length > 0 ? named : this.ofClass(target);
  }

  /** The first target of each class. Thousands of connections may each reach thousands of entities, but few classes. */
  kindsOf(link: Link): Node[] {
    const targets = this.targetsOf(link);
    return remembered(this.kinds, targets, () => {
      const seen = new LuaSet<string>();
      return targets.filter((target) => {
        const isFirst = !seen.has(target.class);
        seen.add(target.class);
        return isFirst;
      });
    });
  }

  /** `message` continues a sentence whose subject is the entity. */
  report(severity: Severity, code: string, node: Node, line: number, message: string): void {
    const { index: entity, class: className, name } = node;
    const sentence = `${describeNode(node)} ${message}`;
    this.problems.push({ severity, code, message: sentence, line, entity, class: className, name });
  }

  reportKey(severity: Severity, code: string, node: Node, key: MapKey, message: string): void {
    this.report(severity, code, node, key.line, message);
    remembered(this.problemsOfKey, key, () => []).push(this.problems[this.problems.length - 1] as Problem);
  }
}
