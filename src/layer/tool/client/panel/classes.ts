// The classes that a click can place.

import { addChangingText, addEntry, addSection, onChange, type Refresh } from "../../../../ui/controls";
import { SteadyList } from "../../../../ui/steady-list";
import { chooseClass, chosenClass, view } from "../view";
import { searchFor } from "./search";

export function addClasses(page: DForm): Refresh {
  const section = addSection(page, "maplogic.logic.section.classes");
  const search = addEntry(section, "maplogic.logic.search");
  let rows: typeof view.classes = [];
  const list = new SteadyList<(typeof rows)[number]>(section, {
    height: 140,
    headings: ["maplogic.panel.class"],
    cellsOf: ([name]) => [name],
    onPick: ([name]) => chooseClass(name),
  });
  let chosen = "";
  const showHelp = addChangingText(section, () => view.classes.find(([name]) => name === chosen)?.[1] ?? "");

  const filter = () => {
    const isFound = searchFor(search.GetText());
    rows = view.classes.filter(([name, help]) => isFound(`${name} ${help}`));
  };
  const followers = [onChange(() => view.classes, filter), onChange(() => search.GetText(), filter)];
  return () => {
    chosen = chosenClass();
    for (const follow of followers) follow();
    list.show(rows, ([name]) => name === chosen);
    showHelp();
  };
}
