declare module "unbzip2-stream/lib/bzip2.js" {
  /** Reads that many bits; `null` skips to the next byte. */
  type Bits = (count: number | null) => number;

  /** Keeps its tables on `this`. */
  export interface BlockDecoder {
    /** Returns the stream's block size, in units of 100,000 bytes. */
    header(bits: Bits): number;
    /** Decodes one block, and returns the stream's checksum so far; `null` at the stream's end. */
    decompress(bits: Bits, write: (byte: number) => void, table: Int32Array, size: number, sum: number): number | null;
  }

  const decoder: BlockDecoder;
  export default decoder;
}
