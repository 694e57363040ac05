import type { Template } from "./templates/template";

/** One message. A client answers with the `serial` of the last that it has. */
export interface Parcel {
  serial: number;
  key: string;
  template: Template;
  isSpawnable: boolean;
}
