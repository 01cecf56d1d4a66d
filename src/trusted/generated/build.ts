// Written by `npm run bundle`. Do not edit.

/** A digest of the checking code. */
export const BUILD: string = "411414be822328094b99cb87eba9212e5b31de2a702299d7e2f14e21aa9f54cb";
