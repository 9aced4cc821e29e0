/** @import { Stops } from "../../../model/cities/stops.js" */
import { computed } from "@preact/signals";
import { useEffect, useState } from "preact/hooks";
import { OWN } from "../../../model/spec/spec.js";
import { STOPS_TEXT } from "../../../text/stops.js";
import { formatLength } from "../../state/format.js";
import { t } from "../../state/language.js";
import { stops, wantsList } from "../../state/route.js";
import { moment, notify, settings } from "../../state/store.js";
import { showsTools } from "../../state/tools.js";
import { copyText } from "../../ui/copy-text.js";
import { IconButton } from "../../ui/Icon.jsx";
import { Ends } from "./Ends.jsx";
import { printsRoute } from "./Printout.jsx";
import { distancesOnShow, listAsText } from "./rows.js";
import { StopList } from "./StopList.jsx";
import css from "./stops.module.css";

/** The Stops button is there for someone who has brought cities or asked for a route, and otherwise among the tools. */
const isOffered = computed(() => {
  const { instance, route, first } = settings.value;
  return wantsList.value || showsTools.value || instance === OWN || route === "open" || first !== "any";
});

export function StopsToggle() {
  const toggle = () => {
    wantsList.value = !wantsList.value;
  };
  return isOffered.value ? (
    <IconButton
      icon="list"
      class={`outlined ${css.toggle}`}
      label={t(STOPS_TEXT.stops)}
      title={t(STOPS_TEXT.show)}
      text={t(STOPS_TEXT.stops)}
      aria-pressed={wantsList.value}
      onClick={toggle}
    />
  ) : null;
}

/**
 * Says how one-way costs bear on a side's best tour, or warns that it uses a forbidden road.
 * @param {{ side: number }} props
 */
export function RoadNote({ side }) {
  const now = moment.value;
  const { forbidden, directed, state } = now?.sides[side] ?? {};
  if (forbidden) {
    return (
      <p class={css.roadNote} data-testid="forbidden">
        {t(state?.stop ? STOPS_TEXT.forbidden : STOPS_TEXT.forbiddenYet, { count: forbidden })}
      </p>
    );
  }
  if (now?.citiesView.oneWay) {
    return (
      <p class={`quiet ${css.oneWayNote}`} data-testid="directed" data-value={state?.bestLength}>
        {t(now.citiesView.streets ? STOPS_TEXT.town : STOPS_TEXT.oneWay)}
      </p>
    );
  }
  return now && directed ? (
    <p class={css.roadNote} data-testid="directed" data-value={directed.length}>
      <b>{t(STOPS_TEXT.directed, { length: formatLength(directed.length, now.citiesView) })}</b>{" "}
      {t(STOPS_TEXT.undirected)}
    </p>
  ) : null;
}

/** The ends and the list, in the place of the charts. */
export function StopsPanel() {
  const [copied, setCopied] = useState(/** @type {Stops | null} */ (null));
  useEffect(printsRoute, []);
  const list = stops.value;
  const copy = async () => {
    if (list && (await copyText(listAsText(list)))) setCopied(list);
    else notify({ phrase: STOPS_TEXT.notCopied });
  };
  const copyLabel = t(list && copied === list ? STOPS_TEXT.copied : STOPS_TEXT.copy);
  const hide = () => {
    wantsList.value = false;
  };
  return (
    <div class={css.stops}>
      <Ends />
      {list ? <StopList stops={list} /> : <div class={css.list} />}
      <p class={css.distances}>{distancesOnShow()?.sentence}</p>
      <div class={css.actions}>
        <IconButton icon="back" label={t(STOPS_TEXT.hide)} text={t(STOPS_TEXT.charts)} onClick={hide} />
        <IconButton
          icon={list && copied === list ? "accepted" : "copy"}
          class="outlined"
          label={copyLabel}
          text={copyLabel}
          disabled={!list}
          onClick={copy}
        />
        <IconButton
          icon="print"
          class="outlined primary"
          label={t(STOPS_TEXT.print)}
          text={t(STOPS_TEXT.print)}
          disabled={!list}
          onClick={() => print()}
        />
      </div>
    </div>
  );
}
