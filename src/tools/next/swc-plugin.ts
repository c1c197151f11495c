import type { Options } from "../../compiler/options.ts";
import type { Config } from "./config.ts";

export const SWC_PLUGIN = "classy.macro/swc-plugin";

/** The configuration without our SWC plugin, and that plugin's options. Left in, it would cost seconds and do nothing. */
export function takeSwcPlugin(config: Config): [Config, Options?] {
  const { swcPlugins = [], ...experimental } = config.experimental ?? {};
  const ours = swcPlugins.find(([name]) => name === SWC_PLUGIN);
  if (!ours) return [config];
  const others = swcPlugins.filter(([name]) => name !== SWC_PLUGIN);
  const rest = others.length > 0 ? { ...experimental, swcPlugins: others } : experimental;
  return [{ ...config, experimental: rest }, ours[1]];
}
