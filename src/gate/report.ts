// The order and the grouping of a gate's report, whatever it is printed as.

import { posix } from "node:path";
import { titleOf } from "../claim/describe.ts";
import type { Outcome } from "../disk/check.ts";
import { isExpectedRejection } from "../trusted/expectation.ts";
import type { UncheckedFiles } from "../trusted/signatures/list.ts";
import { formatCount, plural } from "../trusted/text.ts";
import type { Verdict } from "../trusted/verdict/types.ts";
import type { Unchecked } from "./accounting.ts";
import { classOfName, MANIFEST_NAME } from "./endings.ts";
import { getOrCompute } from "./get-or-compute.ts";
import type { GateResult } from "./result.ts";

/** How a check counts, in the order of a tally. */
const STANDINGS = ["rejected", "undecided", "unpaired", "verified", "rejected as expected"] as const;
export type ReportStatus = (typeof STANDINGS)[number];

/** The errors that mean that a file is in no check, by their codes. Each `reason` follows a count of files. */
const PAIRING_FAULTS = new Map([
  ["missing-formula", { reason: "with no formula of that name in the folder", mostListed: 6 }],
  ["missing-certificate", { reason: "with no certificate of that name in the folder", mostListed: 6 }],
  ["unaccounted-file", { reason: `in no check of ${MANIFEST_NAME}, and not under "ignore"`, mostListed: 50 }],
]);
const MOST_FOLDERS = 20;
/** Passes are listed one by one up to these counts: in one folder, and in all. */
const MOST_PASSES_LISTED = { inFolder: 10, inAll: 40 };
/** A certificate that goes unchecked matters more than a formula. Past this count, folders are given for files. */
const MOST_FILES_LISTED = { certificate: 50, other: 10 };

export interface FolderGroup<Item> {
  /** It holds the items, some perhaps in its subfolders. */
  folder: string;
  items: Item[];
}

type Listed = UncheckedFiles & { isWarning?: boolean; mostListed?: number };

export interface Report {
  /** Checks that were made and failed, rejections first. */
  failed: Outcome[];
  /** Files that fail the gate because no check has them. */
  unpaired: Unchecked[];
  /** What to do about those. */
  advice?: string;
  passed: (FolderGroup<Outcome> & { isFolded: boolean })[];
}

export function reportStatusOf(verdict: Verdict): ReportStatus {
  if (isExpectedRejection(verdict)) return "rejected as expected";
  return PAIRING_FAULTS.has(verdict.error?.code ?? "") ? "unpaired" : verdict.status;
}

export function hasPassed({ verdict }: Outcome): boolean {
  return verdict.status === "verified" || isExpectedRejection(verdict);
}

/** `1 rejected, 3 verified (2 proved, 1 reused)`. */
export function tally(outcomes: Outcome[]): string {
  const verified = outcomes.map(({ verdict }) => verdict).filter(({ status }) => status === "verified");
  const kinds = {
    proved: verified.filter(({ checker }) => checker.engine === "proved").length,
    reused: verified.filter(({ reused }) => reused).length,
  };
  const remarks = Object.entries(kinds).flatMap(([kind, count]) => (count > 0 ? `${formatCount(count)} ${kind}` : []));
  const counts = STANDINGS.flatMap((standing) => {
    const count = outcomes.filter(({ verdict }) => reportStatusOf(verdict) === standing).length;
    const remark = standing === "verified" && remarks.length > 0 ? ` (${remarks.join(", ")})` : "";
    return count > 0 ? `${formatCount(count)} ${standing}${remark}` : [];
  });
  return counts.join(", ") || "no check";
}

/** Groups by folder, cutting the paths as short as it takes to leave few groups. */
export function groupByFolder<Item>(
  items: Item[],
  pathOf: (item: Item) => string,
  most = MOST_FOLDERS,
): FolderGroup<Item>[] {
  const placed = items.map((item) => ({ item, folders: posix.dirname(pathOf(item)).split("/") }));
  const groupsAt = (depth: number): FolderGroup<Item>[] => {
    const groups = new Map<string, Item[]>();
    for (const { item, folders } of placed)
      getOrCompute(groups, folders.slice(0, depth).join("/"), () => []).push(item);
    return Array.from(groups, ([folder, own]) => ({ folder: `${folder}/`, items: own }));
  };
  let depth = placed.reduce((deepest, { folders }) => Math.max(deepest, folders.length), 1);
  while (depth > 1 && groupsAt(depth).length > most) depth--;
  return groupsAt(depth);
}

