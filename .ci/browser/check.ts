// Checks each HTML report in a folder as a reader would meet it, on a screen and on paper.
import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type { Page } from "playwright-core";
import { launchChromium } from "./chromium.js";
import { clippingInAllViews, PHONE } from "./views.js";

const WIDTH = PHONE.width;
const SYMBOL = "mrow[aria-describedby]";

async function checkLayout(page: Page): Promise<void> {
  const found = await page.evaluate(async () => {
    await document.fonts.ready;
    return {
      width: document.documentElement.scrollWidth,
      scripts: document.scripts.length,
      fonts: [...document.fonts].map((font) => font.status),
      formulas: document.querySelectorAll("math").length,
      lost: [...document.querySelectorAll<HTMLElement>(".tip[data-target]")]
        .map((tip) => tip.dataset["target"] ?? "")
        .filter((target) => !document.getElementById(target)),
    };
  });
  assert.ok(found.width <= WIDTH, `the page is ${found.width} px wide`);
  assert.equal(found.scripts, 1, "a worksheet's text became a script");
  assert.deepEqual(found.lost, [], "symbols lead nowhere");
  if (found.formulas > 0) assert.deepEqual(found.fonts, ["loaded"]);
}

/** Whether the page has a symbol that leads to a definition. */
async function checkSymbol(page: Page): Promise<boolean> {
  const symbol = page.locator(SYMBOL).last();
  if ((await symbol.count()) === 0) return false;
  await symbol.hover();
  const tip = page.locator(".tip:visible");
  assert.equal(await tip.getAttribute("id"), await symbol.getAttribute("aria-describedby"));
  assert.match(await tip.innerText(), /=/);
  const box = await tip.boundingBox();
  assert.ok(box && box.x >= 0 && box.x + box.width <= WIDTH, "a tip is off the screen");
  const target = await tip.getAttribute("data-target");
  if (target === null) return false;
  await symbol.click();
  const definition = page.locator(":target");
  assert.equal(await definition.getAttribute("id"), target);
  const top = (await definition.boundingBox())?.y ?? -1;
  assert.ok(top >= 0 && top < PHONE.height, "a click did not bring the definition into view");
  return true;
}

/** Styles that spoil the wide worksheet, and the fault that each must be reported as. */
const SPOILERS: [style: string, fault: RegExp][] = [
  [".answer .data { max-width: 7em }", /^phone: cut off: k=2\.17/],
  ["@media print { .fold { max-width: none } }", /^A4.*: cut off: =e−/],
  ["@media print { .figures, .prose table { margin-left: 30em } }", /^Letter: cut off: M20/],
  [".right { max-height: 1.5em }", /^phone: cut off: c=/],
  ["th, td { overflow-wrap: anywhere; max-width: 3em }", /^Letter: 146876\.63 is split/],
  ["math { font-size: 6px }", /^phone: too small/],
];

/** A check that cannot fail proves nothing. */
async function checkThatClippingIsFound(page: Page): Promise<void> {
  for (const [content, expected] of SPOILERS) {
    const style = await page.addStyleTag({ content });
    const faults = await clippingInAllViews(page);
    assert.ok(
      faults.some((fault) => expected.test(fault)),
      `nothing like ${expected} was reported with ${content}`,
    );
    await style.evaluate((element) => element.parentNode?.removeChild(element));
  }
}

const folder = process.argv[2] ?? ".";
const browser = await launchChromium();
const context = await browser.newContext({ viewport: PHONE, offline: true });
context.setDefaultTimeout(20_000);
const names = readdirSync(folder).sort();
const wide = names.find((name) => name.endsWith("wide.mdw.html"));
assert.ok(wide, "the wide worksheet is missing");
let pointedAt = 0;
let address = "";
let faults: string[] = [];
// One tab serves all the pages, as each new one would start a process.
const page = await context.newPage();
page.on("request", (request) => {
  const url = request.url();
  if (url !== address && !url.startsWith("data:")) faults.push(`requested ${url}`);
});
// What the page's security policy blocks shows here.
page.on("console", (message) => faults.push(message.text()));
page.on("pageerror", (error) => faults.push(error.message));
for (const name of names) {
  address = pathToFileURL(join(folder, name)).href;
  faults = [];
  try {
    await page.setViewportSize(PHONE);
    await page.goto(address);
    await checkLayout(page);
    faults.push(...(await clippingInAllViews(page)));
    if (await checkSymbol(page)) pointedAt++;
    if (name === wide) await checkThatClippingIsFound(page);
    assert.ok(faults.length === 0, faults.join("\n  "));
  } catch (error) {
    console.error(`html: ${name}: ${String(error)}`);
    process.exitCode = 1;
  }
}
await browser.close();
assert.ok(pointedAt > 0, "no page had a symbol to point at");
console.log(`html: loaded ${names.length} pages, and followed a symbol in ${pointedAt}`);
