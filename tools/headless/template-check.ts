// Checks a file of weapon templates with the addon's own reader.

import { sortedNames } from "../../src/core/names";
import { hasMatch } from "../../src/core/patterns";
import { CLASS_PREFIX, type ClassSchema } from "../../src/io/schema";
import type { Source } from "../../src/storage/edited-files";
import { MOST_FILE_BYTES, readLibrary, readSingle, type Surroundings } from "../../src/weapons/templates/library";
import type { JobResults, TemplatesJob } from "../protocol";
import type { Host } from "./host";

export function checkTemplates(host: Host, job: TemplatesJob, classes: ClassSchema[]): JobResults["templates"] {
  const open = (path: string): Source => {
    const bytes = host.read(path) ?? "";
    return bytes.length > MOST_FILE_BYTES
      ? { path, isOwn: false, problem: `it is larger than ${MOST_FILE_BYTES / 2 ** 20} MB` }
      : { path, isOwn: false, bytes };
  };
  // Which models and convars a server has is not known here.
  const surroundings: Surroundings = {
    isModel: (path) => hasMatch(path, "^models/.*%.mdl$"),
    convar: (name) => (hasMatch(name, "^sk_%a+_dmg_") ? 0 : undefined),
    isTaken: (key) => classes.some((schema) => schema.class === CLASS_PREFIX + key),
    findReferenced: (path) => {
      const found = job.referable.find((each) => each.toLowerCase() === `weapons/${path.toLowerCase()}`);
      return found === undefined ? undefined : open(found);
    },
  };
  const { weapons, problems } = (job.isSingle ? readSingle : readLibrary)(open(job.path), surroundings);
  return { weapons: sortedNames(weapons).length, problems };
}
