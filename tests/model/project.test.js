import assert from "node:assert/strict";
import { existsSync, readFileSync } from "node:fs";
import { dirname, join, normalize } from "node:path";
import { test } from "node:test";
import { gzipSync } from "node:zlib";
import { withSettingsTable } from "../../scripts/lib/settings-table.js";
import { filesUnder } from "../../scripts/lib/stamp.js";
import { ROOT } from "../support.js";

const read = (file) => readFileSync(join(ROOT, file), "utf8");

const MANIFEST = JSON.parse(read("package.json"));

/** The project's files that an import may lead to. One that starts with # leads to a file for each condition. */
function targetsOf(file, specifier) {
  if (specifier.startsWith("#")) return Object.values(MANIFEST.imports[specifier]).map(normalize);
  return [normalize(join(dirname(file), specifier))];
}

/** Pairs of a file and a file that it imports, for the files under a folder. */
function importsUnder(folder) {
  return filesUnder(folder)
    .filter((name) => /\.(jsx?|ts)$/.test(name))
    .flatMap((file) => {
      // A table of phrases may name the model's type of its keys, so that the type checker finds a missing one.
      const code = folder === "web/text" ? read(file).replace(/@import .*/g, "") : read(file);
      const specifiers = code.match(/(?<=(?:from |import ?\(?)")[.#][^"]+/g) ?? [];
      return specifiers.flatMap((specifier) => targetsOf(file, specifier)).map((target) => [file, target]);
    });
}

const MODEL_AND_BELOW = ["web/model", "web/text", "wasm", "instances"];
const MAY_IMPORT = {
  wasm: ["wasm", "dist/module.js"],
  "web/text": ["web/text"],
  "web/model": MODEL_AND_BELOW,
  "web/worker": ["web/worker", ...MODEL_AND_BELOW],
  "web/view": ["web/view", "web/worker", ...MODEL_AND_BELOW],
  "web/disk": ["web/disk", ...MODEL_AND_BELOW],
  "web/cli": ["web/cli", "web/disk", "package.json", ...MODEL_AND_BELOW],
  "web/api": ["web/api", "web/disk", ...MODEL_AND_BELOW],
};

test("dependencies point one way", () => {
  for (const [layer, allowed] of Object.entries(MAY_IMPORT)) {
    for (const [file, target] of importsUnder(layer))
      assert.ok(
        allowed.some((folder) => target.startsWith(folder)),
        `${file} imports ${target}`,
      );
  }
});

test("the lock file and CMake state the package's version", () => {
  const lock = JSON.parse(read("package-lock.json"));
  const [, inCmake] = read("CMakeLists.txt").match(/project\(recocido VERSION (\S+)/);
  assert.deepEqual([lock.version, lock.packages[""].version, inCmake], Array(3).fill(MANIFEST.version));
});

/** The folders of a part of the product, each of which imports only from those before it. */
const ORDERS = {
  "web/model": "format spec path cities link drawing solve proof import export playback experiment lab landscape",
  "web/view": "styles state ui run dialogs screens app",
  "web/view/run": "pictures controls moves stops stage merit proof panel pair",
};

const folderIn = (parent, file) => file.slice(parent.length + 1).split("/")[0];

test("the folders of the model and of the view import one way", () => {
  for (const [parent, names] of Object.entries(ORDERS)) {
    const order = names.split(" ");
    // The files that lie loose in run/ put its parts together, so they come last. No other folder has loose files.
    const isLoose = (file) => parent === "web/view/run" && dirname(file) === parent;
    const rankOf = (file) => (isLoose(file) ? order.length : order.indexOf(folderIn(parent, file)));
    for (const file of filesUnder(parent)) assert.ok(rankOf(file) >= 0, `${file} is in no known folder`);
    for (const [file, target] of importsUnder(parent).filter(([, target]) => target.startsWith(`${parent}/`)))
      assert.ok(rankOf(target) <= rankOf(file), `${file} imports ${target}`);
  }
});

test("a screen never imports another screen", () => {
  const parent = "web/view/screens";
  for (const [file, target] of importsUnder(parent).filter(([, target]) => target.startsWith(`${parent}/`)))
    assert.equal(folderIn(parent, target), folderIn(parent, file), `${file} imports ${target}`);
});

test("the widgets know nothing of annealing", () => {
  for (const [file, target] of importsUnder("web/view/ui"))
    assert.match(target, /^web\/(view\/ui\/|view\/state\/language\.js|text\/page\.js)/, `${file} imports ${target}`);
});

test("each folder of the engine includes only those before it, and no clock, file or library randomness", () => {
  const order = [
    "core",
    "problem",
    "tsplib",
    "graph",
    "formula",
    "anneal",
    "moves",
    "methods",
    "bound",
    "proof",
    "landscape",
    "run",
  ];
  for (const file of filesUnder("engine/recocido")) {
    const rank = order.indexOf(file.split("/")[2]);
    assert.ok(rank >= 0, `${file} is in no known folder`);
    for (const [, path] of read(file).matchAll(/#include "(.*)"/g))
      assert.ok(
        order.slice(0, rank + 1).some((folder) => path.startsWith(`recocido/${folder}/`) && !path.includes("..")),
        `${file} includes ${path}`,
      );
    assert.doesNotMatch(read(file), /#include <(emscripten|chrono|fstream|iostream|random|recocido)/, file);
  }
});

test("the page is at most 850 kB gzipped without TSPLIB, and says what it is", (t) => {
  const page = read("dist/index.html").replace(/(?<=<script type="application\/json" id="tsplib">)[^<]*/, "{}");
  const [asBuilt, withoutTsplib] = [read("dist/index.html"), page].map((html) => gzipSync(html).length / 1000);
  t.diagnostic(`${Math.round(withoutTsplib)} kB gzipped without TSPLIB, and ${Math.round(asBuilt)} kB as built`);
  assert.ok(withoutTsplib <= 850);
  for (const part of [/<title>Recocido/, /<meta\s+name="description"/, /<link\s+rel="icon"\s+href="data:/])
    assert.match(page, part);
  const [, policy] = page.match(/http-equiv="Content-Security-Policy" content="([^"]+)"/);
  assert.match(policy, /^default-src 'none';/);
  assert.doesNotMatch(policy, /https?:|\*|'self'|connect-src|'unsafe-eval'/);
});

test("the docs' table of settings is the product's; npm run docs remakes it", () => {
  assert.match(read("docs/reference.md"), /\| `alpha` \|/);
  assert.equal(read("docs/reference.md"), withSettingsTable(read("docs/reference.md")));
});

test("the docs' links lead somewhere", () => {
  const anchorsOf = (file) =>
    read(file)
      .match(/(?<=^#+ ).*/gm)
      .map((title) =>
        title
          .toLowerCase()
          .replace(/[^\w -]/g, "")
          .replaceAll(" ", "-"),
      );
  for (const file of ["README.md", "CONTRIBUTING.md", ...filesUnder("docs").filter((name) => name.endsWith(".md"))]) {
    for (const [link, path, anchor] of read(file).matchAll(/\]\((?!http)([^)#]*)#?([^)]*)\)/g)) {
      const target = path ? join(dirname(file), path) : file;
      assert.ok(existsSync(join(ROOT, target)) && (!anchor || anchorsOf(target).includes(anchor)), `${file}: ${link}`);
    }
  }
});

test("a component's classes are in its own style sheet or among the shared ones, and none is left unused", () => {
  const classesIn = (file) =>
    new Set(
      read(file)
        .replace(/:global\(.*?\)|\/\*[\s\S]*?\*\//g, "")
        .match(/(?<=\.)[a-z][\w-]*(?=[^{};]*\{)/g),
    );
  const shared = classesIn("web/view/styles/elements.css");
  const sheets = filesUnder("web/view").filter((file) => file.endsWith(".css") && !file.includes("/styles/"));
  const unused = new Set(sheets.flatMap((sheet) => [...classesIn(sheet)].map((name) => `${sheet} ${name}`)));
  for (const file of filesUnder("web/view").filter((name) => /\.jsx?$/.test(name))) {
    const code = read(file);
    for (const [, alias, path] of code.matchAll(/import (\w+) from "(.*\.module\.css)"/g)) {
      const sheet = join(dirname(file), path);
      for (const [, name] of code.matchAll(new RegExp(`(?<![\\w./])${alias}\\.(\\w+)`, "g"))) {
        assert.ok(classesIn(sheet).has(name), `${file}: ${sheet} has no ${name}`);
        unused.delete(`${sheet} ${name}`);
      }
    }
    for (const name of code.match(/(?<= class=")[^"]+/g)?.flatMap((names) => names.split(" ")) ?? [])
      assert.ok(shared.has(name), `${file}: ${name} is not a shared class`);
  }
  assert.deepEqual([...unused], []);
});
