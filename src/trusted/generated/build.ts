// Written by `npm run bundle`. Do not edit.

/** A digest of the checking code. */
export const BUILD: string = "12dd42a0dcc54f91ef1cc5bf64121b9513993836eb05011ecd6711772398c18a";
