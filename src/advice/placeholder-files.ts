import { rejected, undecided } from "../trusted/failure.ts";
import { latin1 } from "../trusted/text.ts";

const SAMPLE_LENGTH = 300;

/** Containers that no reader opens, by how they start. */
const ARCHIVES: [name: string, start: string, offset?: number][] = [
  ["a zip archive", "PK\x03\x04"],
  ["a 7-Zip archive", "7z\xbc\xaf\x27\x1c"],
  ["a tar archive", "ustar\0", 257],
  ["a tar archive", "ustar  \0", 257],
  ["LZ4 data", "\x04\x22\x4d\x18"],
  ["lzip data", "LZIP\x01"],
  ["LZMA data", "\x5d\0\0"],
];

/** Throws for a Git LFS pointer, a web page or an archive that was given in place of the file itself. */
export function refusePlaceholder(prefix: Uint8Array, input: string): void {
  const sample = latin1(prefix.subarray(0, SAMPLE_LENGTH));
  if (/^version https:\/\/(git-lfs|hawser)\.github\.com\/spec\//.test(sample)) {
    const cure = 'run "git lfs pull", or give actions/checkout "lfs: true"';
    throw rejected("lfs-pointer", `this is a Git LFS pointer, not the file that it stands for: ${cure}`, {
      input,
      line: 1,
    });
  }
  if (/^\s*<(!doctype html|html)/i.test(sample)) {
    throw rejected("web-page", "this is a web page: download the raw file that it shows", { input, line: 1 });
  }
  const archive = ARCHIVES.find(([, start, offset]) => sample.startsWith(start, offset));
  if (archive) {
    const cure = "unpack it, or compress the file alone with gzip, xz, zstd or bzip2";
    throw undecided("unsupported", `this is ${archive[0]}, which is not supported: ${cure}`, { input });
  }
}
