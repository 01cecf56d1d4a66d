// Written by `npm run bundle`. Do not edit.

/** A digest of the checking code. */
export const BUILD: string = "498fbef91a4afdf15252837c5ead6892ee7027da8c45944d67f0f723d615e7ab";
