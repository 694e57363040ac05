// Far above any real map or view, and low enough to refuse a hostile one at once.

export const MOST_VIEW_BYTES = 2 ** 20;
export const MOST_ACTIONS = 200;
export const LONGEST_PATTERN = 500;

/** One wire is an edge to each entity that it reaches. */
export const MOST_EDGES = 200_000;
export const MOST_BOXES = 10_000;
export const MOST_ARROWS = 10_000;
