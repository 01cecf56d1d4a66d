export const ENCODING_FORMATS = ["cnf", "opb"] as const;
export type EncodingFormat = (typeof ENCODING_FORMATS)[number];
