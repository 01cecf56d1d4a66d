/** The release; a test holds it equal to the one in package.json. */
export const VERSION: string = "0.2.0";
