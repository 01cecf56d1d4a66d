// Spares a check that was verified before, on the same bytes, with the same options, by the same build.
import { existsSync, lstatSync, mkdirSync, readFileSync, realpathSync, rmSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import type { Claim, Outcome, Settings } from "../../disk/check.ts";
import { checkClaim } from "../../disk/run-check.ts";
import { OutputFile } from "../../hosts/node/output-file.ts";
import { displayPath, isBelow, workspaceOf } from "../../hosts/node/workspace.ts";
import { decide } from "../../trusted/decide.ts";
import { EXPECT_REJECTED } from "../../trusted/expectation.ts";
import { messageOf, UsageError } from "../../trusted/failure.ts";
import { plural } from "../../trusted/text.ts";
import type { Verdict } from "../../trusted/verdict/types.ts";
import { type Entry, formatEntry, parseEntry } from "./entry.ts";
import { buildDigest, type Fingerprint, fingerprintOf } from "./fingerprint.ts";

/** The real path that `path` has, or will have once it is made. */
function futurePath(path: string): string {
  let existing = path;
  while (!existsSync(existing) && existing !== dirname(existing)) existing = dirname(existing);
  return join(realpathSync.native(existing), relative(existing, path));
}

/** The outermost checkout that a workspace belongs to. A submodule's `.git` is a file. */
function checkoutOf(workspace: string): string {
  const isSubmodule = lstatSync(join(workspace, ".git"), { throwIfNoEntry: false })?.isFile();
  const outer = isSubmodule ? workspaceOf(dirname(workspace)) : workspace;
  return outer !== workspace && existsSync(join(outer, ".git")) ? checkoutOf(outer) : workspace;
}

/** Whoever can push could commit an entry there, or a link to one. */
function assertOutside(folder: string, workspaces: string[]): void {
  const spellings = [resolve(folder), futurePath(resolve(folder))];
  const holds = (workspace: string): boolean =>
    [workspace, realpathSync.native(workspace)].some((each) => spellings.some((path) => isBelow(each, path)));
  if (!workspaces.map(checkoutOf).some(holds)) return;
  const cure = "name a folder outside it, or one in its .git";
  throw new UsageError(`the cache ${folder} lies in the checkout, where a commit could plant a verdict: ${cure}`);
}

/** Whether the verdict is about the very bytes that the fingerprint is of. A file may change during a run. */
function speaksOf({ inputs }: Verdict, fingerprint: Fingerprint): boolean {
  return fingerprint.inputs.every(({ name, sha256 }) =>
    inputs.some((input) => input.name === name && input.sha256 === sha256),
  );
}

/** Its verdict, under the names that the files have now. */
function renamed({ names, verdict }: Entry, { inputs }: Fingerprint): Entry["verdict"] {
  const nameOf = (old: string): string => inputs[names.indexOf(old)]?.name ?? old;
  return { ...verdict, inputs: verdict.inputs.map((input) => ({ ...input, name: nameOf(input.name) })) };
}

/** Made anew, and not copied, so that it meets the expectation and the pin as any verdict must, and can be signed. */
function reuse(claim: Claim, settings: Settings, earlier: Entry["verdict"]): Promise<Outcome> {
  const { conclusion, expected, inputs, stats, warnings, problem, statement, witness, cubes } = earlier;
  return checkClaim(claim, settings, {}, (_claim, options) =>
    decide({ ...options, expect: options.expect ?? expected }, async (run) => {
      for (const input of inputs) run.records.push(input);
      Object.assign(run.stats, stats);
      Object.assign(run.details, { problem, statement, witness, cubes, reused: true });
      for (const warning of warnings) run.warn(warning, warning);
      return conclusion;
    }),
  );
}

/** Nothing that goes wrong with it fails a check. */
export class Cache {
  /** The names of the files that this run has reused or written. */
  readonly used = new Set<string>();
  hasChanged = false;
  readonly #folder: string;
  readonly #settings: Settings;
  readonly #build = buildDigest();
  readonly #missed = new Map<Claim, Fingerprint>();
  #unsigned = 0;
  #damaged = 0;
  #writeError: string | undefined;

  constructor(folder: string, workspaces: string[], settings: Settings) {
    assertOutside(folder, workspaces);
    this.#folder = folder;
    this.#settings = settings;
  }

  get warnings(): string[] {
    const entries = (count: number): string => `${plural(count, "entry", "entries")} of the cache`;
    return [
      this.#unsigned > 0 && `${entries(this.#unsigned)} did not count, for lack of this key's signature`,
      this.#damaged > 0 && `${entries(this.#damaged)} did not count, being damaged`,
      this.#writeError !== undefined && `the cache ${displayPath(this.#folder)} was not updated: ${this.#writeError}`,
    ].filter((warning) => warning !== false);
  }

  async recall(claim: Claim): Promise<Outcome | undefined> {
    if (claim.fault || claim.expect === EXPECT_REJECTED) return undefined;
    const started = process.uptime();
    const fingerprint = await fingerprintOf(claim, this.#settings, this.#build);
    if (!fingerprint) return undefined;
    const outcome = await this.#reuseEntry(claim, fingerprint).catch(() => void this.#damaged++);
    if (!outcome) {
      this.#missed.set(claim, fingerprint);
      return undefined;
    }
    this.used.add(fileNameOf(fingerprint));
    return { ...outcome, seconds: process.uptime() - started };
  }

  /** Keeps the verdict of a claim that `recall` did not find, if it is verified. */
  async record(claim: Claim, verdict: Verdict): Promise<void> {
    const fingerprint = this.#missed.get(claim);
    if (!fingerprint || verdict.status !== "verified" || !speaksOf(verdict, fingerprint)) return;
    const entry = { key: fingerprint.key, names: fingerprint.inputs.map(({ name }) => name), verdict };
    const text = await formatEntry(entry, this.#settings.signingKey);
    try {
      mkdirSync(this.#folder, { recursive: true });
      const path = join(this.#folder, fileNameOf(fingerprint));
      // A link or a pipe in its place must not be written through.
      rmSync(path, { force: true, recursive: true });
      const file = new OutputFile(path);
      file.write(text);
      file.keep();
      this.used.add(fileNameOf(fingerprint));
      this.hasChanged = true;
    } catch (error) {
      this.#writeError ??= messageOf(error);
    }
  }

  /** Throws if the entry is damaged. */
  async #reuseEntry(claim: Claim, fingerprint: Fingerprint): Promise<Outcome | undefined> {
    const path = join(this.#folder, fileNameOf(fingerprint));
    if (!existsSync(path)) return undefined;
    if (!lstatSync(path).isFile()) throw new Error("the entry is no file");
    const entry = await parseEntry(readFileSync(path, "utf8"), this.#settings.signingKey);
    if (!entry) return void this.#unsigned++;
    const earlier = renamed(entry, fingerprint);
    if (entry.key !== fingerprint.key || !speaksOf(earlier, fingerprint))
      throw new Error("the entry is of another check");
    const outcome = await reuse(claim, this.#settings, earlier);
    return outcome.verdict.status === "verified" ? outcome : undefined;
  }
}

const fileNameOf = ({ key }: Fingerprint): string => `${key}.json`;
