// Serves the page, and builds and reloads it whenever its source changes.
import { spawn } from "node:child_process";
import { EventEmitter, once } from "node:events";
import { type FSWatcher, readdirSync, watch } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { serveSite } from "./static-server.js";

/** An editor that saves several files does so within this time. */
const SETTLING_MS = 80;
const BUILDS_PATH = "/builds";
const RELOADER = `<script>new EventSource("${BUILDS_PATH}").onmessage = () => location.reload()</script>`;

const events = new EventEmitter().setMaxListeners(0);
/** What has changed since the last build began. */
const changed = new Set(["C++"]);
let watchers: FSWatcher[] = [];

async function succeeds(command: string, ...given: string[]): Promise<boolean> {
  const [code] = await once(spawn(command, given, { stdio: "inherit" }), "close");
  return code === 0;
}

/** Each build is a new process, so a failure leaves the server running. */
async function build(): Promise<boolean> {
  const needsCompiling = changed.has("C++");
  changed.clear();
  // There may be new folders.
  for (const watcher of watchers) watcher.close();
  watchers = ["src", "web"].flatMap(watchFolders);
  if (needsCompiling && !(await succeeds("scripts/cmake.sh", "wasm", "core"))) return false;
  return succeeds(process.execPath, "--import", "tsx", "scripts/bundle.ts", "--dev");
}

/** Each folder by itself: on Linux, a recursive watch loses a file once an editor has replaced it. */
function watchFolders(folder: string): FSWatcher[] {
  const watcher = watch(folder, (_, file) => {
    if (!file || !/\.([ch]pp|ts|css|html|svg)$/.test(file)) return;
    changed.add(file.endsWith("pp") ? "C++" : "web");
    events.emit("change");
  });
  const inner = readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isDirectory() && entry.name !== "generated")
    .flatMap(({ name }) => watchFolders(join(folder, name)));
  return [watcher, ...inner];
}

await build();
await serveSite({
  inHead: RELOADER,
  routes: {
    [BUILDS_PATH](response) {
      const reload = () => response.write("data: built\n\n");
      response.writeHead(200, { "content-type": "text/event-stream" }).flushHeaders();
      events.on("built", reload);
      response.on("close", () => events.off("built", reload));
    },
  },
});
for (;;) {
  if (changed.size === 0) await once(events, "change");
  await sleep(SETTLING_MS);
  if (await build()) events.emit("built");
}
