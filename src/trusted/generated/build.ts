// Written by `npm run bundle`. Do not edit.

/** A digest of the checking code. */
export const BUILD: string = "ed1f2c626da85ee8d645131f28abfee36c7eab358e69badd43e961d766ba7da5";
