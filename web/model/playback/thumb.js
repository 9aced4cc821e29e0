/**
 * Where the timeline's thumb stands. A run's end is found late, moves with each intervention and may be unknown for good,
 * so a thumb at iteration ÷ end would slide back as the end recedes. This one keeps its place, and spreads what is left
 * of the run over what is left of the track.
 * @typedef {{ at: number, share: number, isOver?: boolean }} Thumb
 */

/** While the end is unknown, it is taken to be this many times as far, and this many iterations more. */
const GUESS = { times: 8, more: 20_000 };

/** Past the start, the thumb is far enough along to give the track a scale. */
const LEAST_SHARE = 0.001;

/** @type {Thumb} */
export const THUMB_AT_START = { at: 0, share: 0 };

/**
 * @param {Thumb} thumb
 * @param {{ at: number, end: number | null, playing: boolean }} now
 * @returns {Thumb}
 */
export function moveThumb(thumb, { at, end, playing }) {
  if (at === 0) return THUMB_AT_START;
  if (at === end) return { at, share: 1, isOver: true };
  if (at < thumb.at) return { at, share: end ? at / end : (thumb.share * at) / thumb.at };
  // Woken at its end, a run needs track to go on along.
  if (thumb.isOver) return { at, share: end ? at / end : 0.5 };
  const goal = end ?? (playing ? GUESS.times * at + GUESS.more : Number.POSITIVE_INFINITY);
  const share = thumb.share + ((1 - thumb.share) * (at - thumb.at)) / (goal - thumb.at);
  return { at, share: Math.max(share, end ? at / end : LEAST_SHARE) };
}
