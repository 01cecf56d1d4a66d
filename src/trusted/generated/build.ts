// Written by `npm run bundle`. Do not edit.

/** A digest of the checking code. */
export const BUILD: string = "fe0c48854e8ab2b5ebc1233c1bd497dc9851b3f2a9cb3fda81668df7fe996b7a";
