/** @import { ComponentChildren } from "preact" */
import { effect, useSignal } from "@preact/signals";
import { useCallback, useLayoutEffect, useRef, useState } from "preact/hooks";
import { pairAt } from "../../../model/drawing/surface.js";
import { STAGE_TEXT } from "../../../text/stage.js";
import { cityName, instanceTitle } from "../../state/format.js";
import { t } from "../../state/language.js";
import { picked } from "../../state/route.js";
import { citiesView, shows } from "../../state/store.js";
import { showsTools } from "../../state/tools.js";
import { drawsItself } from "../pictures/copy-element.js";
import { Legend } from "./Legend.jsx";
import { Painter } from "./painter.js";
import { RouteMarks } from "./RouteMarks.jsx";
import { ScaleBar } from "./ScaleBar.jsx";
import { sceneOf } from "./scene.js";
import css from "./stage.module.css";
import { StageInput } from "./stage-input.js";
import { placed, surface, tool } from "./stage-state.js";
import { Tools } from "./Tools.jsx";

/**
 * The keyboard's cursor, and the name of the city under it or under the pointer.
 * @param {{ input: StageInput }} props
 */
function Pointer({ input }) {
  const city = input.hovered.value;
  const points = placed.value?.points;
  const at = (/** @type {[number, number]} */ point) => {
    const [left, top] = input.viewport.toScreen(point);
    return { left: `${left}px`, top: `${top}px` };
  };
  const isCity = city !== null && city !== picked.value && points && 2 * city < points.length;
  return (
    <div aria-live={input.aim.value ? "polite" : "off"}>
      {input.aim.value && <span class={css.aim} data-testid="aim" style={at(input.aim.value)} />}
      {isCity && (
        <span class={css.cityName} data-testid="city-name" style={at(pairAt(points, city))}>
          {cityName(city)}
        </span>
      )}
    </div>
  );
}

/**
 * Keeps the cities out from under the legend. Its room only grows until the stage changes width, so that the map does
 * not jump as keys come and go. It returns a function that stops this.
 * @param {HTMLElement} legend
 * @param {StageInput} input
 */
function keepClear(legend, input) {
  const { viewport } = input;
  let lastWidth = 0;
  const observer = new ResizeObserver(([{ contentRect }]) => {
    if (contentRect.width === lastWidth && contentRect.height <= viewport.covered) return;
    [lastWidth, viewport.covered] = [contentRect.width, contentRect.height];
    if (viewport.isFitted) input.fit();
  });
  observer.observe(legend);
  return () => observer.disconnect();
}

/**
 * A stage is the map on which one run's tour is drawn, with its tools and legend.
 * @param {{ side: number, editable?: boolean, children?: ComponentChildren }} props
 */
export function Stage({ side, editable = false, children }) {
  const frame = useRef(/** @type {HTMLDivElement | null} */ (null));
  const [input, setInput] = useState(/** @type {StageInput | null} */ (null));
  const stride = useSignal(1);
  const [size, setSize] = useState({ width: 0, height: 0 });

  useLayoutEffect(() => {
    const element = /** @type {HTMLDivElement} */ (frame.current);
    const [map, tour, names] = element.querySelectorAll("canvas");
    const painter = new Painter({ map, tour, names }, (drawn) => {
      stride.value = drawn;
    });
    drawsItself(element, () => painter.shapes());
    const made = new StageInput(element);
    setInput(made);
    const paint = () => {
      const [cities, scene, transform] = [placed.value, sceneOf(side), made.viewport.transform.value];
      if (cities && scene) painter.show(cities, scene, transform);
    };
    const observer = new ResizeObserver(() => {
      painter.size = { width: element.clientWidth, height: element.clientHeight };
      setSize(painter.size);
      if (made.viewport.isFitted) made.fit();
      paint();
    });
    observer.observe(element);
    const stops = [effect(() => void (surface.value && made.fit())), effect(paint)];
    return () => {
      for (const stop of stops) stop();
      observer.disconnect();
      painter.stop();
    };
  }, [side, stride]);

  const legendRef = useCallback(
    (/** @type {HTMLElement | null} */ legend) => (legend && input ? keepClear(legend, input) : undefined),
    [input],
  );

  const cities = citiesView.value;
  return (
    <div
      class={css.stage}
      data-picture={cities ? instanceTitle(cities.name, cities.count) : undefined}
      data-picture-run={side}
      data-testid="stage"
      data-one-way={cities?.oneWay ? "" : undefined}
      data-map={surface.value?.land ? "" : undefined}
    >
      <div
        class={css.canvases}
        ref={frame}
        role="application"
        // biome-ignore lint/a11y/noNoninteractiveTabindex: an application role takes the keyboard, as its label says
        tabIndex={0}
        aria-label={t(STAGE_TEXT.canvas)}
        data-tool={tool.value}
      >
        <canvas />
        <canvas />
        <canvas />
        {input && <Pointer input={input} />}
      </div>
      {input && <RouteMarks viewport={input.viewport} />}
      {input && shows("tools") && showsTools.value && <Tools input={input} editable={editable} />}
      <Legend side={side} stride={stride.value} boxRef={legendRef}>
        {input && <ScaleBar viewport={input.viewport} size={size} />}
      </Legend>
      <div class={css.corner} data-picture-omit="">
        {children}
      </div>
    </div>
  );
}
