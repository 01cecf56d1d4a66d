import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { setTimeout } from "node:timers/promises";
import { messageOf, UsageError } from "../library/front-end.ts";
import { openRepository, type Repository, statusOf } from "./github.ts";
import { info, warn } from "./log.ts";
import { ReleaseAssets } from "./release-assets.ts";
import { ATTESTATIONS_FILE, ENVELOPES_FILE, LIST_FILE, NOTES_FILE } from "./results.ts";

const PERMISSION = 'add "contents: write" to the job\'s permissions';
const IMMUTABLE = "it is published and immutable: create the release as a draft, run this step, then publish it";
/** A new draft takes a while to show in the list of releases. These seconds add up to half a minute. */
const WAITS_FOR_DRAFT = [1, 2, 3, 4, 5, 5, 5, 5];

interface Release {
  id: number;
  upload_url: string;
  immutable?: boolean;
}

/** GitHub's look-up by tag does not find drafts, and its list of releases shows them only to a token that may write. */
async function lookUp({ api, at }: Repository, tag: string): Promise<Release | undefined> {
  try {
    return (await api.rest.repos.getReleaseByTag({ ...at, tag })).data;
  } catch (error) {
    if (statusOf(error) !== 404) throw error;
  }
  const releases = await api.paginate(api.rest.repos.listReleases, { ...at, per_page: 100 });
  const [draft, another] = releases.filter(({ tag_name }) => tag_name === tag);
  if (another) throw new UsageError("several drafts have this tag: delete all but one");
  return draft;
}

async function findRelease(repository: Repository, tag: string): Promise<Release> {
  let release = await lookUp(repository, tag);
  if (!release) info(`waiting for the release ${tag} to be listed`);
  for (const seconds of WAITS_FOR_DRAFT) {
    if (release) break;
    await setTimeout(seconds * 1000);
    release = await lookUp(repository, tag);
  }
  if (release) return release;
  const cure = `correct release-tag, or create the release first (gh release create ${tag} --draft)`;
  throw new UsageError(`there is no such release: ${cure}. If it is a draft already, ${PERMISSION}`);
}

function explain(error: unknown): string {
  const [status, message] = [statusOf(error), messageOf(error)];
  if (status === undefined) return message;
  if (status === 429 || /rate limit/i.test(message)) return "GitHub's rate limit is used up: run this job again later";
  if (/immutable/i.test(message)) return IMMUTABLE;
  if (status === 401) return "GitHub does not accept github-token: leave it at its default, or renew the token";
  if (status === 403 || status === 404) return `the token may not write to it (${status}): ${PERMISSION}`;
  return `the request failed with ${status} (${message})${status >= 500 ? ": run this job again" : ""}`;
}

/** Attaches the files to the release with this tag, in place of those that an earlier run attached. */
export async function attachToRelease(paths: string[], tag: string, prefix: string, token: string): Promise<void> {
  const files = paths.map((path) => ({ name: prefix + basename(path), content: readFileSync(path, "utf8") }));
  try {
    const repository = await openRepository(token);
    const release = await findRelease(repository, tag);
    if (release.immutable) throw new UsageError(IMMUTABLE);
    const assets = new ReleaseAssets(repository, release);
    await assets.put(files);
    const others = [ENVELOPES_FILE, LIST_FILE, ATTESTATIONS_FILE, NOTES_FILE].filter(
      (name) => !paths.some((path) => basename(path) === name),
    );
    for (const { name } of await assets.list()) {
      if (others.some((other) => name === prefix + other)) warn(`the release keeps ${name} from an earlier run`);
    }
  } catch (error) {
    throw new UsageError(`cannot attach the verdicts to the release ${tag}: ${explain(error)}`);
  }
}
