// An archive's metadata, against validators where there are any and specifications where not.
import assert from "node:assert/strict";
import crypto from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { describe, test } from "node:test";

import Ajv from "ajv";
import { validateCFF } from "cffjs";
import datapackage from "datapackage";
import yaml from "js-yaml";
import jsonld from "jsonld";
import markdown from "markdown-it";

import { awkwardTitle, build, networkSets, read, run, scratch, spanset } from "./support.js";

const sets = [
  { family: "type2", params: { n: [20, 30] }, fidelity: "fitted", description: awkwardTitle },
  { family: "crd", params: { n: 12 }, name: "Crd+{n}=x", certify: { problems: ["dcmst"], bounds: [1, 3] } },
];
const manifests = [
  { name: "least", title: "no", authors: ["Plato"], license: "mit", sets, certify: false },
  {
    name: "Full+Set",
    title: awkwardTitle,
    description: `# ${awkwardTitle}\n\n1. <i>second</i>\n    - paragraph`,
    authors: [
      { name: "Josiah Carberry", orcid: "0000-0002-1825-0097", affiliation: awkwardTitle },
      "van Beethoven, Ludwig",
      "The Graph Team",
      "The Graph Team",
    ],
    license: "CC-BY-4.0",
    version: "1.10",
    date: "2024-02-29",
    doi: "10.1000/182",
    url: "https://example.org/é?a=<1>&b=%",
    keywords: ["trees", "trees", "1e3"],
    references: [{ text: awkwardTitle, doi: "10.1000/(SICI)1<2>" }, "A plain citation"],
    sets,
  },
  { name: "newer", title: "T", authors: ["A B"], license: "CDLA-Permissive-2.0", doi: "10.1000/a<b>", sets },
  { name: "flows", title: "Networks", authors: ["A B"], license: "MIT", sets: networkSets(), rows: [11, 11] },
];

const SCHEMA = "https://schema.org/";
const CROISSANT = "http://mlcommons.org/croissant/";

// The attributes of Zenodo's "Deposit metadata" that apply to an open dataset.
const text = { type: "string", minLength: 1 };
const listOf = (items) => ({ type: "array", minItems: 1, items });
const record = (required, properties) => ({ type: "object", additionalProperties: false, required, properties });
const zenodoSchema = record(["upload_type", "title", "creators", "description", "access_right", "license"], {
  upload_type: { const: "dataset" },
  access_right: { const: "open" },
  title: text,
  description: text,
  license: text,
  version: text,
  doi: { ...text, pattern: "^10\\." },
  publication_date: { ...text, pattern: "^\\d{4}-\\d\\d-\\d\\d$" },
  creators: listOf(record(["name"], { name: text, affiliation: text, orcid: { ...text, pattern: "^[-\\dX]{19}$" } })),
  keywords: listOf(text),
  references: listOf(text),
  related_identifiers: listOf(
    record(["identifier", "relation"], { identifier: text, relation: { enum: ["references", "isDocumentedBy"] } }),
  ),
});

for (const { certify = true, rows = certify ? [3, 8] : [3], ...manifest } of manifests) {
  describe(manifest.name, () => {
    build(manifest);
    if (certify) {
      spanset("certify", manifest.name);
    }
    spanset("publish", manifest.name, "-o", "out.tar.gz");
    fs.mkdirSync(path.join(scratch, "unpacked"), { recursive: true });
    run("tar", "-xzf", "out.tar.gz", "-C", "unpacked");
    const top = path.join(scratch, "unpacked", manifest.name);
    const member = (name) => read("unpacked", manifest.name, name);
    const bytes = (name) => fs.readFileSync(path.join(top, name));
    const sha256 = (name) => crypto.createHash("sha256").update(bytes(name)).digest("hex");

    test("CITATION.cff follows the schema of CFF 1.2.0", () => {
      const citation = validateCFF(yaml.load(member("CITATION.cff")));
      assert.equal(citation.type, "dataset");
      assert.equal(citation.title, manifest.title);
      assert.equal(citation.version, manifest.version);
      assert.throws(() => validateCFF({ ...citation, authors: [] }));
    });

    test("datapackage.json is valid, and its tables fit their schemas and keys", async () => {
      const bundle = await datapackage.Package.load(path.join(top, "datapackage.json"), { strict: true });
      assert.equal(bundle.descriptor.title, manifest.title);
      for (const { descriptor } of bundle.resources) {
        assert.equal(descriptor.hash, `sha256:${sha256(descriptor.path)}`);
        assert.equal(descriptor.bytes, bytes(descriptor.path).length);
      }
      const tables = bundle.resources.filter((resource) => resource.tabular);
      const counts = [];
      for (const table of tables) {
        counts.push((await table.read({ relations: true })).length);
        assert.ok(table.descriptor.schema.fields.every((field) => field.description));
      }
      assert.deepEqual(counts, rows);
    });

    test("croissant.json is JSON-LD with all that Croissant 1.0 requires", async () => {
      const document = JSON.parse(member("croissant.json"));
      const documentLoader = (url) => assert.fail(`it needs ${url}`);
      const [dataset] = await jsonld.expand(document, { base: "file:///x/", safe: true, documentLoader });
      assert.deepEqual(dataset["@type"], [`${SCHEMA}Dataset`]);
      assert.equal(dataset["http://purl.org/dc/terms/conformsTo"][0]["@value"], `${CROISSANT}1.0`);
      for (const property of ["name", "description", "license", "url", "creator", "distribution"]) {
        assert.ok(dataset[SCHEMA + property], property);
      }
      assert.equal(dataset[`${CROISSANT}recordSet`].length, certify ? 2 : 1);
      assert.equal(document.datePublished, manifest.date);

      const fields = document.recordSet.flatMap((records) => records.field);
      const ids = [...document.distribution, ...document.recordSet, ...fields].map((node) => node["@id"]);
      assert.equal(new Set(ids).size, ids.length);
      for (const [, id] of JSON.stringify(document).matchAll(/\{"@id":"([^"]*)"\}/g)) {
        assert.ok(ids.includes(id), id);
      }
      for (const { source } of fields) {
        assert.ok(member(source.fileObject["@id"]).split("\n")[0].split(",").includes(source.extract.column));
      }
      for (const file of document.distribution) {
        if (file["@type"] === "cr:FileObject") {
          assert.equal(file.sha256, sha256(file.contentUrl));
        } else {
          assert.ok(fs.readdirSync(path.join(top, path.dirname(file.includes))).length > 0);
        }
      }
    });

    test(".zenodo.json is deposit metadata, whose HTML is only paragraphs", () => {
      const metadata = JSON.parse(member(".zenodo.json"));
      const ajv = new Ajv();
      assert.ok(ajv.validate(zenodoSchema, metadata), ajv.errorsText());
      assert.equal(metadata.title, manifest.title);
      assert.doesNotMatch(metadata.description.replaceAll(/<\/?p>/g, ""), /[<>]/);
    });

    test("README.md keeps the manifest's words as text", () => {
      const parser = markdown({ html: true });
      const html = parser.render(member("README.md"));
      const escaped = parser.utils.escapeHtml;
      assert.deepEqual(html.match(/<h1>.*/g), [`<h1>${escaped(manifest.title)}</h1>`]);
      assert.ok(html.includes(`<td>${escaped(awkwardTitle)}</td>`));
      assert.doesNotMatch(html, /<(b|i|ol)[ >]/);
    });
  });
}
