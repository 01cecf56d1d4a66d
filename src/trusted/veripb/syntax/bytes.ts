const code = (character: string): number => character.charCodeAt(0);

/** In place of a byte, at the end of the file. */
export const END = -1;
export const NEWLINE = code("\n");
export const RETURN = code("\r");
export const SPACE = code(" ");
export const HASH = code("#");
export const DOLLAR = code("$");
export const PERCENT = code("%");
export const STAR = code("*");
export const PLUS = code("+");
export const MINUS = code("-");
export const ZERO = code("0");
export const COLON = code(":");
export const SEMICOLON = code(";");
export const GREATER = code(">");
export const AT = code("@");
export const BRACKET = code("[");
export const UNDERSCORE = code("_");
export const TILDE = code("~");
/** "→" in UTF-8, with one character for each byte. */
export const ARROW = "\xe2\x86\x92";

const BLANK = 1;
const IN_NAME = 2;
const STARTS_NAME = 4;

const CLASSES = Uint8Array.from({ length: 256 }, (_, byte) => {
  const character = String.fromCharCode(byte);
  if (" \t\r\f\v".includes(character)) return BLANK;
  if (byte < SPACE || byte === 127 || ";:%*~=<>+".includes(character)) return 0;
  return byte > 127 || /[A-Za-z_$]/.test(character) ? IN_NAME | STARTS_NAME : IN_NAME;
});

/** White space within a line. */
export const isBlank = (byte: number): boolean => CLASSES[byte] === BLANK;
export const isDigit = (byte: number): boolean => byte >= ZERO && byte <= ZERO + 9;
export const isInName = (byte: number): boolean => (CLASSES[byte] & IN_NAME) !== 0;
export const startsName = (byte: number): boolean => byte > 0 && (CLASSES[byte] & STARTS_NAME) !== 0;
