// The form that edits a view in place.

import { fieldsOf, SUBJECTS } from "../filters.js";
import { LONGEST_PATTERN, MOST_ACTIONS } from "../limits.js";
import { type Action, ACTION_KINDS, type Effect, type Stage, STAGES, type View } from "../view.js";
import { element } from "./dom.js";

const HEADINGS: Record<Stage, string> = {
  before: "Before the layout: what is hidden makes room",
  after: "After the layout: nothing moves",
};

const FIRST_EFFECTS: Record<Effect["kind"], Effect> = {
  hide: { kind: "hide" },
  colour: { kind: "colour", value: "#ffd43b" },
  opacity: { kind: "opacity", value: 0.25 },
};

/** No label is empty, so adding it changes nothing yet. */
function newAction(stage: Stage): Action {
  return {
    effect: { ...FIRST_EFFECTS[stage === "before" ? "hide" : "colour"] },
    filter: { on: "nodes", field: "label", pattern: "", enabled: true, inverted: false },
  };
}

export class FilterEditor {
  constructor(
    private readonly container: HTMLElement,
    public view: View,
    private readonly onChange: () => void,
  ) {
    // A control has updated the view by the time that its event has come up to here.
    container.onchange = onChange;
    this.show();
  }

  load(view: View): void {
    this.view = view;
    this.show();
    this.onChange();
  }

  private show(): void {
    const { view, container } = this;
    const controls = () => [...container.querySelectorAll<HTMLElement>("input, select, button")];
    const focused = controls().findIndex((control) => control === document.activeElement);
    const unwired = checkbox("Draw entities without wiring", view.showsUnwired, (isOn) => (view.showsUnwired = isOn));
    container.replaceChildren(unwired, ...STAGES.map((stage) => this.stageForm(stage)));
    controls()[focused]?.focus();
  }

  private button(text: string, label: string, disabled: boolean, edit: () => void): HTMLElement {
    const onclick = () => {
      edit();
      this.load(this.view);
    };
    return element("button", { ariaLabel: label, title: label, disabled, onclick }, [text]);
  }

  private choice<Value extends string>(
    label: string,
    values: readonly Value[],
    value: Value,
    set: (value: Value) => void,
  ): HTMLElement {
    const options = values.map((each) => element("option", { selected: each === value }, [each]));
    const select = element("select", { ariaLabel: label, title: label }, options);
    select.onchange = () => {
      set(values[select.selectedIndex] ?? value);
      this.show();
    };
    return select;
  }

  private stageForm(stage: Stage): HTMLElement {
    const { view } = this;
    const isFull = view.before.length + view.after.length >= MOST_ACTIONS;
    const forms = view[stage].map((action, position) => this.actionForm(action, view[stage], position));
    return element("div", { id: stage }, [
      element("h3", {}, [HEADINGS[stage]]),
      element("ol", {}, forms),
      this.button("Add a filter", "Add a filter", isFull, () => view[stage].push(newAction(stage))),
    ]);
  }

  private actionForm(action: Action, actions: Action[], position: number): HTMLElement {
    const { filter, effect } = action;
    const moveBy = (step: number) => () => actions.splice(position + step, 0, ...actions.splice(position, 1));
    const pattern = element("input", {
      type: "text",
      ariaLabel: "Pattern",
      placeholder: "door*",
      value: filter.pattern,
    });
    pattern.maxLength = LONGEST_PATTERN;
    pattern.onchange = () => (filter.pattern = pattern.value);
    const rows = [
      [
        this.choice("Action", ACTION_KINDS, effect.kind, (kind) => (action.effect = { ...FIRST_EFFECTS[kind] })),
        ...valueInputs(effect),
        this.choice("Applies to", SUBJECTS, filter.on, (on) => {
          filter.on = on;
          if (!fieldsOf(on).includes(filter.field)) filter.field = "label";
        }),
      ],
      [
        "whose",
        this.choice("Field", fieldsOf(filter.on), filter.field, (field) => (filter.field = field)),
        "is",
        pattern,
      ],
      [
        checkbox("Enabled", filter.enabled, (isOn) => (filter.enabled = isOn)),
        checkbox("Inverted", filter.inverted, (isOn) => (filter.inverted = isOn)),
        this.button("↑", "Move up", position === 0, moveBy(-1)),
        this.button("↓", "Move down", position === actions.length - 1, moveBy(1)),
        this.button("×", "Remove", false, () => actions.splice(position, 1)),
      ],
    ];
    return element(
      "li",
      { className: "action" },
      rows.map((row) => element("div", {}, row)),
    );
  }
}

function checkbox(label: string, checked: boolean, set: (isOn: boolean) => void): HTMLElement {
  const input = element("input", { type: "checkbox", checked });
  input.onchange = () => set(input.checked);
  return element("label", {}, [input, label]);
}

function valueInputs(effect: Effect): HTMLElement[] {
  if (effect.kind === "hide") return [];
  const form = effect.kind === "colour" ? { type: "color" } : { type: "number", min: "0", max: "1", step: "0.05" };
  const input = element("input", { ...form, ariaLabel: "Value", value: String(effect.value) });
  input.onchange = () => {
    if (effect.kind === "colour") effect.value = input.value;
    else if (!Number.isNaN(input.valueAsNumber)) effect.value = Math.min(Math.max(input.valueAsNumber, 0), 1);
    input.value = String(effect.value);
  };
  return [input];
}
