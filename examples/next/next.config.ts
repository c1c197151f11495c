import { withClassy } from "classy.macro/next";
import type { NextConfig } from "next";

const nextConfig: NextConfig = {
  // These only stop `next dev` from writing a notes file into the example.
  agentRules: false,
  experimental: { agentUpgrade: false },
};

export default withClassy(nextConfig);
