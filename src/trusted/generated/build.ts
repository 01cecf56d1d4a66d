// Written by `npm run bundle`. Do not edit.

/** A digest of the checking code. */
export const BUILD: string = "b40046716744688eff20292d7ff4e8a4b3a9109ba5478f51056986fe430a087c";
