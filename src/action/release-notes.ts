// VERDICTS.md: what a run proved, for people, with the command that verifies it.
import { readdirSync } from "node:fs";
import { asName, plural, printable } from "../library/front-end.ts";
import type { Finding } from "../library/front-end-node.ts";
import { describeUnchecked, findingsOf, listUnchecked, load } from "../library/front-end-node.ts";
import type { Origin, UncheckedFiles, Verdict } from "../library/node.ts";
import { PREDICATE_TYPE } from "../library/node.ts";
import { ATTESTATIONS_FILE, ENVELOPES_FILE, LIST_FILE } from "./results.ts";

const MOST_LINES = 60;
const MOST_FILES_NAMED = 5;
const DIGEST_DIGITS = 12;

export interface ReleaseNotes {
  /** All are verified. */
  verdicts: Verdict[];
  unchecked: UncheckedFiles[];
  /** Of the assets' names. */
  prefix: string;
  /** Where the verdicts are signed with a key: its id, and its public file in the repository, if it has one. */
  key?: { id: string; path?: string };
  isAttested: boolean;
}

/** Users' text, in which Markdown makes no link, mention or emphasis. */
function code(text: string): string {
  const longestRun = Math.max(0, ...Array.from(text.matchAll(/`+/g), ([run]) => run.length));
  const [fence, padding] = ["`".repeat(longestRun + 1), longestRun > 0 ? " " : ""];
  return `${fence}${padding}${printable(text)}${padding}${fence}`;
}

/** Our own sentences have no sign that Markdown acts on. One with a file's name in it may. */
const prose = (text: string): string => (/^(?:[a-z\d ,:;()=+-]|[<>]=? )*$/i.test(text) ? text : code(text));

const shellWord = (text: string): string =>
  /^\w[\w./-]*$/.test(text) ? text : `'${printable(text).replaceAll("'", "'\\''")}'`;

function shortened(lines: string[]): string[] {
  const more = lines.length - MOST_LINES;
  return more > 0
    ? [...lines.slice(0, MOST_LINES), `- and ${plural(more, "more line")}, which the verdicts have`]
    : lines;
}

function findingLine({ sentence, subjects, folder }: Finding): string {
  if (subjects.length === 0) return `- ${prose(sentence)}`;
  const [{ name, format, sha256 = "" }] = subjects;
  const about = folder
    ? `each of ${plural(subjects.length, "file")} in ${code(asName(folder))} (${format.toUpperCase()})`
    : `${code(asName(name))} (${format.toUpperCase()}, SHA-256 ${code(sha256.slice(0, DIGEST_DIGITS))})`;
  return `- ${about}: ${prose(sentence)}`;
}

function uncheckedLine(group: UncheckedFiles): string {
  const names = listUnchecked({ ...group, mostListed: MOST_FILES_NAMED }, false, (path) => code(asName(path)));
  return `- ${describeUnchecked({ ...group, reason: `(${code(asName(group.reason))})` })}: ${names.join(", ")}`;
}

function keyCommand({ prefix }: ReleaseNotes, key: NonNullable<ReleaseNotes["key"]>, origin?: Origin): string[] {
  const demands = origin ? `--repository ${shellWord(origin.repository)} --commit ${shellWord(origin.commit)} ` : "";
  const whence = key.path
    ? "See that this is the key which you know for the project"
    : "`PUBLIC_KEY` is its file: take that from a place that you trust";
  return [
    `The signing key has the id ${code(key.id)}. ${whence}.`,
    "Put the release's assets into a checkout of the commit, and run there:",
    "",
    "```sh",
    `proofseal verify ${prefix}${ENVELOPES_FILE} --list ${prefix}${LIST_FILE} --key ${key.path ?? "PUBLIC_KEY"} ${demands}.`,
    "```",
    "",
    "It needs no proof. proofseal's `docs/signing.md` also has commands for openssl and cosign.",
    "",
  ];
}

function attestationCommand({ prefix }: ReleaseNotes, origin?: Origin): string[] {
  const repository = shellWord(origin?.repository ?? process.env.GITHUB_REPOSITORY ?? "OWNER/NAME");
  return [
    "The verdicts are attested through Sigstore. For the conclusion about one `FILE`:",
    "",
    "```sh",
    `gh attestation verify FILE --repo ${repository} --bundle ${prefix}${ATTESTATIONS_FILE} \\`,
    `  --predicate-type ${PREDICATE_TYPE} --format json --jq '.[].verificationResult.statement.predicate.conclusion'`,
    "```",
    "",
  ];
}

export function renderReleaseNotes(notes: ReleaseNotes): string {
  const { verdicts, unchecked, key, isAttested } = notes;
  const [{ origin, checker }] = verdicts;
  const engines = [...new Set(verdicts.map((verdict) => verdict.checker.engine))].join(" and the ");
  const source = origin ? `, for ${code(origin.repository)} at the commit ${code(origin.commit)}` : "";
  return [
    "# Verdicts",
    "",
    `proofseal ${checker.version} verified ${plural(verdicts.length, "check")} with the ${engines} engine${source}.`,
    "This page is not signed: rely on what the command below prints.",
    "",
    "## Proved",
    "",
    ...shortened(findingsOf(verdicts).map(findingLine)),
    "",
    ...(unchecked.length > 0 ? ["## Not checked", "", ...shortened(unchecked.map(uncheckedLine)), ""] : []),
    "## Verifying",
    "",
    ...(key ? keyCommand(notes, key, origin) : []),
    ...(isAttested ? attestationCommand(notes, origin) : []),
  ].join("\n");
}

/** The file in the current directory that holds this public key, if `keygen` named one there. PEM comes first. */
export async function findPublicKey(id: string): Promise<string | undefined> {
  const { readPublicKeys } = await load.keyFiles();
  const files = readdirSync(".", { withFileTypes: true }).flatMap((entry) => (entry.isFile() ? entry.name : []));
  for (const name of files
    .filter((each) => /^\w[\w.-]*\.public\.(pem|jwk)$/.test(each))
    .sort()
    .reverse()) {
    const keys = await readPublicKeys(name).catch(() => []);
    // With a file of several keys, the command would trust others too.
    if (keys.length === 1 && keys[0].kid === id) return name;
  }
  return undefined;
}
