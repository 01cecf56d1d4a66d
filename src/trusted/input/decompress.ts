import type { Budget } from "../budget.ts";
import { Failure, Interruption, messageOf, rejected } from "../failure.ts";
import { type Chunks, host } from "../host.ts";
import type { Compression } from "../verdict/types.ts";
import { peek, startsWith } from "./chunks.ts";
import type { Source } from "./source.ts";

interface Codec {
  name: Compression;
  /** Whether a file's first bytes are this format's magic number. */
  matches(start: Uint8Array): boolean;
  /** Units of work for each byte that comes out. */
  cost: number;
  open(compressed: Chunks, budget: Budget): Promise<Chunks>;
}

const MAGIC_LENGTH = 6;

// Decoders are loaded on first use, so that plain files do not pay for them.
const CODECS: Codec[] = [
  {
    name: "gzip",
    matches: (start) => startsWith(start, [0x1f, 0x8b]),
    cost: 4,
    open: async (compressed) => host.gunzip(compressed),
  },
  {
    name: "xz",
    matches: (start) => startsWith(start, [0xfd, 0x37, 0x7a, 0x58, 0x5a, 0x00]),
    cost: 15,
    open: async (compressed, budget) => (await import("./xz.ts")).unxz(compressed, budget),
  },
  {
    name: "zstd",
    // The second test is for a skippable frame (0x184d2a50 to 0x184d2a5f), with which pzstd begins its files.
    matches: (start) =>
      startsWith(start, [0x28, 0xb5, 0x2f, 0xfd]) ||
      (start[0] >> 4 === 5 && startsWith(start.subarray(1), [0x2a, 0x4d, 0x18])),
    cost: 3,
    open: async (compressed, budget) => (await import("./zstd.ts")).unzstd(compressed, budget),
  },
  {
    name: "bzip2",
    matches: (start) => startsWith(start, [0x42, 0x5a, 0x68]) && start[3] > 0x30 && start[3] <= 0x39,
    cost: 50,
    open: async (compressed, budget) => (await import("./bzip2.ts")).bunzip2(compressed, budget),
  },
];

async function* decode(codec: Codec, compressed: Chunks, budget: Budget): Chunks {
  const chunks = await codec.open(compressed, budget);
  try {
    for await (const chunk of chunks) {
      budget.spend(chunk.length * codec.cost);
      yield chunk;
    }
  } catch (error) {
    // A limit, or a failure to read the file, says nothing about whether the data is damaged.
    if (error instanceof Failure || error instanceof Interruption) throw error;
    const advice = "copy or compress the file again, and see that its writer had finished";
    throw rejected("damaged-compression", `the ${codec.name} data is cut or damaged (${messageOf(error)}): ${advice}`);
  }
}

/** The source's content, unpacked if its first bytes name a compression format. */
export async function decompress(source: Source): Promise<Chunks> {
  const { prefix, all } = await peek(source.chunks(), MAGIC_LENGTH);
  const codec = CODECS.find(({ matches }) => matches(prefix));
  if (!codec) return all;
  source.record.compression = codec.name;
  return decode(codec, all, source.budget);
}
