import { writeFileSync } from "node:fs";
import path from "node:path";
import { withClassy } from "classy.macro/next";
import type { NextConfig } from "next";

const loader = path.resolve("own-loader.cjs");

const config = async (): Promise<NextConfig> => ({
  experimental: { useCache: true, optimizePackageImports: ["kit"] },
  turbopack: { rules: { "page.tsx": { loaders: [loader] } } },
  webpack(webpack) {
    webpack.module.rules.push({ test: /page\.tsx$/, enforce: "pre", loader });
    return webpack;
  },
  compiler: { runAfterProductionCompile: async () => writeFileSync("own-hook.txt", "ran") },
});

export default withClassy(config, { freeze: true });
