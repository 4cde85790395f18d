// Safari's engine, as WebKitGTK. Playwright and Puppeteer cannot drive the system's copy, so this
// speaks plain WebDriver, behind the few methods that those two have in common.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { writeFile } from "node:fs/promises";
import { type AddressInfo, createServer } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";

/** Node's `fetch` waits no longer for an answer. */
const LONGEST_SCRIPT_MS = 300_000;
const START_TRIES = 600;

export interface WebKitPage {
  goto(url: string): Promise<void>;
  /** Runs `work` in the page. Its argument and result cross as JSON. */
  evaluate<Result, Given>(work: (given: Given) => Result, given?: Given): Promise<Awaited<Result>>;
  screenshot(options: { path: string }): Promise<void>;
}

export interface WebKit {
  /** There is one window, so this is always the same page. */
  newPage(): Promise<WebKitPage>;
  version(): string;
  close(): Promise<void>;
}

async function freePort(): Promise<number> {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  await once(server.close(), "close");
  return port;
}

async function send<Value>(method: string, url: string, body?: object): Promise<Value> {
  const response = await fetch(url, { method, body: body ? JSON.stringify(body) : null });
  const { value } = await response.json();
  if (!response.ok) throw new Error(`WebKit: ${value.error}: ${value.message}`);
  return value;
}

async function untilListening(driver: string): Promise<void> {
  for (let tries = 0; tries < START_TRIES; tries++) {
    if (await fetch(`${driver}/status`).catch(() => false)) return;
    await sleep(50);
  }
  throw new Error("WebKitWebDriver did not start. It needs to be on PATH, with xvfb-run.");
}

function pageOf(session: string): WebKitPage {
  return {
    goto: (url) => send("POST", `${session}/url`, { url }),
    async evaluate(work, given) {
      // As text, because WebDriver's own JSON refuses half of a surrogate pair.
      const script = `return (async () => {
        try {
          return JSON.stringify({ result: await (${work})(JSON.parse(arguments[0]).given) });
        } catch (error) {
          return JSON.stringify({ failure: error + "\\n" + error?.stack });
        }
      })()`;
      const args = [JSON.stringify({ given })];
      const answer = await send<string>("POST", `${session}/execute/sync`, { script, args });
      const { result, failure } = JSON.parse(answer);
      if (failure) throw new Error(failure);
      return result;
    },
    screenshot: async ({ path }) =>
      writeFile(path, await send<string>("GET", `${session}/screenshot`), "base64"),
  };
}

export async function launchWebKit(): Promise<WebKit> {
  const port = await freePort();
  const driver = `http://127.0.0.1:${port}`;
  const command = ["-a", "-s", "-screen 0 1400x1000x24", "WebKitWebDriver", `--port=${port}`];
  // In a process group of its own, so that one signal ends the display and the browser too.
  const child = spawn("xvfb-run", command, { detached: true, stdio: "ignore" });
  await once(child, "spawn");
  child.unref();
  const stop = (): void => {
    process.off("exit", stop);
    if (child.pid && child.exitCode === null) process.kill(-child.pid);
  };
  process.on("exit", stop);
  // Ctrl-C does not reach that group, and by default ends Node with no "exit".
  for (const signal of ["SIGINT", "SIGTERM"]) process.once(signal, () => process.exit(1));

  await untilListening(driver);
  const { sessionId, capabilities } = await send<{
    sessionId: string;
    capabilities: { browserVersion: string };
  }>("POST", `${driver}/session`, {
    capabilities: { alwaysMatch: { timeouts: { script: LONGEST_SCRIPT_MS } } },
  });
  const session = `${driver}/session/${sessionId}`;
  await send("POST", `${session}/window/rect`, { x: 0, y: 0, width: 1280, height: 938 });
  return {
    newPage: async () => pageOf(session),
    version: () => `WebKitGTK ${capabilities.browserVersion}`,
    close: () => send<void>("DELETE", session).finally(stop),
  };
}
