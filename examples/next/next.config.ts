import type { NextConfig } from "next";

const config: NextConfig = {
  experimental: {
    swcPlugins: [["classy.macro/swc-plugin", { helpers: "shared" }]],
    // This and `agentRules` only stop `next dev` from writing a notes file into the example.
    agentUpgrade: false,
  },
  agentRules: false,
};

export default config;
