// Makes a scripted entity class of each definition.

import { sortedNames } from "../core/names";
import { visibleClassMembers } from "../core/visible-class";
import { ifExists } from "../engine/entities";
import { awaitActivation, isMapLoaded } from "./activation";
import { say } from "./console";
import type { EntityDefinition } from "./definition";
import { compileClass, type EntityClass } from "./entity-class";
import { FLUSH_INPUT } from "./event";
import { answerDamage, answerTrigger } from "./filtering";
import { answerToProbe, calibrateInputHook, mustRunHook } from "./input-hook";
import { acceptAfterHook, acceptInput } from "./inputs";
import { Instance } from "./instance";
import { instances } from "./instances";
import { applyKey } from "./keys";
import { calibrateNameSearch } from "./name-search";
import { copyPlainData } from "./plain-data";
import { service } from "./scheduler";
import type { ClassSchema } from "./schema";

const classes: Record<string, EntityClass> = {};

export function instanceOf(entity: Entity): Instance | undefined {
  return instances.get(entity);
}

let hasWarnedOfEngineSave = false;

function warnOfEngineSave(this: Entity): void {
  if (!hasWarnedOfEngineSave)
    say("Warning: the game's own saves do not keep MapLogic's entities, which are now dead. Use maplogic_save");
  hasWarnedOfEngineSave = true;
}

function scriptedClass({ class: className, is_filter: isFilter, has_model: hasModel }: ClassSchema): ENTITY {
  /** Keys arrive before `Initialize`, so whichever hook comes first makes the instance. */
  const ensureInstance = (entity: Entity): Instance => {
    const instance = instances.get(entity) ?? new Instance(entity, classes[className] as EntityClass);
    instances.set(entity, instance);
    return instance;
  };
  const filterHooks: Partial<ENTITY> = {
    Type: "filter",
    Base: "base_filter",
    PassesFilter(trigger, toucher) {
      return answerTrigger(ensureInstance(this), trigger, toucher);
    },
    PassesDamageFilter(damage) {
      return answerDamage(ensureInstance(this), damage);
    },
  };
  const members: ENTITY & { SpawnFunction: false } = {
    Type: "point",
    Base: "base_point",
    DisableDuplicator: true,
    // Admins may spawn any class that has a SpawnFunction, Spawnable or not, and nil would inherit base_entity's.
    SpawnFunction: false,
    KeyValue(key, value) {
      return applyKey(ensureInstance(this), key, value) ? true : undefined;
    },
    Initialize() {
      const instance = ensureInstance(this);
      if (instance.stage !== "created") return;
      calibrateNameSearch(this);
      calibrateInputHook(this);
      awaitActivation(instance);
      instance.spawn();
    },
    AcceptInput(input, activator, caller, parameter) {
      if (input === FLUSH_INPUT) {
        service();
        return true;
      }
      const instance = instances.get(this);
      if (instance === undefined) return false;
      return (
        answerToProbe(input) ??
        (mustRunHook() ? acceptAfterHook : acceptInput)(instance, input, activator, caller, parameter)
      );
    },
    OnRestore: warnOfEngineSave,
    OnRemove() {
      const instance = instances.get(this);
      if (instance === undefined) return;
      if (instance.stage !== "created") instance.run(instance.class.definition.removed, undefined);
      instance.sleep();
      // Whether or not this hook waits for the deletion, `!self` reaches the entity until the tick ends.
      timer.Simple(0, () => instances.delete(this));
    },
  };
  const bodyHooks: Partial<ENTITY> = {
    ...visibleClassMembers(),
    Use(activator, caller) {
      const instance = ensureInstance(this);
      const use = { activator: ifExists(activator), caller: ifExists(caller) };
      if (isMapLoaded()) instance.activate();
      instance.run(instance.class.definition.body?.pressed, use);
    },
  };
  if (hasModel === true) return { ...members, ...bodyHooks };
  return isFilter ? { ...members, ...filterHooks } : members;
}

/** Registers a class and returns its name. Registering it again updates its live entities, which keep their state. */
export function registerClass(definition: EntityDefinition): string {
  const entityClass = compileClass(definition);
  const className = entityClass.schema.class;
  const previous = classes[className];
  classes[className] = entityClass;
  const isFilter = entityClass.schema.is_filter;
  if (previous?.schema.is_filter !== isFilter) scripted_ents.Register(scriptedClass(entityClass.schema), className);
  for (const [, instance] of instances) {
    if (instance.class === previous) instance.adopt(entityClass);
  }
  return className;
}

export function classNames(): string[] {
  return sortedNames(classes);
}

export function classSchema(className: string): ClassSchema | undefined {
  return classes[className]?.schema;
}

/** Describes every class, sorted by name. The caller may change the result. */
export function describeClasses(): ClassSchema[] {
  return classNames().map((name) => copyPlainData((classes[name] as EntityClass).schema));
}
