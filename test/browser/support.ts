import { readFileSync } from "node:fs";
import { type Browser, chromium } from "playwright-core";
import { afterAll, beforeAll, expect, onTestFinished } from "vitest";
import { useService } from "../worker/support.ts";

export const UNSAT = "Verified: The formula is unsatisfiable.";
export const PLACES = ["In this browser", "On the server"];

export const example = (path) => readFileSync(`examples/${path}`, "utf8");

const describeCard = async (card) =>
  `${await card.locator(".badge").textContent()}: ${await card.locator(".headline").textContent()}`;

export const greenCards = async (page) => Promise.all((await page.locator("#cards .verified").all()).map(describeCard));

/**
 * The service and a browser, for the tests of one file. Returns what opens the page. A test fails on any dialog,
 * uncaught error, breach of the policy or request to another origin.
 */
export function usePage() {
  const service = useService();
  let browser: Browser;
  beforeAll(async () => {
    browser = await chromium.launch({ executablePath: process.env.CHROMIUM ?? "/usr/bin/chromium" });
  });
  afterAll(() => browser?.close());

  return async (options = {}, beforeLoading = async (_page) => {}) => {
    const context = await browser.newContext(options);
    const page = await context.newPage();
    const incidents = [];
    const uploads = [];
    page.on("dialog", (dialog) => incidents.push(dialog.message()));
    page.on("pageerror", (error) => incidents.push(error.message));
    page.on("console", (message) => /policy|trusted/i.test(message.text()) && incidents.push(message.text()));
    context.on("request", (request) => {
      if (!request.url().includes(service.url)) incidents.push(request.url());
      if (request.method() !== "GET") uploads.push(request.url());
    });
    onTestFinished(async () => {
      await context.close();
      expect(incidents).toEqual([]);
    });
    await beforeLoading(page);
    await page.goto(service.url);
    return { page, uploads, result: () => describeCard(page.locator("#cards article").first()) };
  };
}

/** `files` has each one's text under its name. */
export async function drop(page, files, target = "h1") {
  const dataTransfer = await page.evaluateHandle((given) => {
    const transfer = new DataTransfer();
    for (const [name, text] of Object.entries(given)) transfer.items.add(new File([text], name));
    return transfer;
  }, files);
  await page.dispatchEvent(target, "drop", { dataTransfer });
}

/** Drags files or folders from the disk, as a file manager does. */
export async function dropPaths(page, paths) {
  const session = await page.context().newCDPSession(page);
  await page.locator("h1").scrollIntoViewIfNeeded();
  const { x, y } = await page.locator("h1").boundingBox();
  const drag = { x: x + 5, y: y + 5, data: { items: [], files: paths, dragOperationsMask: 1 } };
  for (const type of ["dragEnter", "dragOver", "drop"])
    await session.send("Input.dispatchDragEvent", { type, ...drag });
}

export function choose(page, box, files) {
  const given = Object.entries(files).map(([name, text]) => ({ name, mimeType: "", buffer: Buffer.from(text) }));
  return page.setInputFiles(`#${box}`, given);
}

export const press = (page, name) => page.getByRole("button", { name, exact: true }).click();

/** Waits until a box shows this file. */
export const boxHolds = (page, box, name) => page.locator(`#${box}-name`).getByText(name).waitFor();
