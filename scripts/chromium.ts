import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { type Browser, chromium } from "playwright-core";

export function findOnPath(names: string[]): string | undefined {
  const folders = process.env.PATH?.split(delimiter) ?? [];
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

/** The shell has the same engine and no browser around it, so a page opens in under half the time. */
const NAMES = ["chromium-headless-shell", "chromium", "chromium-browser", "google-chrome"];

/** The system's Chromium, since Playwright's own is a download. */
export function launchChromium(): Promise<Browser> {
  const executablePath = process.env.CHROMIUM ?? findOnPath(NAMES);
  if (!executablePath) throw new Error("Chromium is not on PATH. Install it, or set CHROMIUM.");
  return chromium.launch({ executablePath, args: ["--disable-quic"] });
}
