import { copyFile, rm } from "node:fs/promises";
import { build } from "esbuild";

await rm("dist", { recursive: true, force: true });
await build({
  entryPoints: {
    play: "src/play/main.tsx",
    "play-style": "styles/play.css",
    "clinic-style": "styles/clinic.css",
    icon: "styles/icon.svg",
  },
  outdir: "dist",
  bundle: true,
  minify: true,
  format: "esm",
  // Patients' laptops are old.
  target: ["chrome100", "firefox100", "safari15.4"],
  loader: { ".woff2": "file", ".woff": "file", ".svg": "copy" },
  logLevel: "warning",
});
// Both licences ask to travel with what they cover.
await copyFile("node_modules/preact/LICENSE", "dist/licence-preact.txt");
await copyFile("node_modules/@fontsource/atkinson-hyperlegible/LICENSE", "dist/licence-font.txt");
