import { entityText, inProject } from "./support.js";

export const EXAMPLE = inProject("examples", "power_room.vmf");
export const VIEW_FIXTURE = inProject("test", "fixtures", "view-v1.xml");

/** Entity text cannot hold a double quote, so the name of the map and the patterns of a view bring those. */
export const HOSTILE_NAMES = [
  "</script><script>window.hacked=1</script>",
  "<img src=x onerror='window.hacked=1'>",
  "<!--<script> ]]> &amp; $& ${x}",
  "</text></svg><b>\u2028漢字",
  "a]; b -> {c} \\N",
  "__proto__",
];

export const HOSTILE_MAP = entityText(
  ...HOSTILE_NAMES.map((name) => ({
    classname: name,
    targetname: name,
    [name]: name,
    OnUser1: [name, name, name, 0, -1].join("\x1b"),
    OnUser2: [`x${name}`, "Use", "\u0001\uffff", "1e999", -1].join("\x1b"),
  })),
);
