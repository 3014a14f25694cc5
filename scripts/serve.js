// Serves dist/ on this machine only.

import { context } from "esbuild";

const server = await context({});
const { port } = await server.serve({
  servedir: "dist",
  host: "127.0.0.1",
  port: Number(process.env.PORT) || undefined,
});
console.log(`Anchored Packing is at http://localhost:${port}/ (Ctrl+C stops it)`);
