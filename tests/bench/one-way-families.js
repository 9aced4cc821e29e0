import { range } from "d3-array";
import { seeded } from "../model/route-support.js";

/** Seeded families of one-way costs. Each gives a function from two stops to a whole number. */

/** Driving times between random corners of a street grid, with one-way streets, missing blocks and fast avenues. */
function roads(count, random) {
  const side = Math.ceil(3 * Math.sqrt(count));
  const ways = range(side * side).map(() => []);
  for (const [along, across] of [
    [1, side],
    [side, 1],
  ]) {
    for (const street of range(side)) {
      const isAvenue = street % 8 === 0;
      const sense = isAvenue || random() < 0.4 ? 0 : Math.sign(random() - 0.5);
      for (const block of range(side - 1)) {
        const a = street * across + block * along;
        // A block that may not be driven is a slow walk, so that every corner can be reached.
        const isMissing = !isAvenue && random() < 0.15;
        const time = (isLegal) =>
          Math.round((isMissing || !isLegal ? 900 : isAvenue ? 30 : 80) * (0.7 + 0.6 * random()));
        ways[a].push([a + along, time(sense >= 0)]);
        ways[a + along].push([a, time(sense <= 0)]);
      }
    }
  }
  // Half of the stops gather round a few centres.
  const centres = range(6).map(() => [side * random(), side * random()]);
  const spread = () => (side / 8) * (random() + random() + random() - 1.5);
  const corners = range(count).map((stop) => {
    const place = centres[stop % 6].map((centre) => (stop % 12 < 6 ? centre + spread() : side * random()));
    const [x, y] = place.map((value) => Math.max(0, Math.min(side - 1, Math.floor(value))));
    return x + side * y;
  });
  let times = { from: -1 };
  return (from, to) => {
    if (times.from !== from) times = { from, to: timesFrom(ways, corners[from]) };
    return times.to[corners[to]];
  };
}

/** Dijkstra's search, with a bucket for each whole time. */
function timesFrom(ways, start) {
  const times = new Int32Array(ways.length).fill(2 ** 30);
  times[start] = 0;
  const buckets = [[start]];
  for (let time = 0; time < buckets.length; time++) {
    for (const corner of buckets[time] ?? []) {
      for (const [next, cost] of times[corner] === time ? ways[corner] : []) {
        if (time + cost >= times[next]) continue;
        times[next] = time + cost;
        buckets[time + cost] ??= [];
        buckets[time + cost].push(next);
      }
    }
  }
  return times;
}

function uniform(_count, random) {
  return () => Math.floor(1e6 * random());
}

/** The delay between jobs in a no-wait flow shop of 20 machines. */
function flowShop(count, random) {
  const jobs = range(count).map(() => range(20).map(() => 1 + Math.floor(99 * random())));
  return (from, to) => {
    let [lead, delay] = [0, 0];
    for (let machine = 0; machine < 20; machine++) {
      lead += jobs[from][machine];
      delay = Math.max(delay, lead);
      lead -= jobs[to][machine];
    }
    return delay;
  };
}

/** A stacker crane's empty runs on a coarse grid, from where one load is put down to where the next is picked up. */
function ties(count, random) {
  const point = () => [Math.floor(25 * random()), Math.floor(25 * random())];
  const loads = range(count).map(() => {
    const start = point();
    return { start, end: start.map((value) => value + Math.floor(5 * random()) - 2) };
  });
  return (from, to) => Math.max(...[0, 1].map((axis) => Math.abs(loads[from].end[axis] - loads[to].start[axis])));
}

/** Roads, where only a ring and the quickest few legs from each stop are allowed, and the rest cost 10^7. */
function forbidden(count, random) {
  const time = roads(count, random);
  let limit = { from: -1 };
  return (from, to) => {
    if (limit.from !== from)
      limit = { from, time: Int32Array.from(range(count), (other) => time(from, other)).sort()[8] };
    return time(from, to) <= limit.time || to === (from + 1) % count ? time(from, to) : 1e7;
  };
}

const FAMILIES = { roads, uniform, flowShop, ties, forbidden };

/** The cities of a name such as "roads-300-2": a family, a count and a seed. */
export function oneWayCities(name) {
  const [family, count, seed] = name.split("-").map((part, index) => (index === 0 ? part : Number(part)));
  const below = seeded(seed);
  const cost = FAMILIES[family](count, () => below(2 ** 20) / 2 ** 20);
  const weights = new Float64Array(count * count).map((_, cell) => {
    const [from, to] = [Math.floor(cell / count), cell % count];
    return from === to ? 0 : cost(from, to);
  });
  return { name, metric: "matrix", count, weights, oneWay: true };
}

export function atspText({ name, count, weights }) {
  const rows = range(count).map((from) => weights.subarray(from * count, (from + 1) * count).join(" "));
  const header = `NAME : ${name}\nTYPE : ATSP\nDIMENSION : ${count}\nEDGE_WEIGHT_TYPE : EXPLICIT`;
  return `${header}\nEDGE_WEIGHT_FORMAT : FULL_MATRIX\nEDGE_WEIGHT_SECTION\n${rows.join("\n")}\nEOF\n`;
}
