// Edits a worksheet under `mdw serve`, and follows it in a frame, as an editor's preview does.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { launchChromium } from "./chromium.js";

const [mdw = "mdw", folder = "."] = process.argv.slice(2);

function save(name: string, text: string): string {
  writeFileSync(join(folder, "draft"), text);
  renameSync(join(folder, "draft"), join(folder, name));
  return join(folder, name);
}

const steps = Array.from({ length: 60 }, (_, i) => `x_${i} = ${i + 2}*F "Step ${i}"\n`).join("");
const sheet = (title: string) => `# ${title}\nuse "load.mdw"\n${steps}`;

save("load.mdw", "F = 1 kN\n");
const browser = await launchChromium();
const server = spawn(mdw, ["serve", save("sheet.mdw", sheet("First"))], {
  stdio: ["ignore", "pipe", "inherit"],
});
try {
  const address = String(await Promise.race([once(server.stdout, "data"), once(server, "close")]));
  assert.match(address, /^http:\/\/127\.0\.0\.1:\d+\/\n$/);
  const page = await browser.newPage();
  const faults: string[] = [];
  page.on("console", (message) => faults.push(message.text()));
  page.on("pageerror", (error) => faults.push(error.message));
  const frame = `<iframe src="${address.trim()}" name="mdw-preview" width="900" height="600"></iframe>`;
  await page.goto(pathToFileURL(save("editor.html", frame)).href);
  const report = page.frameLocator("iframe");
  const banner = report.getByRole("alert");
  const mark = report.getByText("Step 30", { exact: true }).first();
  const place = () => mark.evaluate((element) => element.getBoundingClientRect().top);
  await mark.evaluate(async (element) => {
    await document.fonts.ready;
    element.scrollIntoView({ block: "center", behavior: "instant" });
  });
  const before = await place();
  assert.ok(await mark.evaluate(() => scrollY > 1000), "the report is too short to scroll");
  const keepsItsPlace = async () =>
    assert.ok(Math.abs((await place()) - before) < 2, "the report lost its place");

  save("sheet.mdw", sheet("Second"));
  await report.getByRole("heading", { name: "Second" }).waitFor();
  await keepsItsPlace();

  save("sheet.mdw", sheet("Third") + 'y = missing "<img src=x>"\n');
  assert.match(await banner.innerText(), /unknown-name[^]*<img src=x>/);
  assert.equal(await report.locator("h1").innerText(), "Second");
  await keepsItsPlace();

  save("sheet.mdw", sheet("Third"));
  await banner.waitFor({ state: "detached" });
  await keepsItsPlace();

  save("load.mdw", "F = 7 kN\n");
  await report.locator("mn:visible", { hasText: /^427$/ }).waitFor(); // 61 × 7
  await keepsItsPlace();

  const linked = `${address.trim()}elsewhere`;
  save("sheet.mdw", `${sheet("Linked")}> See [the standard](${linked}).\n`);
  await page.evaluate(() =>
    addEventListener("message", (event) => (document.title = event.data.link)),
  );
  await report.getByRole("link", { name: "the standard" }).click();
  await page.waitForFunction((link) => document.title === link, linked);
  assert.equal(await report.locator("h1").innerText(), "Linked");
  assert.deepEqual(faults, []);

  server.kill();
  assert.match(await banner.innerText(), /has stopped/);
  console.log("serve: the page followed each save, kept its place, and handed a link to the editor");
} finally {
  server.kill();
  await browser.close();
}
