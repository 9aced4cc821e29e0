import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { which } from "../../scripts/lib/shell.js";
import { ROOT, scratchFolder } from "../support.js";

/** As Ubuntu 24.04's: it has no firefox-esr, headless shell or LLVM 22. To install a package is to make its program. */
const APT_GET = `case "$*" in
  *firefox-esr* | *headless-shell* | *clang-*-22*) exit 100 ;;
  *--simulate*) exit 0 ;;
esac
echo "$*" >>"$PATH/log"
for word; do
  case $word in
    webkit2gtk-driver) word=WebKitWebDriver ;;
    xvfb) word=Xvfb ;;
    g++) word=c++ ;;
  esac
  ln -sf "$PATH/env" "$PATH/$word"
done`;

/** A machine with nothing on its PATH but that apt-get. */
function ubuntu(t) {
  const PATH = scratchFolder(t);
  for (const program of ["env", "ln"]) symlinkSync(which(program), join(PATH, program));
  const add = (name, code) => writeFileSync(join(PATH, name), `#!/bin/sh\n${code}\n`, { mode: 0o755 });
  add("apt-get", APT_GET);
  add("sudo", '[ "$1" = -n ] || exec "$@"');
  const node = (code, env) =>
    spawnSync(process.execPath, ["-e", code], { cwd: ROOT, env: { PATH, ...env }, encoding: "utf8" });
  return {
    add,
    node,
    log: () => readFileSync(join(PATH, "log"), "utf8"),
    ensure: (check, { env = {}, before = "" } = {}) =>
      node(`import("./scripts/lib/install.js").then((m) => { ${before}; m.ensureTools(m.TEST_TOOLS.${check}); })`, env),
  };
}

const ON_LINUX = { skip: process.platform !== "linux" && "elsewhere, browsers are found off the PATH" };

test("a second browser that apt lacks is done without, and not asked for again, except in CI", ON_LINUX, (t) => {
  const { ensure, log } = ubuntu(t);
  assert.equal(ensure("browser").status, 0);
  assert.match(log(), /install .* webkit2gtk-driver xvfb\n.*install .* chromium\n$/);
  const again = ensure("browser");
  assert.deepEqual([again.status, again.stdout], [0, ""]);
  const strict = ensure("browser", { env: { NO_SKIPS: "1" } });
  assert.equal(strict.status, 1);
  assert.match(strict.stderr, /^Could not install firefox-esr from here/);
});

test("only the pinned version of the formatter and the linter gives a verdict", (t) => {
  const { ensure, node, add } = ubuntu(t);
  const lint = () => node('import("./scripts/lib/lint-cpp.js").then((m) => (m.formatCpp("check"), m.tidyCpp()))');
  const objector = (version) => `[ "$1" = --version ] && echo "LLVM version ${version}"`;
  for (const name of ["clang-format", "clang-tidy"]) add(name, objector("23.1.0"));
  assert.equal(ensure("lint").status, 0);
  const newer = lint();
  assert.equal(newer.status, 0);
  assert.match(newer.stdout, /^Skipping clang-format: version 22 .*\nSkipping clang-tidy: version 22 /);
  assert.match(ensure("lint", { env: { NO_SKIPS: "1" } }).stderr, /^Could not install clang-format-22, clang-tidy-22/);
  add("clang-format", objector("22.1.0"));
  assert.match(lint().stderr, /Failed: .*clang-format --dry-run/);
});

test("Windows is pointed to WSL", (t) => {
  const before = 'Object.defineProperty(process, "platform", { value: "win32" })';
  const { status, stderr } = ubuntu(t).ensure("engine", { before });
  assert.equal(status, 1);
  assert.match(stderr, /^On Windows, use WSL/);
});
