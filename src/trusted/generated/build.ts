// Written by `npm run bundle`. Do not edit.

/** A digest of the checking code. */
export const BUILD: string = "6dd8f1ac5a53c23d6d78470ac5053d8110d4e5f80f780ba078762b9288bddb38";
