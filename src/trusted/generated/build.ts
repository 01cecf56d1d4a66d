// Written by `npm run bundle`. Do not edit.

/** A digest of the checking code. */
export const BUILD: string = "ba9996de0e1c007ee80a511e01de93170d7aa45cee0fdc500859b4817f8fdea7";
