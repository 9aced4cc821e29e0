import { gzipSync } from "node:zlib";
import { strToU8, zipSync } from "fflate";
import { workbook } from "./file-support.js";

/** The ways in which people write an instance. A town is `{ name, x, y }`, with x its longitude on the globe. */

const lines = (rows, separator = " ") => rows.map((row) => row.join(separator)).join("\n");
const pairs = (towns) => towns.map(({ x, y }) => [x, y]);
const axes = (towns) => ["x", "y"].map((axis) => towns.map((town) => town[axis]));
const kml = (towns) =>
  `<kml><Folder>${towns.map(({ name, x, y }) => `<Placemark><name>${name}</name><Point><coordinates>${x},${y},0</coordinates></Point></Placemark>`).join("\n")}</Folder></kml>`;
const csv = (towns, header = ["name", "lat", "lon"]) =>
  lines([header, ...towns.map(({ name, x, y }) => [name, y, x])], ",");

export const ON_A_PLANE = {
  "JSON pairs": (towns) => JSON.stringify(pairs(towns)),
  "JSON columns": (towns) => JSON.stringify({ n: towns.length, x: axes(towns)[0], y: axes(towns)[1] }, null, 1),
  "Python tuples": (towns) =>
    `cities = [\n${towns.map(({ name, x, y }) => `  (${x}, ${y}),  # ${name}`).join("\n")}\n]`,
  "a NumPy array": (towns) => `[${towns.map(({ x, y }) => `[${x} ${y}]`).join("\n ")}]`,
  "a MATLAB matrix": (towns) => `C = [${lines(pairs(towns))}];`,
  "MATLAB vectors": (towns) =>
    axes(towns)
      .map((values, i) => `${"xy"[i]} = [${values.join(" ")}];`)
      .join("\n"),
  "two rows": (towns) => lines(axes(towns)),
  "two labelled rows": (towns) =>
    lines(
      axes(towns).map((values, i) => ["xy"[i], ...values]),
      ",",
    ),
  "a bare section": (towns) => `NODE_COORD_SECTION\n${lines(towns.map(({ x, y }, i) => [i + 1, x, y]))}\nEOF`,
  "labels with spaces": (towns) =>
    `CUST NO. XCOORD. YCOORD. READY TIME DUE DATE\n${lines(towns.map(({ x, y }, i) => [i, x, y, 7 * i, 900]))}`,
};

export const ON_THE_GLOBE = {
  "JSON records": (towns) =>
    JSON.stringify({ data: { towns: towns.map(({ name, x, y }) => ({ name, at: { lng: x, lat: y } })) } }),
  "a Python dict": (towns) => `{${towns.map(({ name, x, y }) => `'${name}': {'lat': ${y}, 'lon': ${x}}`).join(", ")}}`,
  KML: kml,
  KMZ: (towns) => zipSync({ "doc.kml": strToU8(kml(towns)), "icon.png": Uint8Array.of(1) }, { level: 1 }),
  GPX: (towns) =>
    `<gpx>${towns.map(({ name, x, y }) => `<wpt lat="${y}" lon="${x}"><name>${name}</name></wpt>`).join("\n")}</gpx>`,
  "Russian labels": (towns) => csv(towns, ["Город", "Широта", "Долгота"]),
  "a gzip of two members": (towns) =>
    Buffer.concat([csv(towns).slice(0, 20), csv(towns).slice(20)].map((part) => gzipSync(part))),
};

const edges = (matrix, keep = (a, b) => a < b) =>
  matrix.flatMap((row, a) => row.flatMap((d, b) => (keep(a, b) ? [[a, b, d]] : [])));
const namedEdges = (matrix, names) => edges(matrix).map(([a, b, d]) => [names[a], names[b], d]);

/** These take a full matrix. Those that take its names too must give them back. */
export const AS_DISTANCES = {
  "edges from 0, in any order": (matrix) => lines(edges(matrix).reverse()),
  "edges from 1, both ways, under a count": (matrix) =>
    `${matrix.length}\n${lines(edges(matrix, (a, b) => a !== b).map(([a, b, d]) => [a + 1, b + 1, d]))}`,
  "edges with loops and two measures": (matrix) =>
    lines(
      edges(matrix, () => true).map((edge) => [...edge, edge[2] / 2]),
      ",",
    ),
  "edges by name": (matrix, names) => lines(namedEdges(matrix, names), ";"),
  "edges in a workbook": (matrix, names) => workbook({ roads: [["From", "To", "km"], ...namedEdges(matrix, names)] }),
  "edges as JSON records": (matrix, names) =>
    JSON.stringify({
      links: namedEdges(matrix, names).map(([source, target, weight]) => ({ source, target, weight })),
    }),
  "zeros above": (matrix) => lines(matrix.map((row, a) => row.map((d, b) => (b < a ? d : 0)))),
  "zeros below": (matrix) =>
    lines(
      matrix.map((row, a) => row.map((d, b) => (b > a ? d : 0))),
      ",",
    ),
  "a triangle after two labels": (matrix, names) =>
    lines(
      matrix.map((row, a) => [names[a], `${a} Mill Lane`, ...row.slice(0, a + 1)]),
      ",",
    ),
  "a matrix after figures": (matrix, names) =>
    lines(
      matrix.map((row, a) => [a + 1, names[a], 100 + 7 * a, 0.5 + a, ...row]),
      "\t",
    ),
  "a JSON matrix": (matrix) => JSON.stringify(matrix),
  "a JSON triangle": (matrix) => JSON.stringify(matrix.map((row, a) => row.slice(0, a + 1))),
  "a table reply": (matrix, names) =>
    JSON.stringify({
      durations: matrix,
      sources: names.map((name, i) => ({ name, distance: 1.5, location: [i + 0.5, 2.5] })),
    }),
  "a printed array": (matrix) => `array([${matrix.map((row) => `[${row.join(", ")}]`).join(",\n       ")}])`,
  "a MATLAB matrix": (matrix) => `D = [${lines(matrix).replaceAll("\n", "; ")}]`,
};
