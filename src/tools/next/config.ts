// The parts of Next's configuration that we read or set. Next is no dependency, and its types differ by version.

export type SwcPlugin = [name: string, options: object];

export interface Turbopack {
  rules?: Record<string, unknown>;
  conditions?: Record<string, unknown>;
}

export interface Webpack {
  module: { rules: unknown[] };
  plugins: unknown[];
}

export interface WebpackContext {
  dir: string;
  dev: boolean;
  isServer: boolean;
  /** With all that other wrappers and Next itself added. */
  config: Config;
}

export interface Config {
  distDir?: string;
  transpilePackages?: string[];
  turbopack?: Turbopack;
  webpack?: ((config: Webpack, context: WebpackContext) => Webpack) | null;
  typescript?: { ignoreBuildErrors?: boolean; tsconfigPath?: string };
  compiler?: { runAfterProductionCompile?: (build: { projectDir: string }) => Promise<void> };
  experimental?: {
    optimizePackageImports?: string[];
    swcPlugins?: SwcPlugin[];
    /** What `turbopack` was called before Next.js 15.3. */
    turbo?: Turbopack;
    useTypeScriptCli?: boolean;
  };
}

/** A copy of the configuration with `webpack` run after its own hook. */
export function afterWebpack(
  config: Config,
  change: (webpack: Webpack, context: WebpackContext) => void,
): Config {
  return {
    ...config,
    webpack(given, context) {
      const webpack = config.webpack ? config.webpack(given, context) : given;
      // Next explains a hook that returns nothing.
      if (webpack) change(webpack, context);
      return webpack;
    },
  };
}
