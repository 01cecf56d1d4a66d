// Written by `npm run bundle`. Do not edit.

/** A digest of the checking code. */
export const BUILD: string = "6269677a50573280ccee96602b62f749be9debd624f2eda62699f7d6c231c326";
