// Derma's buttons, text entries, check boxes and combo boxes, with the callbacks that its Lua makes.

import type { Client } from "../client";
import { asBoolean, asNumber, asText } from "../lua/arguments";
import { callMethod, isTruthy, type Library } from "../lua/objects";
import { basePanel, label, moveFocus } from "./panel-base";

export const KEY_ENTER = 64;

const nothing = () => undefined;

export function button(client: Client, parent: Library | undefined): Library {
  return Object.assign(label(client, "DButton", parent), { DoClick: nothing });
}

export function textEntry(client: Client, parent: Library | undefined): Library {
  let text = "";
  const entry = basePanel(client, "DTextEntry", parent);
  return Object.assign(entry, {
    ...{ GetText: () => text, GetValue: () => text, OnValueChange: nothing },
    SetText: (_: unknown, given: unknown) => void (text = asText(given)),
    SetPlaceholderText: (_: unknown, given: unknown) => void asText(given),
    OnEnter: () => void callMethod(entry, "OnValueChange", text),
    // The spawn menu takes and gives back the keyboard on these two hooks.
    OnGetFocus: () => void client.hook("OnTextEntryGetFocus", entry),
    OnLoseFocus: () => void client.hook("OnTextEntryLoseFocus", entry),
    OnKeyCodeTyped: (_: unknown, code: unknown) => {
      if (asNumber(code) !== KEY_ENTER) return;
      moveFocus(client, undefined);
      callMethod(entry, "OnEnter", text);
    },
  });
}

export function checkBox(client: Client, parent: Library | undefined): Library {
  let isChecked = false;
  const box = label(client, "DCheckBoxLabel", parent);
  const SetValue = (_: unknown, given: unknown) => {
    isChecked = isTruthy(given) && tonumber(given) !== 0 && given !== "false";
    callMethod(box, "OnChange", isChecked);
  };
  // It is a panel that holds a label, and passes on only some of a label's methods.
  box.GetValue = box.GetHighlight = box.SetHighlight = undefined;
  return Object.assign(box, {
    ...{ GetChecked: () => isChecked, SetValue, Toggle: () => SetValue(box, !isChecked), OnChange: nothing },
    SetChecked: (_: unknown, given: unknown) => void (isChecked = asBoolean(given)),
  });
}

export function comboBox(client: Client, parent: Library | undefined): Library {
  let choices: { text: string; data: unknown }[] = [];
  let isSorted = true;
  const combo = label(client, "DComboBox", parent, "");
  const ChooseOptionID = (_: unknown, index: unknown) => {
    const { text, data } = choices[asNumber(index) - 1] ?? error("the combo box has no such choice", 0);
    callMethod(combo, "SetText", text);
    callMethod(combo, "OnSelect", index, text, data);
  };
  return Object.assign(combo, {
    ...{ ChooseOptionID, OnSelect: nothing, SetValue: combo.SetText, GetSortItems: () => isSorted },
    GetOptionText: (_: unknown, index: unknown) => choices[asNumber(index) - 1]?.text,
    SetSortItems: (_: unknown, given: unknown) => void (isSorted = asBoolean(given)),
    AddChoice: (_: unknown, text: unknown, data?: unknown, isChosen?: unknown) => {
      choices.push({ text: asText(text), data });
      if (isTruthy(isChosen)) ChooseOptionID(combo, choices.length);
      return choices.length;
    },
    Clear: () => {
      choices = [];
      callMethod(combo, "SetText", "");
    },
  });
}
