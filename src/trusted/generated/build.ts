// Written by `npm run bundle`. Do not edit.

/** A digest of the checking code. */
export const BUILD: string = "09d672a8568d053c1f80222a8fe2542462b336f65ecbf3c4dedbf245f18de4fa";
