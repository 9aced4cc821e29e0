/** @import { Theme } from "../../../model/landscape/figure-parts.js" */
import { drawVisits } from "../../../model/landscape/visits-figure.js";
import { describeVisits } from "../../../model/landscape/words.js";
import { METHOD_TABLE } from "../../../model/spec/methods.js";
import { LANDSCAPE_TEXT } from "../../../text/landscape.js";
import { FigureFrame } from "../../run/FigureFrame.jsx";
import { render } from "../../run/figure-theme.js";
import { Valleys, valleyInWords } from "../../run/Valleys.jsx";
import { chooseMethod } from "../../state/actions.js";
import { formatCount, formatMeasure, formatter } from "../../state/format.js";
import { failure, isCurrent, latestAnswer, obstacle, pointed } from "../../state/landscape.js";
import { sentence, t } from "../../state/language.js";
import { changeRoute } from "../../state/route.js";
import { citiesView, method, playing, settings, shows, view } from "../../state/store.js";
import { openSmallInstance } from "../../state/views.js";
import css from "./landscape.module.css";
import { Toolbar } from "./Toolbar.jsx";

/** For each reason why a run has no landscape: its explanation, and a button that removes it. */
const OFFERS = {
  cities: { why: LANDSCAPE_TEXT.wrongSize, label: LANDSCAPE_TEXT.offerCities, take: openSmallInstance },
  oneWay: { why: LANDSCAPE_TEXT.oneWay, label: LANDSCAPE_TEXT.offerCities, take: openSmallInstance },
  method: { why: LANDSCAPE_TEXT.wrongMethod, label: LANDSCAPE_TEXT.offerMethod, take: () => chooseMethod("reversal") },
  route: {
    why: LANDSCAPE_TEXT.wrongRoute,
    label: LANDSCAPE_TEXT.offerRoute,
    take: () => changeRoute({ route: "closed", last: "any" }),
  },
};

/** @param {(typeof OFFERS)["cities"]} props */
function Offer({ why, label, take }) {
  const values = { count: formatCount(citiesView.value?.count ?? 0), method: t(METHOD_TABLE[method.value].name) };
  return (
    <div class={css.offer} data-testid="landscape-offer">
      <p>{t(why, values)}</p>
      <button type="button" class="primary" onClick={take}>
        {t(label)}
      </button>
    </div>
  );
}

/** @param {{ theme: Theme }} props */
function Drawing({ theme }) {
  const answer = latestAnswer.value;
  if (!answer) return <p class={css.offer}>{failure.value ? sentence(failure.value) : t(LANDSCAPE_TEXT.working)}</p>;
  if (!answer.histogram) return <Valleys answer={answer} theme={theme} />;
  return (
    <svg viewBox={`0 0 ${theme.width} ${theme.height}`} aria-hidden="true">
      {render(drawVisits(answer.outline, answer.histogram, theme))}
    </svg>
  );
}

/** The figure in words. */
function Reading() {
  const answer = latestAnswer.value;
  const words = () => {
    if (!answer) return "";
    if (answer.histogram)
      return describeVisits(answer.outline, answer.histogram, answer.ball.temperature, formatter.value);
    if (pointed.value !== null) return valleyInWords(answer, pointed.value);
    const { valleys } = answer.outline;
    const floor = valleys[answer.ball.valley]?.length === valleys[0].length ? "optimum" : "deadEnd";
    return t(LANDSCAPE_TEXT.ball, { length: formatMeasure(answer.ball.length, 5), floor: t(LANDSCAPE_TEXT[floor]) });
  };
  return (
    <p class={css.reading} data-testid="landscape-reading" aria-live={playing.value ? "off" : "polite"}>
      {words()}
    </p>
  );
}

/** @param {{ children?: import("preact").ComponentChildren }} props */
export function Panel({ children }) {
  return (
    <section class={css.panel} aria-label={t(LANDSCAPE_TEXT.name)}>
      {children}
      {obstacle.value ? (
        <Offer {...OFFERS[obstacle.value]} />
      ) : (
        <>
          {view.value === "watch" && shows("tools") && <Toolbar />}
          <FigureFrame
            title={t(LANDSCAPE_TEXT[settings.value.landscape === "visits" ? "visits" : "valleys"])}
            testId="landscape"
            isBusy={!isCurrent.value}
          >
            {(theme) => <Drawing theme={theme} />}
          </FigureFrame>
          <Reading />
        </>
      )}
    </section>
  );
}
