// The process that the command line starts. It does one job, and gets every file through its standard streams.

import type { MapData } from "../../src/check/map-data";
import type { Job, Message, Request } from "../protocol";
import { writeJson } from "./base/json";
import type { Host } from "./host";
import { runJob } from "./jobs";

/** Puts a long list together from the parts in which it is sent. */
function joined(parts: ((this: void) => unknown[])[]): unknown[] {
  return parts.flatMap((part) => part());
}

function receive(): unknown {
  // The command line is gone when its pipe closes.
  const line = io.read("*l") ?? os.exit(1);
  const [evaluate, failure] = load(`return ${line}`, "=request", "t", { joined });
  return evaluate === undefined ? error(failure) : evaluate();
}

function send(message: Message): void {
  io.write(writeJson(message), "\n");
}

function ask(request: Request): unknown {
  send(request);
  io.flush();
  return receive();
}

const toHex = (bytes: string) => string.gsub(bytes, ".", (byte) => string.format("%02x", string.byte(byte)))[0];

// Each tick leaves garbage, and each collection walks the whole map. This trades half as much memory again for fewer.
collectgarbage("setpause", 300);

const job = receive() as Job;
const host: Host = {
  mounts: job.mounts,
  report(report) {
    send(report);
    // Inputs come by the thousand. Anything else may be the last thing before a script hangs.
    if (report.kind !== "input") io.flush();
  },
  read: (path) => ask({ kind: "read", path }) as string | undefined,
  compressedSize: (path) => ask({ kind: "compressedSize", path }) as number,
  readMap: (name) => ask({ kind: "map", name }) as MapData | undefined,
  write: (path, content) => ask({ kind: "write", path, hex: toHex(content) }),
  makeFolder: (path) => ask({ kind: "makeFolder", path }),
  delete: (path) => ask({ kind: "delete", path }),
};
send({ kind: "done", result: runJob(host, job) });
