// The HTML report in headless Chromium, opened from the disk. Screenshots go to $SCREENSHOTS.
import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { after, before, test } from "node:test";
import { fileURLToPath, pathToFileURL } from "node:url";

import axe from "axe-core";
import { HtmlValidate } from "html-validate";
import puppeteer from "puppeteer-core";

import { awkwardTitle, build, networkSets, read, run, scratch, spanset } from "./support.js";

const PAGES = ["site/index.html", "site/study.html", "site/flows.html", "site/many.html", "site/awkward.html"];
let browser;

before(async () => {
  build({
    name: "study",
    title: "Sparse and Euclidean graphs",
    authors: [{ name: "Josiah Carberry", orcid: "0000-0002-1825-0097", affiliation: "Brown University" }],
    license: "CC-BY-4.0",
    sets: [
      { family: "type2", params: { n: [20, 50, 100] }, replicates: 3, fidelity: "fitted" },
      { family: "random", params: { n: [20, 50, 100], density: 1.5, connect: "attach" }, replicates: 3 },
      { family: "crd", params: { n: [10, 30] }, certify: { problems: ["dcmst"], bounds: [1, 3] } },
    ],
  });
  // A heuristic alone leaves gaps: the largest graphs stay open, and some results uncertified.
  spanset("certify", "study", "--only", "*n20*", "--only", "*n50*", "--only", "crd*");
  for (const method of ["edge-weighting", "node-coloring", "combined"]) {
    spanset("run", "study", "--method", method, "--problem", "mbv", "--only", "type2*", "--only", "random*");
  }
  build({ name: "flows", title: "Networks", sets: networkSets() });
  spanset("certify", "flows");
  for (const [name, solver] of [["exact", `'${process.env.SPANSET}' solve {instance} -o {tree}`], ["idle", "echo s 0"]]) {
    spanset("run", "flows", "--solver", solver, "--name", name, "--only", "genmax*");
  }
  build({ name: "many", sets: [{ family: "type2", params: { n: "20..98 by 2" }, replicates: 50 }] });
  build({
    name: "awkward",
    title: awkwardTitle,
    description: awkwardTitle,
    authors: [{ name: awkwardTitle, affiliation: awkwardTitle }],
    license: "MIT",
    version: awkwardTitle,
    references: [awkwardTitle],
    sets: [{ family: "type2", params: { n: 20 }, name: "a+b=c", description: awkwardTitle }],
  });
  spanset("certify", "awkward");
  fs.renameSync(path.join(scratch, "awkward"), path.join(scratch, "a #b?%c"));
  fs.mkdirSync(path.join(scratch, "site"));
  spanset("publish", "study", "-o", "site/study.tar.gz");
  spanset("report", "study", "flows", "many", "a #b?%c", "--to", "html", "-o", "site/index.html");

  const executablePath = process.env.CHROMIUM ?? ["/usr/bin/chromium-headless-shell", "/usr/bin/chromium"].find(fs.existsSync);
  // Chromium has no sandbox for root, as in a container.
  const args = process.getuid() === 0 ? ["--no-sandbox"] : [];
  browser = await puppeteer.launch({ executablePath, headless: "shell", pipe: true, args });
});

after(() => browser?.close());

/** Opens a page offline, and fails if it logs anything or asks for any other file. */
async function visit(file, check, { width = 1280, script = true } = {}) {
  const page = await browser.newPage();
  const url = pathToFileURL(path.join(scratch, file)).href;
  const complaints = [];
  page.on("console", (message) => complaints.push(message.text()));
  page.on("pageerror", (error) => complaints.push(error.message));
  page.on("request", (request) => {
    if (request.url() !== url && !request.url().startsWith("data:")) {
      complaints.push(request.url());
    }
  });
  await page.setOfflineMode(true);
  await page.setJavaScriptEnabled(script);
  await page.setViewport({ width, height: 900 });
  await page.goto(url);
  await check(page);
  await page.close();
  assert.deepEqual(complaints, []);
}

const column = (page, heading) =>
  page.$eval(".sortable table", (table, wanted) => {
    const index = [...table.rows[0].cells].findIndex((cell) => cell.textContent === wanted);
    return [...table.tBodies[0].rows].map((row) => row.cells[index].textContent);
  }, heading);

const sortBy = (page, heading) => page.click(`.sortable th button::-p-text(${heading})`);
const control = (page, label) => page.$(`.filters ::-p-aria(${label})`);
const isAscending = (numbers) => numbers.every((number, index) => index === 0 || numbers[index - 1] <= number);

test("numbers sort as numbers, both ways, with empty cells last", () =>
  visit("site/study.html", async (page) => {
    await sortBy(page, "Vertices");
    assert.deepEqual([...new Set(await column(page, "Vertices"))], ["10", "20", "30", "50", "100"]);
    for (const sign of [1, -1]) {
      await sortBy(page, "MBV");
      const cells = await column(page, "MBV");
      assert.deepEqual(cells.slice(-2), ["", ""]);
      assert.ok(isAscending(cells.slice(0, -2).map((cell) => sign * cell.match(/(\d+)\]?$/)[1])));
    }
    await sortBy(page, "Instance");
    assert.deepEqual((await column(page, "Vertices")).slice(-9), ["20", "50", "100"].flatMap((n) => [n, n, n]));
  }));

