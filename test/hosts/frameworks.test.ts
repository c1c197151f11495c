import { expect, test } from "vitest";
import { documented } from "./support/documented.ts";
import { Project } from "./support/project.ts";

const ORDER = `import { defclass } from "classy.macro";
  import { Json } from "classy.macro/prelude";
  export const Order = defclass\`
    deriving Json;
    cents = 5;
    count = 1;
    total(this): number { return this.cents * this.count }
  \`;`;

test("Nuxt expands a page, shared/ and server/", async () => {
  const project = new Project("nuxt", "frameworks").write({
    ...documented("Nuxt"),
    "shared/utils/order.ts": ORDER,
    "app/app.vue":
      "<template><p>total {{ total }}</p></template><script setup>const total = Order.total(Order.new());</script>",
    "server/api/bulk.ts": `import { defclass } from "classy.macro";
      import { Order } from "#shared/utils/order";
      const Bulk = defclass\`extends Order; count = 100;\`;
      export default defineEventHandler(() => ({ total: Order.total(Bulk.new()) }));`,
    "serve.js": `process.env.HOST = "127.0.0.1"; process.env.PORT = process.argv[2];
      await import("./.output/server/index.mjs");`,
  });
  await project.run("NUXT_TELEMETRY_DISABLED=1 nuxt build");
  const url = await project.serve("node serve.js");
  expect(await (await fetch(url)).text()).toContain("<p>total 5</p>");
  expect(await (await fetch(`${url}/api/bulk`)).json()).toEqual({ total: 500 });
});

test("Nest decodes a body with a codec, and still validates a native class", async () => {
  const project = new Project("nest", "frameworks").write({
    ...documented("Nest"),
    "src/order.ts": ORDER,
    "src/main.ts": `import "reflect-metadata";
      import { Body, Controller, Module, Post } from "@nestjs/common";
      import { NestFactory } from "@nestjs/core";
      import { IsEmail } from "class-validator";
      import { NativeValidationPipe } from "./native-validation.pipe.js";
      import { OrdersController } from "./orders.controller.js";
      class Signup { @IsEmail() email!: string }
      @Controller("signups") class Signups { @Post() add(@Body() signup: Signup) { return signup } }
      @Module({ controllers: [OrdersController, Signups] }) class App {}
      const app = await NestFactory.create(App, { logger: ["error"] });
      await app.useGlobalPipes(new NativeValidationPipe()).listen(Number(process.argv[2]), "127.0.0.1");`,
  });
  await project.run("swc src -d dist --strip-leading-paths");
  const url = await project.serve("node dist/main.js");
  const headers = { "content-type": "application/json" };
  const post = async (route: string, body: object) =>
    (await fetch(`${url}/${route}`, { method: "POST", headers, body: JSON.stringify(body) })).json();
  expect(await post("orders", { count: 3 })).toEqual({ total: 15 });
  expect(await post("orders", { count: "3" })).toMatchObject({
    statusCode: 400,
    message: [expect.stringMatching(/^count/)],
  });
  expect(await post("signups", { email: "no" })).toMatchObject({ message: ["email must be an email"] });
});

test("Angular builds with classes that were compiled first, and checks its templates against them", async () => {
  const options = { browser: "src/main.ts", index: false, tsConfig: "tsconfig.json", outputPath: "dist" };
  const build = { builder: "@angular/build:application", options };
  const project = new Project("angular", "frameworks").write({
    ...documented("Angular"),
    "angular.json": {
      version: 1,
      cli: { analytics: false, cache: { enabled: false } },
      projects: { app: { projectType: "application", root: "", architect: { build } } },
    },
    "tsconfig.json": {
      compilerOptions: { module: "preserve", target: "es2022", strict: true, skipLibCheck: true, types: [] },
      angularCompilerOptions: { strictTemplates: true },
      files: ["src/main.ts"],
    },
    "model/order.ts": ORDER,
    "src/main.ts": `import { Component } from "@angular/core";
      import { Order } from "./model/order";
      @Component({ selector: "app-order", template: "{{ order.cents }}" })
      class OrderView { order = Order.new({ count: 3 }) }
      console.log(Order.total(new OrderView().order));`,
  });
  expect(await project.run("classy check -p model && ng build >&2 && node dist/browser/main.js")).toBe(
    "15\n",
  );
  project.edit("src/main.ts", "order.cents", "order.euros");
  expect(await project.fail("ng build")).toContain("Property 'euros' does not exist");
});

test("ts-jest runs beside @swc/jest, and the error says why it cannot alone", async () => {
  const project = new Project("ts-jest", "frameworks").write({
    ...documented("SWC"),
    "package.json": { private: true },
    "jest.config.mjs": documented("ts-jest")["jest.config.js"],
    "tsconfig.json": {
      compilerOptions: { module: "commonjs", strict: true, skipLibCheck: true, rootDir: "." },
    },
    "src/model/order.ts": ORDER,
    "src/order.test.ts": `import { expect, test } from "@jest/globals";
      import { Order } from "./model/order";
      test("totals", () => expect(Order.total(Order.new({ count: 3 }))).toBe(15));`,
  });
  const jest = "jest --runInBand --no-cache --json";
  expect(JSON.parse(await project.run(jest))).toMatchObject({ numPassedTests: 1 });
  const withBabel = ["ts-jest", { isolatedModules: true, babelConfig: { plugins: ["classy.macro/babel"] } }];
  project.write({
    "jest.config.mjs": `export default ${JSON.stringify({ transform: { "\\.ts$": withBabel } })};`,
  });
  expect(await project.fail(jest)).toContain("ts-jest made CommonJS of the file first");
});
