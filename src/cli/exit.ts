import type { Status } from "../library/node.ts";

export const EXIT_CODES: Record<Status, number> = { verified: 0, rejected: 1, undecided: 3 };
export const EXIT_USAGE = 2;
