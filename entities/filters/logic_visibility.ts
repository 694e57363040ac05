import { UPDATE_MODES, Visibility } from "../../src/filters/live/visibility";
import { findContainer } from "../../src/filters/server/index";
import { defineEntity, type LogicOf } from "../../src/io/definition";

const SECONDS_BETWEEN_SEARCHES = 0.25;

const keys = {
  target: {
    type: "target",
    label: "Entities",
    help: "What is hidden from all others, with whatever is parented to it.",
  },
  audience: {
    type: "string",
    label: "Audience",
    help: "The id of an audience, or of any filter container. Its players see the entities.",
  },
  inverted: { type: "boolean", label: "Inverted", help: "Its players are the only ones who do not." },
  StartDisabled: { type: "boolean", label: "Start disabled", help: "While it is disabled, everyone sees them." },
} as const;

type Veil = LogicOf<typeof keys>;

const attachments = new LuaMap<Veil, { visibility: Visibility; entities: Entity[] }>();

function sees({ keys: { audience, inverted } }: Veil, viewer: Player): boolean {
  const container = findContainer(string.gsub(audience, "^@", "")[0]);
  return (container?.is_in(viewer) === true) !== inverted;
}

function cover(veil: Veil, wanted: Entity[]): void {
  const { visibility, entities } = attachments.get(veil) ?? { visibility: new Visibility(), entities: [] };
  if (!attachments.has(veil)) visibility.add_visibility_filter((viewer: Player) => sees(veil, viewer));
  visibility.update_mode = wanted.length > 0 ? UPDATE_MODES.PER_TICK : UPDATE_MODES.NEVER;
  attachments.set(veil, { visibility, entities: wanted });
  visibility._replace(entities, wanted);
}

function update(veil: Veil): void {
  const { target, StartDisabled: isDisabled } = veil.keys;
  cover(veil, isDisabled ? [] : veil.find(target).filter((entity) => entity.EntIndex() > 0));
  if (isDisabled) veil.sleep();
  else veil.wake_in(SECONDS_BETWEEN_SEARCHES);
}

function setEnabled(veil: Veil, isEnabled: boolean): void {
  veil.keys.StartDisabled = !isEnabled;
  update(veil);
}

export const logicVisibility = defineEntity({
  class: "logic_visibility",
  help: "Sends some entities only to the players of an audience.",
  notes: [
    "It follows its audience in every tick, and looks for new entities of the name four times a second.",
    "A container that does not exist yet has no players. A hidden entity still blocks and hurts.",
  ],
  keys,
  inputs: {
    Enable: { help: "Hides them.", run: (veil) => setEnabled(veil, true) },
    Disable: { help: "Shows them to everyone.", run: (veil) => setEnabled(veil, false) },
    Toggle: { help: "Enables or disables it.", run: (veil) => setEnabled(veil, veil.keys.StartDisabled) },
    SetAudience: {
      type: "string",
      help: "Changes the audience.",
      run: (veil, { value }) => void (veil.keys.audience = value),
    },
  },
  activate: (veil) => {
    if (veil.keys.audience === "") veil.warn("has no audience");
    update(veil);
  },
  wake: update,
  key_changed: update,
  restored: update,
  removed: (veil) => {
    if (attachments.has(veil)) cover(veil, []);
    attachments.delete(veil);
  },
});
