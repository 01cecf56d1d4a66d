// Written by `npm run bundle`. Do not edit.

/** A digest of the checking code. */
export const BUILD: string = "9e7ad44517c2f516e305b6f4ea0ab890e9bc941b6b4e235c2cba4b40a715584a";
