// Reads the JSON Schema that scripts/schema.py prints from standard input, and writes their types.
import { writeFile } from "node:fs/promises";
import { text } from "node:stream/consumers";
import { compile } from "json-schema-to-typescript";

// pydantic titles every field, and each title would become a type of its own.
const schema = JSON.parse(await text(process.stdin), (key, value) =>
  key === "title" && typeof value === "string" ? undefined : value,
);
const types = await compile(schema, "Protocol", {
  additionalProperties: false,
  bannerComment: "// Made from the pydantic models by `make lint`. Do not edit.",
});
await writeFile("src/messages.ts", types);
