// A scratch folder, and the command, which $SPANSET names.
import { execFileSync } from "node:child_process";
import crypto from "node:crypto";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";

export const scratch = fs.mkdtempSync(path.join(os.tmpdir(), "spanset-web-"));
process.on("exit", () => fs.rmSync(scratch, { recursive: true }));

export const awkwardTitle = `</title></script><b id="bold">R&D</b> "x": 'y' # *z* [a](b) | \\ {é} 木`;

export function run(program, ...words) {
  return execFileSync(program, words, { cwd: scratch, encoding: "utf8", stdio: "pipe" });
}

export const spanset = (...words) => run(process.env.SPANSET, ...words);

export const read = (...parts) => fs.readFileSync(path.join(scratch, ...parts), "utf8");

/** JSON is YAML, so a manifest can be given as an object. Its folder takes its name. */
export function build(manifest) {
  const file = `${manifest.name}.yaml`;
  fs.writeFileSync(path.join(scratch, file), JSON.stringify({ spanset: 1, ...manifest }, null, 1));
  spanset("build", file, "-o", manifest.name);
}

/** Networks of each problem, and imported ones that are infeasible or unbounded, or have a gain. */
export function networkSets() {
  const files = {
    "short.min": "p min 2 1\nn 1 2\nn 2 -2\na 1 2 0 1 3\n",
    "endless.min": "p min 2 2\na 1 2 0 -1 -3\na 2 1 0 -1 1\n",
    "gain.min": "p min 3 3\nn 1 2\nn 3 -2\na 1 2 0 8 -8\na 1 3 0 -1 5\na 2 3 1 2 1\n",
  };
  const imports = Object.entries(files).map(([name, text]) => {
    fs.writeFileSync(path.join(scratch, name), text);
    return { path: name, sha256: crypto.createHash("sha256").update(text).digest("hex") };
  });
  return [
    { family: "netgen", params: { n: [40, 80, 160], m: 400, sources: 4, sinks: 6 }, description: awkwardTitle },
    { family: "netgen", params: { n: 40, m: 150, sources: 20, sinks: 20, supply: 20 }, name: "matching" },
    { family: "genmax", params: { n: [30, 60], m: 240 }, replicates: 2 },
    { import: imports },
  ];
}
