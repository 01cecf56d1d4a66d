// The page's three tasks: a check, a comparison with envelopes, and an example.

import { printable, UsageError } from "../../../src/library/front-end.ts";
import { chooseExample } from "../edits.ts";
import { assetName, type Example } from "../examples.ts";
import { sampleOf } from "../file-kinds.ts";
import { boxedFiles, comparedFiles, type Outcome, type Progress } from "../state.ts";
import type { Store } from "../store.ts";
import { requestOf } from "./request.ts";
import { assertSendable, checkOnServer, download, TokenRefused } from "./server.ts";
import { runInThread } from "./thread.ts";

/** Resolves to nothing if it has handed over to another task. */
type Work = (onProgress: (now: Progress) => void, signal: AbortSignal) => Promise<Outcome | undefined>;

const sizeOf = (files: File[]): number => files.reduce((sum, { size }) => sum + size, 0);

/** A browser reports a changed file as a failure of the network, so the files are asked themselves. */
async function changedFile(files: File[]): Promise<string | undefined> {
  const samples = await Promise.all(files.map(sampleOf));
  const changed = files.find((_, index) => samples[index] === undefined);
  const cause = "has changed on disk, or was moved, since you chose it. A browser may read only the file as it was";
  return changed && `${printable(changed.name)} ${cause}: choose or drop it again`;
}

function explain(error: unknown): string {
  if (error instanceof UsageError) return error.message;
  console.error(error);
  return "something failed in this browser, whose console has the details: reload the page, and try again";
}

function perform(store: Store, title: string, files: File[], work: Work): Promise<void> {
  return store.run(async ({ signal, report }) => {
    const onProgress = (progress?: Progress): void =>
      report({ kind: "running", title, totalBytes: sizeOf(files), progress });
    onProgress();
    try {
      const changed = await changedFile(files);
      if (changed) throw new UsageError(changed);
      signal.throwIfAborted();
      const outcome = await work(onProgress, signal);
      if (outcome) report(outcome);
    } catch (error) {
      if (!signal.aborted) report({ kind: "failed", message: (await changedFile(files)) ?? explain(error) });
    }
  });
}

export function runCheck(store: Store): Promise<void> {
  const { inputs, service } = store.state;
  const files = boxedFiles(inputs);
  const isRemote = inputs.where === "server";
  const token = service.needsToken ? store.state.token.trim() : "";
  const title = isRemote ? "Checking on the server…" : "Checking in this browser…";
  return perform(store, title, files, async (onProgress, signal) => {
    const request = requestOf(inputs);
    if (isRemote) assertSendable(token, sizeOf(files), service);
    const started = performance.now();
    const running = isRemote
      ? checkOnServer(request, token, onProgress, signal)
      : runInThread("check", request, onProgress, signal);
    const answer = await running.catch((error: unknown) => {
      // The service may not have been reachable when the page asked it about tokens.
      if (error instanceof TokenRefused) store.update({ service: { ...store.state.service, needsToken: true } });
      throw error;
    });
    const seconds = (performance.now() - started) / 1000;
    return { kind: "checked", answer, seconds, unused: inputs.others.map(({ name }) => name) };
  });
}

export function runComparison(store: Store): Promise<void> {
  const { inputs } = store.state;
  return perform(store, "Verifying…", [...inputs.envelopes, ...comparedFiles(inputs)], async (onProgress, signal) => {
    const keys = await (await download(".well-known/jwks.json", "the service's public keys", signal)).text();
    return { kind: "compared", comparison: await runInThread("compare", { inputs, keys }, onProgress, signal) };
  });
}

export function runExample(store: Store, example: Example): Promise<void> {
  store.edit(chooseExample(store.state, example));
  return perform(store, "Fetching the example…", [], async (_, signal) => {
    const fetchFile = async (path: string): Promise<File> =>
      new File([await download(assetName(path), "the example", signal)], assetName(path));
    const [formula, proof] = await Promise.all([
      example.formula === undefined ? undefined : fetchFile(example.formula),
      fetchFile(example.certificate),
    ]);
    const certificate = example.spoil ? new File([example.spoil(await proof.text())], `broken-${proof.name}`) : proof;
    signal.throwIfAborted();
    store.edit(chooseExample(store.state, example, { formula, certificate }));
    await runCheck(store);
    return undefined;
  });
}
