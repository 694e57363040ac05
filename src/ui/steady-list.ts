import type { Phrase } from "../core/phrases";
import { addList, LINES_PER_FRAME } from "./form";
import { asPlainText } from "./texts";

export interface ListLayout<Row> {
  height: number;
  headings: Phrase[];
  cellsOf: (this: void, row: Row) => string[];
  onPick?: (this: void, row: Row) => void;
}

/** A list whose rows change often. It keeps its lines and its scroll position, and rewrites the cells that differ. */
export class SteadyList<Row> {
  private readonly list: DListView;
  private rows: Row[] = [];
  private readonly cells: string[][] = [];

  constructor(
    form: DForm,
    private readonly layout: ListLayout<Row>,
  ) {
    // Lines stand for positions, so sorting them by a column would not last.
    this.list = addList(form, layout.height, layout.headings, false);
    this.list.OnRowSelected = (line) => {
      const row = this.rows[line - 1];
      if (row !== undefined) layout.onPick?.(row);
    };
  }

  private cellsOf(row: Row): string[] {
    return this.layout.cellsOf(row).map((cell) => asPlainText(cell));
  }

  private rewrite(): void {
    const { list, rows, cells } = this;
    while (cells.length > rows.length) {
      list.RemoveLine(cells.length);
      cells.pop();
    }
    list.GetLines().forEach((line, position) => {
      const fresh = this.cellsOf(rows[position] as Row);
      fresh.forEach((cell, column) => {
        if (cell !== cells[position]?.[column]) line.SetColumnText(column + 1, cell);
      });
      cells[position] = fresh;
    });
  }

  /** Call in each frame, with the same array for as long as the rows are the same. */
  show(rows: Row[], isHighlighted?: (this: void, row: Row) => boolean): void {
    const { list, cells } = this;
    if (rows !== this.rows) {
      this.rows = rows;
      this.rewrite();
    }
    for (const position of $range(cells.length, math.min(rows.length, cells.length + LINES_PER_FRAME) - 1)) {
      const fresh = this.cellsOf(rows[position] as Row);
      cells.push(fresh);
      list.AddLine(...fresh);
    }
    list.GetLines().forEach((line, position) => {
      const isWanted = isHighlighted?.(rows[position] as Row) === true;
      if (isWanted !== (line.IsLineSelected() === true)) line.SetSelected(isWanted);
    });
  }
}
