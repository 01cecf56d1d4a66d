// Skips a check that was verified before, on the same bytes, with the same options, by the same build.

import { existsSync, lstatSync, mkdirSync, readFileSync, realpathSync, rmSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import { decideWith } from "../../claim/check.ts";
import type { Check, Outcome, Settings } from "../../disk/check.ts";
import { isNegativeFixture } from "../../disk/check.ts";
import { runCheck } from "../../disk/run-check.ts";
import { OutputFile } from "../../hosts/node/output-file.ts";
import { displayPath, isBelow, workspaceOf } from "../../hosts/node/workspace.ts";
import { type EngineChoice, fellBackAtLimit } from "../../trusted/engine-choice.ts";
import { messageOf, UsageError } from "../../trusted/failure.ts";
import type { Fingerprint, Reused } from "../../trusted/stored/cache-entry.ts";
import { formatEntry, reuseEntry } from "../../trusted/stored/cache-entry.ts";
import { plural } from "../../trusted/text.ts";
import type { Verdict } from "../../trusted/verdict/types.ts";
import { type Fingerprints, fingerprintsOf } from "./fingerprint.ts";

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

/** Refuses a cache inside a checkout, where anyone who can push could commit a forged entry, or a link to one. */
function assertOutside(folder: string, workspaces: string[]): void {
  const spellings = [resolve(folder), futurePath(resolve(folder))];
  const holds = (workspace: string): boolean =>
    [workspace, realpathSync.native(workspace)].some((each) => spellings.some((path) => isBelow(each, path)));
  if (!workspaces.map(checkoutOf).some(holds)) return;
  const cure = "name a folder outside it, or one in its .git";
  throw new UsageError(`the cache ${folder} lies in the checkout, where a commit could plant a verdict: ${cure}`);
}

/**
 * The verdict is made anew from the stored theorem, so that it is tested against the expectation and the pinned digest
 * as any verdict is, and can be signed.
 */
function reuse(check: Check, settings: Settings, { theorem, expected, stats, warnings }: Reused): Promise<Outcome> {
  return runCheck(check, settings, {}, (_check, options) =>
    decideWith({ ...options, expect: options.expect ?? expected, warnings }, async (run) => {
      Object.assign(run.stats, stats);
      return theorem;
    }),
  );
}

/**
 * The choices whose entries count. A proved verdict is kept under `proved`, whoever asked. An entry under `best` is then a
 * fast verdict on files that this build's proved engine does not cover, which one under `fast` does not show.
 */
function enginesThatAnswer({ engine = "fast" }: Settings): EngineChoice[] {
  return engine === "best" ? ["proved", "best"] : [engine];
}

/** Verified verdicts in a folder. A damaged entry or a failed write gives a warning, and never fails a check. */
export class Cache {
  /** The names of the files that this run has reused or written. */
  readonly used = new Set<string>();
  hasChanged = false;
  readonly #folder: string;
  readonly #settings: Settings;
  readonly #missed = new Map<Check, Fingerprints>();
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

  async recall(check: Check): Promise<Outcome | undefined> {
    if (check.fault || isNegativeFixture(check)) return undefined;
    const started = process.uptime();
    const fingerprints = await fingerprintsOf(check, this.#settings);
    if (!fingerprints) return undefined;
    for (const fingerprint of enginesThatAnswer(this.#settings).map((engine) => fingerprints(engine))) {
      const outcome = await this.#reuseEntry(check, fingerprint).catch(() => void this.#damaged++);
      if (!outcome) continue;
      this.used.add(fileNameOf(fingerprint));
      return { ...outcome, seconds: process.uptime() - started };
    }
    this.#missed.set(check, fingerprints);
    return undefined;
  }

  /** Keeps the verdict of a check that `recall` did not find, if it is verified. */
  async record(check: Check, verdict: Verdict): Promise<void> {
    // Where memory ends also depends on the machine, so the next run may well be proved.
    if (fellBackAtLimit(verdict.warnings)) return;
    const { engine = "fast" } = this.#settings;
    const fingerprint = this.#missed.get(check)?.(verdict.checker.engine === "proved" ? "proved" : engine);
    const text = fingerprint && (await formatEntry(verdict, fingerprint, this.#settings.signingKey));
    if (!fingerprint || text === undefined) return;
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
  async #reuseEntry(check: Check, fingerprint: Fingerprint): Promise<Outcome | undefined> {
    const path = join(this.#folder, fileNameOf(fingerprint));
    if (!existsSync(path)) return undefined;
    if (!lstatSync(path).isFile()) throw new Error("the entry is no file");
    const earlier = await reuseEntry(readFileSync(path, "utf8"), fingerprint, this.#settings.signingKey?.publicJwk);
    if (!earlier) return void this.#unsigned++;
    const outcome = await reuse(check, this.#settings, earlier);
    return outcome.verdict.status === "verified" ? outcome : undefined;
  }
}

const fileNameOf = ({ key }: Fingerprint): string => `${key}.json`;
