// Finds what a reader cannot see whole. It runs in the page, so it refers to nothing outside itself.

/** One line for each piece of text or of a formula that is cut off, split or too small. */
export function findClipping(): string[] {
  // A glyph's box is rounded, and has side bearings.
  const SLACK = 1;
  const SMALLEST_TYPE = 9;
  const faults = new Set<string>();
  type Room = { left: number; right: number; top: number; bottom: number };

  function report(fault: string, element: Element): void {
    const line = element.closest(".row, tr, p, li, dd, pre, figure") ?? element;
    faults.add(`${fault}: ${(line.textContent ?? "").replace(/\s+/g, " ").trim().slice(0, 90)}`);
  }

  /** Content has to stay inside what clips or scrolls it, and inside a frame or a cell. */
  function roomInside(element: Element, style: CSSStyleDeclaration, outer: Room): Room {
    const clips = style.overflowX !== "visible" && !(element instanceof MathMLElement);
    if (!clips && !element.matches(".answer .data, .left, .right, .label, th, td")) return outer;
    const box = element.getBoundingClientRect();
    return {
      left: Math.max(outer.left, box.left),
      right: Math.min(outer.right, box.right),
      top: clips ? Math.max(outer.top, box.top) : outer.top,
      bottom: clips ? Math.min(outer.bottom, box.bottom) : outer.bottom,
    };
  }

  function across(box: DOMRect, room: Room): boolean {
    return box.width === 0 || (box.left >= room.left - SLACK && box.right <= room.right + SLACK);
  }

  function down(box: DOMRect, room: Room): boolean {
    return box.height === 0 || (box.top >= room.top - SLACK && box.bottom <= room.bottom + SLACK);
  }

  function checkFormula(math: Element, room: Room): void {
    if (parseFloat(getComputedStyle(math).fontSize) < SMALLEST_TYPE) report("too small", math);
    for (const part of [math, ...math.querySelectorAll("mi, mn, mo, mfrac, msqrt, mroot")]) {
      const box = part.getBoundingClientRect();
      if (!across(box, room) || !down(box, room)) report("cut off", math);
    }
  }

  function checkText(text: Text, parent: Element, room: Room): void {
    const range = document.createRange();
    range.selectNodeContents(text);
    const lines = [...range.getClientRects()];
    if (!lines.every((line) => across(line, room))) report("cut off", parent);
    if (lines.length < 2) return;
    for (const number of text.data.matchAll(/(?<![\p{L}\d])\d[\d.]{0,15}\d(?![\p{L}\d])/gu)) {
      range.setStart(text, number.index);
      range.setEnd(text, number.index + number[0].length);
      if ([...range.getClientRects()].filter((line) => line.width > 0).length > 1) {
        report(`${number[0]} is split`, parent);
      }
    }
  }

  function walk(element: Element, outer: Room): void {
    const style = getComputedStyle(element);
    if (style.display === "none") return;
    if (element instanceof MathMLElement) return checkFormula(element, outer);
    const room = roomInside(element, style, outer);
    if (style.overflowX === "auto" && element.scrollWidth > element.clientWidth + SLACK) {
      report("needs scrolling", element);
    }
    for (const child of element.childNodes) {
      if (child instanceof Element) walk(child, room);
      else if (child instanceof Text && child.data.trim()) checkText(child, element, room);
    }
  }

  const right = document.documentElement.clientWidth;
  for (const main of document.querySelectorAll("main")) {
    walk(main, { left: -scrollX, right: right - scrollX, top: -Infinity, bottom: Infinity });
  }
  return [...faults];
}