/** `2 certificates and 1 formula ignored: drafts`. */
export function describeUnchecked({ reason, files }: UncheckedFiles): string {
  const kinds = [...new Set(files.map(({ kind }) => kind))].sort();
  const counts = kinds.map((kind) => plural(files.filter((file) => file.kind === kind).length, kind));
  return `${counts.join(" and ") || "0 files"} ${reason}`;
}

/** Its files, or their folders where the files are many. A warning names every one. `show` words a path. */
export function listUnchecked(
  { files, isWarning, mostListed }: Listed,
  isInFull: boolean,
  show = (path: string): string => path,
): string[] {
  const list = (own: Listed["files"], most: number): string[] => {
    if (isInFull || isWarning || own.length <= most) return own.map(({ path }) => show(path));
    const mostFolders = Math.min(most, MOST_FOLDERS);
    const lines = groupByFolder(own, ({ path }) => path, mostFolders).map(({ folder, items }) =>
      items.length === 1 ? show(items[0].path) : `${show(folder)} (${plural(items.length, items[0].kind)})`,
    );
    const more = lines.length - mostFolders;
    return more > 0 ? [...lines.slice(0, mostFolders), `and more in ${plural(more, "folder")}`] : lines;
  };
  const certificates = files.filter(({ kind }) => kind === "certificate");
  const others = files.filter(({ kind }) => kind !== "certificate");
  return [
    ...list(certificates, mostListed ?? MOST_FILES_LISTED.certificate),
    ...list(others, mostListed ?? MOST_FILES_LISTED.other),
  ];
}

function groupUnpaired(outcomes: Outcome[]): Unchecked[] {
  return Array.from(PAIRING_FAULTS, ([code, wording]) => {
    const paths = outcomes.flatMap(({ verdict: { error } }) => (error?.code === code ? (error.input ?? []) : []));
    const kindOf = (path: string): "formula" | "certificate" =>
      classOfName(posix.basename(path))?.endsWith("formula") ? "formula" : "certificate";
    return { ...wording, isWarning: false, files: paths.map((path) => ({ path, kind: kindOf(path) })) };
  }).filter(({ files }) => files.length > 0);
}

/** The file by which a check is placed: that of its proof, where it has one. */
function pathOfCheck({ verdict }: Outcome): string {
  const proof = verdict.inputs.findLast(({ role }) => role === "certificate" || role === "cubes");
  return proof?.name ?? titleOf(verdict);
}

export function buildReport({ outcomes }: GateResult, isInFull = false): Report {
  const having = (standing: ReportStatus): Outcome[] =>
    outcomes.filter(({ verdict }) => reportStatusOf(verdict) === standing);
  const [unpaired, passed] = [having("unpaired"), outcomes.filter(hasPassed)];
  const hasManifest = unpaired.some(({ verdict }) => verdict.error?.code === "unaccounted-file");
  const advice = hasManifest
    ? `"proofseal init --update" adds what it can verify to ${MANIFEST_NAME}, and gives the choices for the rest`
    : `"proofseal init" pairs files across folders and names, and writes a ${MANIFEST_NAME}`;
  const { inFolder, inAll } = MOST_PASSES_LISTED;
  const isFolded = (count: number): boolean => !isInFull && count > (passed.length > inAll ? 1 : inFolder);
  return {
    failed: [...having("rejected"), ...having("undecided")],
    unpaired: groupUnpaired(unpaired),
    advice: unpaired.length > 0 ? advice : undefined,
    passed: groupByFolder(passed, pathOfCheck).map((group) => ({ ...group, isFolded: isFolded(group.items.length) })),
  };
}
