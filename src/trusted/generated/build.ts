// Written by `npm run bundle`. Do not edit.

/** A digest of the checking code. */
export const BUILD: string = "520c8b7a87e6d0af42712c6ef91fd054557dc46e8853b3e1ce678bc5d127acbe";
