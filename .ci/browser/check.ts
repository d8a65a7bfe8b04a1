// Checks each HTML report in a folder as a reader on a phone would meet it.
import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type { Page } from "playwright-core";
import { launchChromium } from "./chromium.js";

const WIDTH = 360;
const SYMBOL = "mrow[aria-describedby]";

async function checkLayout(page: Page): Promise<void> {
  const found = await page.evaluate(async () => {
    await document.fonts.ready;
    return {
      width: document.documentElement.scrollWidth,
      clipped: [...document.querySelectorAll("main *")].filter(
        (box) =>
          getComputedStyle(box).overflowX === "auto" && box.scrollWidth > box.clientWidth + 1,
      ).length,
      scripts: document.scripts.length,
      fonts: [...document.fonts].map((font) => font.status),
      formulas: document.querySelectorAll("math").length,
      lost: [...document.querySelectorAll<HTMLElement>(".tip[data-target]")]
        .map((tip) => tip.dataset["target"] ?? "")
        .filter((target) => !document.getElementById(target)),
    };
  });
  assert.ok(found.width <= WIDTH, `the page is ${found.width} px wide`);
  assert.equal(found.clipped, 0, "something is cut off at the side");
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
  assert.ok(top >= 0 && top < 800, "a click did not bring the definition into view");
  return true;
}

const folder = process.argv[2] ?? ".";
const browser = await launchChromium();
const context = await browser.newContext({ viewport: { width: WIDTH, height: 800 }, offline: true });
context.setDefaultTimeout(20_000);
const names = readdirSync(folder).sort();
let pointedAt = 0;
for (const name of names) {
  const address = pathToFileURL(join(folder, name)).href;
  const page = await context.newPage();
  const faults: string[] = [];
  page.on("request", (request) => {
    const url = request.url();
    if (url !== address && !url.startsWith("data:")) faults.push(`requested ${url}`);
  });
  // What the page's security policy blocks shows here.
  page.on("console", (message) => faults.push(message.text()));
  page.on("pageerror", (error) => faults.push(error.message));
  try {
    await page.goto(address);
    await checkLayout(page);
    if (await checkSymbol(page)) pointedAt++;
    assert.deepEqual(faults, []);
  } catch (error) {
    console.error(`html: ${name}: ${String(error)}`);
    process.exitCode = 1;
  }
  await page.close();
}
await browser.close();
assert.ok(pointedAt > 0, "no page had a symbol to point at");
console.log(`html: loaded ${names.length} pages, and followed a symbol in ${pointedAt}`);
