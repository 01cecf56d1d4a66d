import { readFileSync } from "node:fs";
import { chromium } from "playwright-core";
import { afterAll, expect, onTestFinished, test } from "vitest";
import { EXAMPLES } from "../../worker/page/examples.ts";
import { CNF, LRAT } from "../support/samples.ts";
import { deployedWith, useService } from "../worker/support.ts";

const HTML_NAME = "<img src=x onerror=alert(1)>.lrat";
const HTML_CONTENT = "5 2 0 1 2 0\n6 <script>alert(2)</script> 0\n";

const service = useService();
const browser = await chromium.launch({ executablePath: process.env.CHROMIUM ?? "/usr/bin/chromium" });
afterAll(() => browser.close());

/** The test fails on any dialog, uncaught error, breach of the policy or request to another origin. */
async function open(options = {}) {
  const page = await browser.newPage(options);
  const incidents = [];
  const uploads = [];
  page.on("dialog", (dialog) => incidents.push(dialog.message()));
  page.on("pageerror", (error) => incidents.push(error.message));
  page.on("console", (message) => /policy|trusted/i.test(message.text()) && incidents.push(message.text()));
  page.context().on("request", (request) => {
    if (!request.url().includes(service.url)) incidents.push(request.url());
    if (request.method() !== "GET") uploads.push(request.url());
  });
  onTestFinished(async () => {
    await page.close();
    expect(incidents).toEqual([]);
  });
  await page.goto(service.url);
  const result = async () => {
    const card = page.locator("#result article").first();
    return `${await card.locator(".badge").textContent()}: ${await card.locator(".headline").textContent()}`;
  };
  return { page, uploads, result };
}

async function drop(page, files: Record<string, string>) {
  const dataTransfer = await page.evaluateHandle((given) => {
    const transfer = new DataTransfer();
    for (const [name, text] of Object.entries(given)) transfer.items.add(new File([text], name));
    return transfer;
  }, files);
  await page.dispatchEvent("h1", "drop", { dataTransfer });
}

const press = (page, name) => page.getByRole("button", { name, exact: true }).click();

test.for(["fast", "proved"])("every example runs in the browser on the %s engine, with no upload", async (engine) => {
  const { page, uploads, result } = await open();
  await page.selectOption("#engine", engine);
  for (const { title, certificate, spoil } of EXAMPLES) {
    await press(page, title);
    expect(await result(), title).toMatch(spoil ? /^Rejected/ : /^Verified/);
    expect(await page.textContent(".facts"), title).toContain(`${engine} engine`);
    expect(await page.locator(certificate.endsWith(".sol") ? "svg.witness" : "svg.plot").count(), title).toBe(1);
  }
  expect(uploads).toEqual([]);
});

test("the box for backward goes to the server only if it is ticked", async () => {
  const { page, uploads, result } = await open();
  await drop(page, { "a.cnf": CNF, "a.lrat": LRAT });
  await page.check("#on-server");
  for (const isTicked of [false, true]) {
    await page.getByLabel("Backward").setChecked(isTicked);
    await Promise.all([page.waitForResponse(/v1\/check/), press(page, "Check")]);
    expect(await result()).toMatch(/^Verified/);
  }
  expect(uploads.map((url) => new URL(url).searchParams.get("backward"))).toEqual([null, "true"]);
});

test("a witness is drawn as it is", async () => {
  const { page, result } = await open();
  await page.fill("#problem", "schur:colors=2,n=4");
  await drop(page, { "s.sol": "v 1 -2 -3 4 -5 6 7 -8 0\n" });
  await press(page, "Check");
  expect(await result()).toMatch(/^Verified/);
  const [one, two, three, four] = await page.$$eval(".witness rect", (all) =>
    all.map((each) => each.getAttribute("fill")),
  );
  expect([one === four, two === three, one === two]).toEqual([true, true, false]);
});

test.for([
  [3, "v 2 7 8 0"],
  [20, "v 2 43 104 142 152 187 240 261 298 329 336 374 393 431 462 474 498 530 549 570 0"],
])("a Langford sequence of %i pairs is drawn legibly", async ([n, model]) => {
  const { page, result } = await open();
  await page.fill("#problem", `langford:n=${n}`);
  await drop(page, { "l.sol": `${model}\n` });
  await press(page, "Check");
  expect(await result()).toMatch(/^Verified/);
  const { witness } = JSON.parse(await page.textContent(".json"));
  expect((await page.locator(".witness text").allTextContents()).map(Number)).toEqual(witness.sequence);
  expect((await page.locator(".witness rect").first().boundingBox()).width).toBeGreaterThan(20);
});

