// Written by `npm run bundle`. Do not edit.

/** A digest of the checking code. */
export const BUILD: string = "ebe51a6670f41c79794386968416237069cdd5d76326b979c12072c7cf6fe813";
