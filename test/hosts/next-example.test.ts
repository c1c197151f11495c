import { cpSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { openPage } from "./support/browser.ts";
import { checkout } from "./support/paths.ts";
import { Project } from "./support/project.ts";

const LEFT_BY_A_RUN = ["node_modules", ".next", "next-env.d.ts", "invoices.json"];

function example(name: string) {
  const project = new Project(name);
  cpSync(path.join(checkout, "examples/next"), project.directory, {
    recursive: true,
    filter: (file) => !LEFT_BY_A_RUN.includes(path.basename(file)),
  });
  return project;
}

async function writeAnInvoice(project: Project, url: string) {
  const { page, errors } = await openPage(url);
  const click = (name: string) => page.getByRole("button", { name, exact: true }).last().click();
  const rows = () =>
    page.$$eval("tr", (all) =>
      all.map(({ cells }) =>
        [...cells].filter(({ className }) => className !== "buttons").map((cell) => cell.textContent),
      ),
    );
  /** By the name of each invalid input, the text that follows it. */
  const issues = () =>
    page.$$eval("[aria-invalid=true]", (inputs) =>
      Object.fromEntries(inputs.map((input) => [input.name, input.nextElementSibling.textContent])),
    );
  async function submit(values: Record<string, string>) {
    for (const [label, value] of Object.entries(values)) await page.getByLabel(label).fill(value);
    await click("Create");
  }

  await submit({ Issued: "2031-03-10" });
  await expect.poll(issues).toMatchObject({ due: expect.stringMatching(/\w/) });
  await submit({ Email: "ada", Due: "2031-03-01" });
  await expect.poll(issues).toEqual({
    "customer.name": "Give a name.",
    "customer.email": "Give an email address.",
    due: "It cannot be due before it is issued.",
  });
  await submit({ Customer: "Ada", Email: "ada@example.com", Due: "2031-04-09" });
  await page.getByText("Issued 10 March 2031, due 9 April 2031").waitFor();

  for (const name of ["Add a product", "One more", "Add a service", "One more", "Save"]) await click(name);
  await page.getByRole("button", { name: "Saved" }).waitFor();
  const [stored] = JSON.parse(project.read("invoices.json"));
  expect(stored).toMatchObject({ __struct__: "Invoice", due: "2031-04-09T00:00:00.000Z" });
  expect(stored.lines[1]).toMatchObject({
    __struct__: "Service",
    period: { until: "2031-03-11T00:00:00.000Z" },
  });

  await page.reload({ waitUntil: "networkidle" });
  expect(await rows()).toEqual([
    ["Notebook", "2 × €12.50", "€25.00"],
    ["Design", "10 March 2031 to 11 March 2031", "€800.00"],
    ["Total", "€825.00"],
  ]);
  // Eq sees that the second edit undoes the first.
  await click("Add a product");
  expect(await page.textContent(".primary")).toBe("Save");
  await click("Remove");
  expect(await page.textContent(".primary")).toBe("Saved");

  await page.getByRole("link", { name: "All invoices" }).click();
  await expect.poll(rows).toEqual([["Ada", "Due 9 April 2031", "€825.00"]]);
  expect(errors).toEqual([]);
}

test("the example runs under next dev", async () => {
  const project = example("next example dev");
  await writeAnInvoice(project, await project.serve("next dev -H 127.0.0.1 -p"));
});

test("the example builds with no error or warning, and runs", async () => {
  const project = example("next example build");
  const output = await project.run("next build 2>&1");
  expect(output).toContain("Running classy check");
  expect(output).not.toMatch(/warning/i);
  await writeAnInvoice(project, await project.serve("next start -H 127.0.0.1 -p"));
});
