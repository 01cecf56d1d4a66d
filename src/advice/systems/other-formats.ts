// Formats of proofs that are known, and not supported. Such a proof may well be right, so it is undecided.
import { type Failure, undecided } from "../../trusted/failure.ts";
import { splitName } from "../../trusted/input/file-names.ts";
import type { Input } from "../../trusted/input/input.ts";
import { VIPR_START } from "./veripb.ts";

interface OtherFormat {
  title: string;
  endings: readonly string[];
  /** How such a file starts, after any comments. */
  start?: RegExp;
  cure?: string;
}

const OTHER_FORMATS: readonly OtherFormat[] = [
  {
    title: "an incremental proof (IDRUP or LIDRUP)",
    endings: ["idrup", "lidrup"],
    start: /^(?:p\s+l?idrup\s|[iq](?: +-?\d+)+ *\r?\n|[iq][^\0]{0,200}\0[ilqd])/,
  },
  {
    title: "a GRAT certificate",
    endings: ["grat", "gratp"],
    start: /^GRAT/,
    cure: "give the DRAT proof that it was made from",
  },
  { title: "a VIPR certificate", endings: ["vipr"], start: VIPR_START },
  { title: "a QRAT proof", endings: ["qrat"] },
  { title: "a QRP proof", endings: ["qrp"], start: /^p\s+b?qrp\s/ },
  { title: "a proof with XOR steps", endings: ["xfrat", "xlrup"] },
  { title: "a CPOG proof", endings: ["cpog"] },
  { title: "a TraceCheck proof", endings: ["tracecheck"] },
];

function refusal({ title, cure = "have the solver write LRAT or DRAT" }: OtherFormat, input: Input): Failure {
  return undecided("unsupported", `this is ${title}, which is not supported: ${cure}`, { input: input.name });
}

/** `start` is the file's content after any comments. */
export function unsupportedByContent(input: Input, start: string): Failure | undefined {
  const format = OTHER_FORMATS.find((each) => each.start?.test(start));
  return format && refusal(format, input);
}

/** For a file that has failed as each format that we read. A name alone refuses nothing, since it may be wrong. */
export function unsupportedByName(input: Input): Failure | undefined {
  const { extension } = splitName(input.name);
  const format = OTHER_FORMATS.find(({ endings }) => endings.includes(extension));
  return format && input.record.role === "certificate" ? refusal(format, input) : undefined;
}
