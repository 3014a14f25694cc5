// A local server for the tests and the benchmarks. It serves the repository's files, and pages added at run time.

import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join } from "node:path";

/** @type {Record<string, string>} */
const TYPES = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript",
  ".css": "text/css",
  ".svg": "image/svg+xml",
};

/** @param {{root?: string, headers?: Record<string, string>}} [options] */
export async function startServer({ root = ".", headers = {} } = {}) {
  /** @type {Map<string, {body: string, headers: Record<string, string>}>} */
  const pages = new Map();
  const server = createServer(async (request, response) => {
    const path = new URL(request.url ?? "/", "http://localhost").pathname.replace(/\/$/, "/index.html");
    const page = pages.get(path);
    const body = page?.body ?? (await readFile(join(root, path)).catch(() => undefined));
    const status = body !== undefined ? 200 : path === "/favicon.ico" ? 204 : 404;
    response
      .writeHead(status, {
        "content-type": TYPES[extname(path)] ?? "text/plain",
        ...headers,
        ...page?.headers,
      })
      .end(body);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const origin = `http://127.0.0.1:${/** @type {import("node:net").AddressInfo} */ (server.address()).port}`;
  return {
    origin,
    /**
     * Serves `body`, and returns its URL.
     * @param {string} body
     * @param {{path?: string, headers?: Record<string, string>}} [options]
     */
    add(body, { path = `/page-${pages.size}.html`, headers: pageHeaders = {} } = {}) {
      pages.set(path, { body, headers: pageHeaders });
      return origin + path;
    },
    close: () => server.close().closeAllConnections(),
  };
}
