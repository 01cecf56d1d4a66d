import { adoptHost, filesOf, formatSize, messageOf, webHost } from "../../src/library/front-end.ts";
import { finishedCard, noVerdictCard, progressCard } from "./cards.ts";
import { button, byId, html } from "./dom.ts";
import { EXAMPLES } from "./examples.ts";
import { choose, chooseAmong, chooseExample, readRequest, SLOTS } from "./form.ts";
import type { PageProgress } from "./run.ts";
import { runInBrowser } from "./run-in-browser.ts";
import { runOnServer } from "./run-on-server.ts";

const form = byId<HTMLFormElement>("check");
const result = byId<HTMLElement>("result");
const placeholder = [...result.children];
let running = new AbortController();
let needsToken = false;

function show(cards: Element[]): void {
  const hadFocus = result.contains(document.activeElement);
  result.replaceChildren(...cards);
  if (hadFocus) result.focus({ preventScroll: true });
  const spoken = [".badge", ".headline"].map(
    (part) => result.querySelector(`:scope > :not(.empty) ${part}`)?.textContent,
  );
  byId("announcement").textContent = spoken.filter(Boolean).join(": ");
}

/** Only one thing runs at a time, so a result never stands beside other files than its own. */
function stop(): void {
  running.abort();
  running = new AbortController();
  show(placeholder);
}

async function perform(task: (signal: AbortSignal) => Promise<HTMLElement[]>): Promise<void> {
  stop();
  const { signal } = running;
  const cards = await task(signal).catch((error: unknown) => [noVerdictCard(messageOf(error))]);
  if (signal.aborted) return;
  show(cards);
  reveal();
}

/** On a phone the result is below the form. */
function reveal(): void {
  const { top } = result.getBoundingClientRect();
  if (top < 0 || top > innerHeight * 0.7) result.scrollIntoView({ block: "start" });
}

function showProgress(title: string, files: (File | undefined)[]): (now: PageProgress) => void {
  const total = files.reduce((sum, file) => sum + (file?.size ?? 0), 0);
  const [card, update] = progressCard(title, total, stop);
  show([card]);
  reveal();
  return update;
}

async function check(signal: AbortSignal): Promise<HTMLElement[]> {
  const request = readRequest();
  const isRemote = byId("on-server").checked;
  const update = showProgress(
    isRemote ? "Checking on the server…" : "Checking in this browser…",
    filesOf(request.claim).map(({ file }) => file),
  );
  const started = performance.now();
  const finished = await (isRemote
    ? runOnServer(request, byId("token").value.trim(), update, signal)
    : runInBrowser(request, update, signal));
  return [finishedCard(finished, (performance.now() - started) / 1000)];
}

const isEnvelope = ({ name }: File): boolean => /\.jsonl?$/i.test(name);

function verifyAmong(files: File[]): void {
  const envelope = files.find(isEnvelope) ?? files[0];
  const others = files.filter((file) => file !== envelope);
  perform(async (signal) => {
    showProgress("Verifying…", files);
    return (await import("./envelope.ts")).envelopeCards(envelope, others, signal);
  });
}

/** `target` is the id of the file input that the files came to, if any. */
function receive(files: File[], target: string | undefined): void {
  if (files.length === 0) return;
  const slot = SLOTS.find((each) => each === target);
  if (target === "envelope" || files.some(isEnvelope)) verifyAmong(files);
  else {
    stop();
    chooseAmong(files, slot);
  }
}

function listenForFiles(): void {
  for (const id of [...SLOTS, "envelope"]) {
    const input = byId(id);
    input.addEventListener("change", () => {
      receive([...(input.files ?? [])], id);
      // So that choosing the same file again, after it was mended, is a change.
      input.value = "";
    });
  }
  const highlight = (isOn: boolean): boolean => document.body.classList.toggle("dragging", isOn);
  document.addEventListener("dragover", (event) => {
    if (highlight(event.dataTransfer?.types.includes("Files") ?? false)) event.preventDefault();
  });
  document.addEventListener("dragleave", () => highlight(false));
  document.addEventListener("drop", (event) => {
    highlight(false);
    if (!event.dataTransfer?.files.length) return;
    event.preventDefault();
    receive([...event.dataTransfer.files], (event.target as Element).closest(".drop")?.querySelector("input")?.id);
  });
}

function showTokenField(): void {
  byId("token-field").hidden = !(needsToken && byId("on-server").checked);
}

async function describeServer(): Promise<void> {
  const response = await fetch("health");
  if (!response.ok) throw new Error("the service is not set up");
  const health: { needsToken: boolean; limits: { maxBodyBytes: number } } = await response.json();
  byId("server-note").textContent = `A signed verdict, for up to ${formatSize(health.limits.maxBodyBytes)}`;
  needsToken = health.needsToken;
  showTokenField();
}

form.addEventListener("submit", (event) => {
  event.preventDefault();
  perform(check);
});
form.addEventListener("reset", () => {
  stop();
  for (const slot of SLOTS) choose(slot, undefined);
  byId("token-field").hidden = true;
});
form.addEventListener("change", showTokenField);
// Verifying an envelope hashes files on this thread.
adoptHost(webHost);
listenForFiles();
for (const example of EXAMPLES) {
  const run = (): Promise<void> => perform((signal) => chooseExample(example, signal).then(() => check(signal)));
  byId("examples").append(button(example.title, run));
  if (example.problem) byId("problems").append(html("option", { value: example.problem }));
}
byId("curl").textContent = `curl -F formula=@f.cnf -F certificate=@f.lrat ${new URL("v1/check", location.href)}`;
describeServer().catch(() => {
  byId("server-note").textContent = "Not available just now";
});
