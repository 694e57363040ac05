// The parts of a page in the spawn menu.

import type { Phrase } from "../core/phrases";
import { asPlainText, translate } from "./texts";

/** Each line is several panels, so a long list fills over some frames. */
export const LINES_PER_FRAME = 100;

export function create<Class extends keyof PanelClasses>(className: Class, parent: Panel): PanelClasses[Class] {
  return vgui.Create(className, parent, className);
}

/** What is typed, without the spaces around it. */
export function typedText(entry: DTextEntry): string {
  // Not `trim`, which TypeScriptToLua lets cut bytes off a UTF-8 letter.
  return string.match(entry.GetValue(), "^[ \t]*(.-)[ \t]*$")[0] ?? "";
}

export function addList(panel: DForm, height: number, headings: Phrase[], isSortable = true): DListView {
  const list = create("DListView", panel);
  list.SetSortable(isSortable);
  list.SetMultiSelect(false);
  list.SetTall(height);
  for (const heading of headings) list.AddColumn(translate(heading));
  panel.AddItem(list);
  return list;
}

export function addButton(panel: DForm, label: Phrase, onClick: (this: void) => void): void {
  panel.Button(translate(label), "").DoClick = () => onClick();
}

/** Returns what gives its text. */
export function addTextEntry(panel: DForm, label: Phrase): (this: void) => string {
  const [entry] = panel.TextEntry(translate(label), "");
  return () => typedText(entry);
}

/** Keeps a list in step with its rows. */
export class RowList<Row> {
  private shown: Row[] = [];

  constructor(
    private readonly list: DListView,
    private readonly cellsOf: (this: void, row: Row) => string[],
  ) {}

  rowAt(line: number): Row | undefined {
    return this.shown[line - 1];
  }

  show(rows: Row[], isSelected: (this: void, row: Row) => boolean): void {
    if (rows !== this.shown) this.list.Clear();
    this.shown = rows;
    const lines = this.list.GetLines().length;
    for (const row of rows.slice(lines, lines + LINES_PER_FRAME)) {
      this.list.AddLine(...this.cellsOf(row).map((cell) => asPlainText(cell))).SetSelected(isSelected(row));
    }
  }
}
