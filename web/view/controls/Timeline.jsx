import { endsHeld } from "../../model/events.js";
import { TRANSPORT_TEXT } from "../../text/controls.js";
import { formatCount } from "../format.js";
import { seek } from "../state/actions.js";
import { t } from "../state/language.js";
import { moment, position, shows, spec } from "../state/store.js";
import css from "./Timeline.module.css";

/** A hold has no set end, so the timeline shows this much of it beyond the present. */
const HELD_HORIZON = 20_000;

export function Timeline() {
  const { iteration = 0, reached = 0, endKnown = false } = moment.value ?? {};
  const { events } = spec.value;
  const horizon = endsHeld(events)
    ? (Math.floor(Math.max(iteration, events[events.length - 1].at) / HELD_HORIZON) + 2) * HELD_HORIZON
    : reached;
  const last = Math.min(reached, horizon);
  const share = (/** @type {number} */ at) => `${(100 * Math.min(at, last)) / (last || 1)}%`;
  return (
    <div class={css.timeline} hidden={!shows("timeline")}>
      <div class={css.track}>
        {[...new Set(events.filter(({ at }) => at > 0 && at <= last).map(({ at }) => at))].slice(-200).map((at) => (
          <i key={at} data-testid="event-mark" style={{ left: share(at) }} />
        ))}
        <input
          type="range"
          max={last}
          value={position.value}
          style={{ "--filled": share(position.value) }}
          aria-label={t(TRANSPORT_TEXT.timeline)}
          aria-valuetext={`${t(TRANSPORT_TEXT.iteration)} ${formatCount(iteration)}`}
          onInput={(event) => seek(Number(event.currentTarget.value))}
        />
      </div>
      <p>
        <span class={css.seed}>{t(TRANSPORT_TEXT.onSeed, { seed: spec.value.settings.seed })} · </span>
        {t(TRANSPORT_TEXT.iteration)}{" "}
        <b data-testid="iteration" data-value={iteration}>
          {formatCount(iteration)}
        </b>{" "}
        {endKnown && last === reached && t(TRANSPORT_TEXT.of, { end: formatCount(reached) })}
      </p>
    </div>
  );
}
