// Written by `npm run bundle`. Do not edit.

/** A digest of the checking code. */
export const BUILD: string = "612b8abb2c604c0d4d162fb7be52455a6c884365a5a450e8e88d105262ab1961";
