/** @import { Command } from "./arguments.js" */
import { Bound, Instance, withFreed } from "../../wasm/engine.js";
import { percentAbove } from "../model/gap.js";
import { JSON_FLAG, specOfFlags } from "./arguments.js";
import { INPUT_FLAGS, openInstance } from "./input.js";

/** @type {Command} */
export const bound = {
  summary: "Print the Held-Karp bound: no tour is shorter.",
  operands: ["INSTANCE"],
  flags: { ...JSON_FLAG, ...INPUT_FLAGS },
  settings: ["layout"],

  async run(given) {
    const { cities, optimum } = (await openInstance(given.operands[0], given.flags, specOfFlags(given))).problem;
    const { bound } = withFreed(new Instance(cities), (instance) =>
      withFreed(new Bound(instance), (ascent) => ascent.advance()),
    );
    if ("json" in given.flags) return console.log(JSON.stringify({ cities: cities.count, bound, optimum }));
    const gap =
      optimum === null ? "" : `, ${(-percentAbove(bound, optimum)).toFixed(2)}% below the optimum of ${optimum}`;
    console.log(`cities  ${cities.count}\nbound   ${bound}${gap}`);
  },
};
