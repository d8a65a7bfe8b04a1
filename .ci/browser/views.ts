// The screens and the paper on which nothing may be cut off.
import type { Page } from "playwright-core";
import { findClipping } from "./clipping.js";

export const PHONE = { width: 360, height: 800 };

const PIXELS_A_MM = 96 / 25.4;

/** The reader's browser chooses the face of the words, and this is the widest in common use. */
const WIDE_FACE = "DejaVu Serif";

/** The width is that of the window or of the sheet. A view with no face has the page's own. */
const VIEWS = [
  { name: "A4", media: "print", width: 210 * PIXELS_A_MM, face: WIDE_FACE },
  { name: "Letter", media: "print", width: 215.9 * PIXELS_A_MM, face: "" },
  { name: "phone", media: "screen", width: PHONE.width, face: WIDE_FACE },
  { name: "phone", media: "screen", width: PHONE.width, face: "" },
] as const;

/** The pixels that the page's own rule keeps free at the sides of a sheet. */
function sideMargins(): number {
  const rules = [...document.styleSheets].flatMap((sheet) => [...sheet.cssRules]);
  const rule = rules.find((found) => found instanceof CSSPageRule && found.style.marginLeft);
  if (!(rule instanceof CSSPageRule)) throw new Error("the page has no margins for print");
  const sum = CSSNumericValue.parse(`calc(${rule.style.marginLeft} + ${rule.style.marginRight})`);
  return sum.to("px").value;
}

/** Each fault starts with the name of its view. The page is left as on a phone. */
export async function clippingInAllViews(page: Page): Promise<string[]> {
  const margins = await page.evaluate(sideMargins);
  const faults: string[] = [];
  for (const { name, media, width, face } of VIEWS) {
    await page.emulateMedia({ media });
    await page.setViewportSize({
      width: Math.floor(media === "print" ? width - margins : width),
      height: 1, // The layout is the same, and there is less to paint.
    });
    await page.evaluate((family) => (document.documentElement.style.fontFamily = family), face);
    const found = await page.evaluate(findClipping);
    faults.push(...found.map((fault) => `${name}${face && ` in ${face}`}: ${fault}`));
  }
  await page.setViewportSize(PHONE);
  return faults;
}
