/**
 * Runs in the page. Lists the text that a reader cannot see whole or that lies over other text, and on a touch screen
 * the fields whose type would make iOS zoom. Text that a scroll bar reaches is whole.
 */
export function layoutFaults() {
  const root = [...document.querySelectorAll("dialog[open]")].at(-1) ?? document.body;
  const faults = new Set();
  const add = (kind, text) => faults.add(`${kind}: ${text.trim().slice(0, 50)}`);
  const ancestors = (element) => (element === root ? [root] : [element, ...ancestors(element.parentElement)]);
  const isShown = (element) =>
    element.checkVisibility({ opacityProperty: true, visibilityProperty: true }) &&
    ancestors(element).every((box) => getComputedStyle(box).clipPath === "none");

  const lines = [];
  const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
  while (walker.nextNode()) {
    const { data: text, parentElement: parent } = walker.currentNode;
    if (!text.trim() || parent.closest("select, textarea, svg") || !isShown(parent)) continue;
    const range = document.createRange();
    range.selectNode(walker.currentNode);
    for (const { left, right, top, bottom, height } of range.getClientRects()) {
      // A line's box is taller than its letters.
      lines.push({ text, parent, left, right, top: top + height / 5, bottom: bottom - height / 5 });
    }
  }

  for (const line of lines) {
    const scrolls = { x: false, y: false };
    for (const box of ancestors(line.parent)) {
      const { overflowX, overflowY, position } = getComputedStyle(box);
      const { left, right, top, bottom } = box.getBoundingClientRect();
      scrolls.x ||= overflowX === "auto";
      scrolls.y ||= overflowY === "auto";
      if (scrolls.x || scrolls.y || position === "sticky") line.layer ??= box;
      const holds = box.matches("button, label, body");
      const isCutX =
        !scrolls.x && (holds || overflowX !== "visible") && (line.left < left - 1 || line.right > right + 1);
      const isCutY =
        !scrolls.y && (holds || overflowY !== "visible") && (line.top < top - 1 || line.bottom > bottom + 1);
      if (isCutX || isCutY) add("cut", line.text);
    }
  }
  lines.forEach((a, i) => {
    for (const b of lines.slice(0, i)) {
      const across = Math.min(a.right, b.right) - Math.max(a.left, b.left);
      const down = Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top);
      if (a.layer === b.layer && across > 1 && down > 1) add("overlaps", `${a.text} / ${b.text}`);
    }
  });

  const pen = new OffscreenCanvas(1, 1).getContext("2d");
  for (const field of root.querySelectorAll("select, textarea, input:is([type=text], [type=number], :not([type]))")) {
    const { fontSize, fontFamily, paddingLeft, paddingRight } = getComputedStyle(field);
    const text = field.selectedOptions?.[0]?.text ?? field.value;
    if (matchMedia("(pointer: coarse)").matches && Number.parseFloat(fontSize) < 16) add("under 16 px", text);
    pen.font = `${fontSize} ${fontFamily}`;
    const room = field.clientWidth - Number.parseFloat(paddingLeft) - Number.parseFloat(paddingRight);
    if (!field.matches("textarea") && isShown(field) && pen.measureText(text).width > room + 1) add("cut", text);
  }
  return [...faults];
}
