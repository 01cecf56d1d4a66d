// Over HTTP a file goes by its role, such as `output-formula`.

import type { ClaimFields, Spelling } from "../src/library/front-end.ts";
import { fileFields } from "../src/library/front-end.ts";
import type { InputRole } from "../src/library/web.ts";

/** The files of one request, in the order in which they are read. */
export const REQUEST_FILES = fileFields("subject", "certificate");
export const PART_NAMES: readonly InputRole[] = REQUEST_FILES.map(({ role }) => role);

/** The fields of a claim that these files fill. */
export function fieldsByRole<File>(fileOf: (role: InputRole) => File | undefined): ClaimFields<File, never> {
  return Object.fromEntries(
    fileFields("subject", "certificate", "cubes").map(({ name, role }) => [name, fileOf(role)]),
  );
}

/** A field's name as the HTTP API has it. */
export const asInRequests: Spelling = (field) => {
  const role = fileFields("subject", "certificate", "cubes").find(({ name }) => name === field)?.role;
  return `"${role ?? field}"`;
};
