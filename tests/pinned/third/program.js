/** A program written against the third release, with what that release added. program.txt is what it printed. */
import { exportText, listStops, lowerBound, namedInstance, prove, readInstance, solve, sweep } from "recocido";

/** Prints only the named fields, since a later release may add others. */
function print(title, value, fields) {
  const pick = (one) => Object.fromEntries(fields.split(" ").map((field) => [field, one[field]]));
  console.log(`${title}: ${JSON.stringify(Array.isArray(value) ? value.map(pick) : pick(value))}`);
}

const reply = await readInstance('{"durations": [[0, 60, 95, 20], [80, 0, 45, 70], [70, 50, 0, 90], [99, 15, 85, 0]]}');
const route = { route: "open", first: 3 };
const result = solve(reply, { method: "chained", ...route });
print("one-way route", result, "length tour directed");
print("its stops", listStops(reply, result.tour, route), "city leg total");
print("its proof", prove(reply, route), "cities length tour bound proved stop costs");
console.log(`its bound: ${lowerBound(reply)}`);
console.log(exportText(reply, "atsp"));

const town = namedInstance("oneway-12", 2);
print("a town", prove(town), "length proved");
print("a formula", solve(town, { heat: "T0/p * (1 - step/steps)", p: 20, budget: 500 }), "length tour iterations");
print("a sweep", sweep(town, { method: "insertion", vary: "budget=50,500", runs: 3 }), "value lengths mean sd");

const shops = await readInstance("name,city,x,y,phone\nAna,Salta,0,0,0341\nBo,Jujuy,3,0,0351\nCy,Tafi,3,4,0261\n");
console.log(exportText(shops, "csv", [2, 3, 1], { keepColumns: true }));
