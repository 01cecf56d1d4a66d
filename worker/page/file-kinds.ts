// Tells what a file is, so that it can go to the right box. The checker tells formats by itself.

import { certificateFormatNamed, decodeText, formulaFormatNamed, splitName } from "../../src/library/front-end.ts";

/** `other` is known to be no part of a check, whereas `unknown` may be any part. */
export type FileKind = "envelope" | "formula" | "graph" | "certificate" | "other" | "unknown" | "unreadable";

const SAMPLE_BYTES = 8192;
/** No formula or certificate starts as a JSON object, or a list of them, does. */
const JSON_START = /^\s*(?:\[\s*)?\{/;
/** A field of an envelope, or the schema that opens a verdict, as in the service's answer. */
const ENVELOPE_MARK = /"(?:payload|payloadType|signatures|envelope)"\s*:|"proofseal\.verdict\//;

export function kindByName(name: string): FileKind {
  const { extension } = splitName(name);
  if (formulaFormatNamed(name)) return "formula";
  if (certificateFormatNamed(name)) return "certificate";
  if (extension === "col") return "graph";
  return ["json", "jwk", "pem", "md", "icnf"].includes(extension) ? "other" : "unknown";
}

/** A browser refuses to read a folder, or a file that has changed on disk since it was chosen. */
export async function sampleOf(file: File): Promise<string | undefined> {
  try {
    // An empty slice would be read without a look at the disk.
    return decodeText(new Uint8Array(await (file.size > 0 ? file.slice(0, SAMPLE_BYTES) : file).arrayBuffer()));
  } catch {
    return undefined;
  }
}

export async function kindOf(file: File): Promise<FileKind> {
  const sample = await sampleOf(file);
  if (sample === undefined) return "unreadable";
  // By name too, so that a damaged envelope is refused as one.
  if (/\.(?:jsonl|dsse\.json)$/i.test(file.name)) return "envelope";
  if (JSON_START.test(sample)) return ENVELOPE_MARK.test(sample) ? "envelope" : "other";
  const named = kindByName(file.name);
  if (named !== "unknown") return named;
  if (/^p\s+w?cnf\s|^\* #variable=/m.test(sample)) return "formula";
  return /^p\s+(?:edge|col)\s/m.test(sample) ? "graph" : "unknown";
}
