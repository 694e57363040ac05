import type { Wiring } from "../../src/check/wiring-data.js";
import type { View } from "./view.js";

/** What the command leaves in the page for its script. */
export interface PageData {
  wiring: Wiring;
  view: View;
}