test("filters combine", () =>
  visit("site/study.html", async (page) => {
    const shown = async () => (await column(page, "Instance")).length;
    assert.equal(await shown(), 20);
    await (await control(page, "Family")).select("type2");
    assert.equal(await shown(), 9);
    await (await control(page, "Vertices from")).type("50");
    assert.equal(await shown(), 6);
    await (await control(page, "Status")).select("open");
    assert.deepEqual(await column(page, "Vertices"), ["100", "100", "100"]);
    await (await control(page, "Search")).type("R2");
    assert.deepEqual(await column(page, "Instance"), ["type2-n100-r2"]);
    assert.equal(await page.$eval(".count", (count) => count.value), "1 of 20 instances");
  }));

test("the table gives the values of results.csv, with or without the script", async () => {
  const rows = read("study", "results.csv").trim().split("\n").slice(1).map((line) => line.split(","));
  for (const script of [true, false]) {
    await visit("site/study.html", async (page) => {
      const cells = new Map(await page.$$eval(".instances a", (links) => links.map((link) => [link.href.split("/").pop(), link.text])));
      for (const [instance, problem, bound, status, value, lower] of rows) {
        const expected = { optimal: value, infeasible: "infeasible" }[status] ?? `[${lower || "?"}, ${value || "?"}]`;
        assert.equal(cells.get(`${instance}.${problem}${bound && "-"}${bound}.cert.gz`), expected);
      }
    }, { script });
  }
  assert.deepEqual(new Set(rows.map((row) => row[3])), new Set(["optimal", "feasible", "infeasible"]));
});

test("2,000 rows are all shown, and sort and filter", () =>
  visit("site/many.html", async (page) => {
    await sortBy(page, "Edges");
    const edges = (await column(page, "Edges")).map(Number);
    assert.equal(edges.length, 2000);
    assert.ok(isAscending(edges));
    await (await control(page, "Vertices to")).type("22");
    assert.equal((await column(page, "Edges")).length, 100);
  }));

test("there are plots, drawings, and profiles only where there are runs", async () => {
  run("tar", "-xzf", "site/study.tar.gz", "-C", "site");
  const figures = (page) =>
    Promise.all(["plots", "profiles", "drawings"].map((id) => page.$$eval(`#${id} figure`, (all) => all.length)));
  await visit("site/study.html", async (page) => assert.deepEqual(await figures(page), [5, 2, 6]));
  await visit("site/study/report.html", async (page) => assert.deepEqual(await figures(page), [5, 0, 6]));
});

test("networks sort by their costs and capacities, and show every outcome", () =>
  visit("site/flows.html", async (page) => {
    await sortBy(page, "Costs");
    assert.deepEqual((await column(page, "Costs")).slice(0, 3), ["-3 to 1", "3", "-8 to 5"]);
    assert.deepEqual((await column(page, "MINCOST")).slice(0, 3), ["unbounded", "infeasible", "-14"]);
    await sortBy(page, "Capacities");
    const capacities = await column(page, "Capacities");
    assert.equal(capacities[0], "1");
    assert.match(capacities.at(-1), /no limit/);
  }));

test("the profile of a maximum puts the greater flow ahead", () =>
  visit("site/flows.html", async (page) => {
    const tops = await page.$$eval("#profiles figure:last-child > svg .series path", (all) => all.map((line) => line.getBBox().y));
    assert.deepEqual(await page.$$eval("#profiles figure:last-child li", (all) => all.map((item) => item.textContent)), ["exact", "idle"]);
    assert.ok(tops[0] < tops[1]);
  }));

test("the manifest's words stay text", () =>
  visit("site/awkward.html", async (page) => {
    assert.equal(await page.title(), awkwardTitle);
    assert.equal(await page.$eval("h1", (heading) => heading.textContent), awkwardTitle);
    assert.equal(await page.$("#bold"), null);
  }));

test("a drawing is well-formed, and its words stay text", () => {
  const [graph] = fs.readdirSync(path.join(scratch, "study/instances"));
  spanset("draw", `study/instances/${graph}`, "--labels", "--title", `${awkwardTitle}\x01`, "-o", "drawing.svg");
  return visit("drawing.svg", async (page) => {
    assert.equal(await page.$("parsererror"), null);
    assert.equal(await page.$eval("svg > text", (text) => text.textContent), `${awkwardTitle}\ufffd`);
  });
});

for (const file of PAGES) {
  test(`${file}: every link leads to a file or a section`, () =>
    visit(file, async (page) => {
      const links = await page.$$eval("a", (all) => all.map((link) => link.href));
      assert.ok(links.length >= 4);
      for (const link of links.map((href) => new URL(href)).filter((url) => url.protocol === "file:")) {
        assert.ok(fs.existsSync(fileURLToPath(link)), link.href);
        assert.ok(link.hash === "" || (await page.$(link.hash)), link.href);
      }
    }));

  test(`${file}: fits a wide and a narrow screen`, async () => {
    for (const width of [1280, 360]) {
      await visit(file, async (page) => {
        assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), width);
        if (process.env.SCREENSHOTS) {
          fs.mkdirSync(process.env.SCREENSHOTS, { recursive: true });
          const name = `${path.basename(file, ".html")}-${width}.png`;
          await page.screenshot({ path: path.join(process.env.SCREENSHOTS, name), fullPage: true });
        }
      }, { width });
    }
  });
}

for (const file of PAGES.filter((name) => !name.includes("many"))) {
  test(`${file}: is valid and accessible HTML`, async () => {
    const report = await new HtmlValidate({ extends: ["html-validate:standard"] }).validateString(read(file));
    assert.deepEqual(report.results.flatMap((result) => result.messages), []);
    await visit(file, async (page) => {
      await page.evaluate(axe.source);
      const { violations } = await page.evaluate(() => window.axe.run());
      assert.deepEqual(violations.map((violation) => `${violation.id}: ${violation.nodes[0].html}`), []);
    });
  });
}
