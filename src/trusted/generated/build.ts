// Written by `npm run bundle`. Do not edit.

/** A digest of the checking code. */
export const BUILD: string = "4db4c184b25f0d206d591a9617bb9ca08453183e81f2966aad3c90ab795243bd";
