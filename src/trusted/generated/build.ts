// Written by `npm run bundle`. Do not edit.

/** A digest of the checking code. */
export const BUILD: string = "7648bf0f664234a5c9879a9a91785655026eb419d849acc12f0959648e29dad8";
