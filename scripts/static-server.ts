import { readFile } from "node:fs/promises";
import { createServer, type Server, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { extname, join, posix } from "node:path";

const TYPES: Record<string, string> = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".mjs": "text/javascript; charset=utf-8",
  ".wasm": "application/wasm",
  ".json": "application/json",
  ".css": "text/css; charset=utf-8",
  ".svg": "image/svg+xml",
};

export interface Extras {
  headers?: Record<string, string>;
  /** Markup to put first in the head of every page. */
  inHead?: string;
  /** Paths that are answered by a function, not from a file. */
  routes?: Record<string, (response: ServerResponse) => void>;
}

/** Serves a folder on loopback. Port 0 is any free one. */
export function serveFolder(
  folder: string,
  port: number,
  { headers, inHead, routes }: Extras = {},
): Promise<{ url: string; server: Server }> {
  const server = createServer(async (request, response) => {
    try {
      const { pathname } = new URL(request.url ?? "/", "http://localhost");
      const path = posix.normalize(decodeURIComponent(pathname)).replace(/\/$/, "/index.html");
      if (routes?.[path]) return routes[path](response);
      const file = await readFile(join(folder, path));
      const isAddedTo = inHead && path.endsWith(".html");
      const body = isAddedTo ? String(file).replace("<head>", () => `<head>${inHead}`) : file;
      const type = TYPES[extname(path)] ?? "text/plain; charset=utf-8";
      response
        .writeHead(200, { "content-type": type, "cache-control": "no-cache", ...headers })
        .end(body);
    } catch {
      response.writeHead(404).end("Not found");
    }
  });
  return new Promise((resolve, reject) => {
    server.once("error", reject).listen(port, "127.0.0.1", () => {
      resolve({ url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`, server });
    });
  });
}

/** Serves the built page at PORT, or at any other port if that is taken, and says where. */
export async function serveSite(extras?: Extras): Promise<void> {
  const wanted = Number(process.env.PORT ?? 8080);
  const { url } = await serveFolder("dist/site", wanted, extras).catch(({ code }) => {
    console.log(`Port ${wanted} cannot be used (${code}), so another is.`);
    return serveFolder("dist/site", 0, extras);
  });
  console.log(`needlescope is at ${url}`);
}
