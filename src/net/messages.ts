// Every net message of the addon. Each is one run of bytes, which the feature that owns it packs and unpacks.

export const TO_CLIENT = {
  filterSet: "maplogic.filter_set",
  filterChange: "maplogic.filter_change",
  filterListing: "maplogic.filter_listing",
  hidden: "maplogic.hidden",
  markers: "maplogic.markers",
  countdown: "maplogic.countdown",
  saves: "maplogic.saves",
  inventory: "maplogic.inventory",
  inventoryNotice: "maplogic.inventory_notice",
  notice: "maplogic.notice",
  logicUpdates: "maplogic.logic_updates",
  weapon: "maplogic.weapon",
} as const;

export interface Request {
  name: string;
  mostBytes: number;
  /** The server drops what comes faster than this, after a burst of four seconds' worth. */
  perSecond: number;
}

export const TO_SERVER = {
  subscribe: { name: "maplogic.filter_subscribe", mostBytes: 4096, perSecond: 5 },
  listFilters: { name: "maplogic.filter_list", mostBytes: 256, perSecond: 10 },
  editFilter: { name: "maplogic.filter_edit", mostBytes: 512, perSecond: 3 },
  watchHidden: { name: "maplogic.hidden_watch", mostBytes: 1, perSecond: 1 },
  markers: { name: "maplogic.markers_toggle", mostBytes: 8, perSecond: 10 },
  watchLogic: { name: "maplogic.logic_watch", mostBytes: 1, perSecond: 2 },
  editLogic: { name: "maplogic.logic_edit", mostBytes: 4096, perSecond: 10 },
  inventory: { name: "maplogic.inventory_request", mostBytes: 8, perSecond: 5 },
  weapons: { name: "maplogic.weapons_receipt", mostBytes: 8, perSecond: 5 },
  listSaves: { name: "maplogic.list_saves", mostBytes: 1, perSecond: 1 },
} satisfies Record<string, Request>;