test.for(["In this browser", "On the server"])("HTML in a file's name and content stays text: %s", async (where) => {
  const { page, result } = await open();
  await drop(page, { [HTML_NAME]: HTML_CONTENT, "<b>f.cnf": CNF });
  await page.getByLabel(where).check();
  await press(page, "Check");
  expect(await result()).toMatch(/^Rejected: .*<script>/);
  expect(await page.textContent(".excerpt figcaption")).toBe(`${HTML_NAME}, line 2`);
  expect(await page.textContent(".excerpt mark")).toBe("<script>alert(2)</script>");
  expect(await page.textContent("#certificate-name")).toContain(HTML_NAME);
  expect(await page.locator("main img, main script, main b").count()).toBe(0);
});

test("a signed verdict is downloaded, and verifies only as it is and with its own files", async () => {
  const { page, result } = await open();
  await drop(page, { "f.cnf": CNF, "f.lrat": LRAT });
  await page.getByLabel("On the server").check();
  await press(page, "Check");
  expect(await result()).toBe("Verified: The formula is unsatisfiable.");
  expect(await page.locator("svg.plot").count()).toBe(1);
  const [download] = await Promise.all([page.waitForEvent("download"), press(page, "Download the signed verdict")]);
  const text = readFileSync(await download.path(), "utf8");

  await drop(page, { [download.suggestedFilename()]: text, "f.cnf": CNF });
  expect(await result()).toBe("Verified: The formula is unsatisfiable.");
  expect(await page.textContent("#result")).toContain("f.cnf: the digests match");
  await drop(page, { "v.jsonl": text, "f.cnf": `c\n${CNF}` });
  expect(await result()).toMatch(/^Does not verify: f.cnf has the SHA-256/);
  const envelope = JSON.parse(text);
  const payload = btoa(atob(envelope.payload).replace('"unsat"', '"sat"'));
  await drop(page, { "v.jsonl": JSON.stringify({ ...envelope, payload }) });
  expect(await result()).toMatch(/^Does not verify: The signature does not hold/);
});

test("a service with tokens asks for one", async () => {
  const { page, result } = await open({ extraHTTPHeaders: deployedWith({ API_TOKENS: "sesame" }) });
  await page.getByLabel("On the server").check();
  await press(page, "Pigeonhole");
  expect(await result()).toMatch(/^No verdict: .*token/);
  await page.getByLabel("Access token").fill("sesame");
  await press(page, "Check");
  expect(await result()).toMatch(/^Verified/);
});

test("a long check shows its progress, and can be cancelled", async () => {
  const { page } = await open();
  await page.evaluate((formula) => {
    const block = new Blob(["9 2 0 1 2 0\n".repeat(1e6)]);
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([formula], "f.cnf"));
    dataTransfer.items.add(new File(Array(200).fill(block), "f.lrat"));
    document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
  }, CNF);
  await press(page, "Check");
  await page.getByText(/MB of 2\.4 GB, [\d,]+ steps/).waitFor();
  await press(page, "Cancel");
  await page.getByText("The verdict appears here.").waitFor();
  await expect.poll(() => page.workers().length, { timeout: 30_000 }).toBe(0);
});

test("the keyboard alone is enough", async () => {
  const { page, result } = await open();
  const tabTo = async (id) => {
    for (let left = 20; (await page.evaluate(() => document.activeElement.id)) !== id; left--) {
      expect(left, id).toBeGreaterThan(0);
      await page.keyboard.press("Tab");
    }
  };
  // Listening from the start, since a chooser that opens unheard is lost.
  page.on("filechooser", () => {});
  for (const [id, text] of Object.entries({ formula: CNF, certificate: LRAT })) {
    await tabTo(id);
    const [chooser] = await Promise.all([page.waitForEvent("filechooser"), page.keyboard.press("Space")]);
    await chooser.setFiles({ name: id, mimeType: "text/plain", buffer: Buffer.from(text) });
  }
  await tabTo("submit");
  await page.keyboard.press("Enter");
  expect(await result()).toMatch(/^Verified/);
  expect(await page.getByRole("status").textContent()).toBe(await result());
});

test("on a phone nothing overflows, and the result comes into view, in light and dark", async () => {
  const backgrounds = new Set();
  for (const colorScheme of ["light", "dark"]) {
    const { page, result } = await open({ viewport: { width: 320, height: 640 }, colorScheme });
    await drop(page, { [`${"long".repeat(50)}.lrat`]: HTML_CONTENT, "f.cnf": CNF });
    await press(page, "Check");
    await result();
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
    expect((await page.locator("#result .badge").boundingBox()).y).toBeLessThan(640);
    backgrounds.add(await page.evaluate(() => getComputedStyle(document.body).backgroundColor));
  }
  expect(backgrounds.size).toBe(2);
});
