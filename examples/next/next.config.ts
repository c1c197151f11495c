import type { NextConfig } from "next";

const config: NextConfig = {
  experimental: { swcPlugins: [["classy.macro/swc-plugin", {}]] },
};

export default config;
