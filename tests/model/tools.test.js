import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { which } from "../../scripts/lib/shell.js";
import { ROOT, scratchFolder } from "../support.js";

/** As Ubuntu 24.04's: it has no firefox-esr and no clang-tidy-22. To install a package is to make its program. */
const APT_GET = `case "$*" in
  *firefox-esr* | *clang-tidy-22*) exit 100 ;;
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
  for (const [name, code] of Object.entries({ "apt-get": APT_GET, sudo: '[ "$1" = -n ] || exec "$@"', log: "" }))
    writeFileSync(join(PATH, name), `#!/bin/sh\n${code}\n`, { mode: 0o755 });
  return {
    log: () => readFileSync(join(PATH, "log"), "utf8"),
    ensure(check, { env = {}, before = "" } = {}) {
      const code = `import("./scripts/lib/install.js").then((m) => { ${before}; m.ensureTools(m.TEST_TOOLS.${check}); })`;
      return spawnSync(process.execPath, ["-e", code], { cwd: ROOT, env: { PATH, ...env }, encoding: "utf8" });
    },
  };
}

const ON_LINUX = { skip: process.platform !== "linux" && "elsewhere, browsers are found off the PATH" };

test("a second browser that apt lacks is done without, and not asked for again, except in CI", ON_LINUX, (t) => {
  const { ensure, log } = ubuntu(t);
  assert.equal(ensure("browser").status, 0);
  assert.match(log(), /install .* webkit2gtk-driver xvfb\n.*install .* chromium\n$/);
  const again = ensure("browser");
  assert.deepEqual([again.status, again.stdout], [0, ""]);
  const strict = ensure("browser", { env: { ALL_BROWSERS: "1" } });
  assert.equal(strict.status, 1);
  assert.match(strict.stderr, /^Could not install firefox-esr from here/);
});

test("the system's clang-tidy stands in for the pinned one", (t) => {
  const { ensure, log } = ubuntu(t);
  assert.equal(ensure("lint").status, 0);
  assert.match(log(), / clang-tidy\n$/);
});

test("Windows is pointed to WSL", (t) => {
  const before = 'Object.defineProperty(process, "platform", { value: "win32" })';
  const { status, stderr } = ubuntu(t).ensure("engine", { before });
  assert.equal(status, 1);
  assert.match(stderr, /^On Windows, use WSL/);
});
