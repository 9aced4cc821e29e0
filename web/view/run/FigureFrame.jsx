/** @import { ComponentChildren } from "preact" */
/** @import { Theme } from "../../model/landscape/figure-parts.js" */
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { palette } from "../state/appearance.js";
import { formatter } from "../state/format.js";
import css from "./FigureFrame.module.css";

/** The figures are drawn for this font size, and scaled with the page's. */
const DRAWN_REM = 15;

/** Zooming never leaves a drawing narrower than this, in its own units. */
const LEAST_ZOOMED_WIDTH = 580;

const PALETTE = {
  paper: "var(--surface)",
  ink: "var(--ink)",
  muted: "var(--muted)",
  line: "var(--edge)",
  ground: "var(--raised)",
  heat: "var(--heat)",
  accent: "var(--accent)",
};

/**
 * Measures the room for a figure, and passes it to `children` in a theme. Where the frame is wide, `zoom` enlarges the
 * drawing and its type. With a `title`, it can be saved as a picture of the run.
 * @param {{ children: (theme: Theme) => ComponentChildren, zoom?: number, leastHeight?: number, isBusy?: boolean, testId?: string, title?: string }} props
 */
export function FigureFrame({ children, zoom = 1, leastHeight = 270, isBusy = false, testId, title }) {
  const frame = useRef(/** @type {HTMLDivElement | null} */ (null));
  const [[width, height], setSize] = useState([0, 0]);
  useLayoutEffect(() => {
    const element = /** @type {HTMLDivElement} */ (frame.current);
    const observer = new ResizeObserver(() => setSize([element.clientWidth, element.clientHeight]));
    observer.observe(element);
    return () => observer.disconnect();
  }, []);
  const plain = palette.value.rem / DRAWN_REM;
  const zoomed = Math.max(plain, Math.min(zoom * plain, width / LEAST_ZOOMED_WIDTH));
  // In a short frame the whole drawing is scaled down, or its rows of text would leave the valleys no height.
  const scale = Math.min(zoomed, height / leastHeight);
  const words = formatter.value;
  const theme = useMemo(
    () => ({ formatter: words, palette: PALETTE, width: width / scale, height: height / scale }),
    [words, width, height, scale],
  );
  return (
    <div
      class={css.figure}
      ref={frame}
      data-testid={testId}
      data-picture={title}
      data-picture-run={0}
      aria-busy={isBusy}
    >
      {width > 0 && height > 0 && children(theme)}
    </div>
  );
}
