// Serves the playground to this machine, and builds it again on each reload. The one argument is a port.
import { context } from "esbuild";
import { siteOptions } from "./site.ts";

const [wanted] = process.argv.slice(2);
if (wanted !== undefined && !(/^\d+$/.test(wanted) && Number(wanted) <= 65_535)) {
  console.error(`"${wanted}" is not a port. Try: npm run playground -- 8080`);
  process.exit(2);
}

const host = "127.0.0.1";
const site = await context({ ...siteOptions(), write: false });
const { port } = await site.serve({ host, ...(wanted && { port: Number(wanted) }) });
console.log(`The playground is at http://${host}:${port}/`);
