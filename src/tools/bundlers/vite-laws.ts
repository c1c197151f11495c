import type * as Vite from "vite";
import type { Plugin, ResolvedConfig } from "vite";
import { PACKAGE_NAME } from "../../compiler/module/imports.ts";
import { importPeer } from "../peers.ts";
import { checkProject, type ProjectResult } from "../testing/laws/project.ts";
import type { LawOptions } from "../testing/laws/results.ts";
import { resolveSettings } from "../testing/laws/settings.ts";
import { definesInstances, transformForLaws } from "../testing/laws/watch.ts";
import { SCRIPT } from "./plugin.ts";
import { filenameOf } from "./transform-module.ts";
import { COMPONENT } from "./vite-components.ts";

const loadVite = (): Promise<typeof Vite> => importPeer("vite", "The option checkLaws");

const filter = { id: [SCRIPT, COMPONENT], code: PACKAGE_NAME };

/** Vite ignores `filter` before 6.3. */
const isSource = (id: string): boolean => filter.id.some((pattern) => pattern.test(id));

/** Notes which modules of a build have instances, and checks their laws before anything is written. */
export function lawsPlugin(options: LawOptions): Plugin {
  const files = new Set<string>();
  const collector: Plugin = {
    name: `${PACKAGE_NAME}:laws`,
    transform: {
      order: "pre",
      filter,
      handler(source, id) {
        if (isSource(id) && definesInstances(source)) files.add(id.replace(/\?worker_file.*/, ""));
        else files.delete(id);
      },
    },
  };
  return {
    ...collector,
    apply: "build",
    async config() {
      // A wrong option or a missing peer should not wait for the end of the build.
      resolveSettings(options);
      await loadVite();
      return { worker: { plugins: () => [collector] } };
    },
    watchChange(id, { event }) {
      if (event === "delete") files.delete(id);
    },
    async buildEnd(error) {
      if (error) return;
      const config = this.environment.getTopLevelConfig();
      const { ok, text } = await checkInNode([...files].sort(), config, options);
      if (ok) config.logger.info(`\n${text}`);
      else this.error({ message: `The laws did not pass.\n${text}`, stack: "" });
    },
  };
}

/** Loads the modules as Vite would for a server, so that the project's aliases and plugins apply. */
async function checkInNode(
  files: string[],
  build: ResolvedConfig,
  options: LawOptions,
): Promise<ProjectResult> {
  const { createRunnableDevEnvironment, resolveConfig } = await loadVite();
  const withLaws: Plugin = {
    name: `${PACKAGE_NAME}:with-laws`,
    enforce: "pre",
    transform: {
      order: "pre",
      filter,
      handler(source, id) {
        return isSource(id) ? transformForLaws(source, filenameOf(id), process.cwd()) : null;
      },
    },
  };
  const config = await resolveConfig(
    {
      ...build.inlineConfig,
      mode: build.mode,
      // The configuration file makes its plugins anew. Inline ones are in the middle of the build.
      plugins: [withLaws],
      environments: { laws: { consumer: "server", dev: { moduleRunnerTransform: true } } },
    },
    "serve",
  );
  const environment = createRunnableDevEnvironment("laws", config, {
    hot: false,
    runnerOptions: { hmr: false },
  });
  await environment.init();
  try {
    return await checkProject(files, (file) => environment.runner.import(file), options);
  } finally {
    await environment.close();
  }
}
