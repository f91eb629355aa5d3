import { copyFile, mkdir, rm } from "node:fs/promises";
import { build } from "esbuild";

await rm("dist", { recursive: true, force: true });
await build({
  entryPoints: {
    play: "src/play/main.tsx",
    scene: "src/play/scene/worker.ts",
    music: "src/play/audio/music/worker.ts",
    clinic: "src/clinic/main.tsx",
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

// For names in a PDF, whatever their script.
await mkdir("dist/fonts");
const scripts = ["bengali", "devanagari", "gujarati", "gurmukhi", "tamil", "telugu", "thai"];
for (const [font, part] of [
  ...scripts.map((each) => [`noto-sans-${each}`, each]),
  ["unifont", "latin"],
]) {
  const folder = `node_modules/@fontsource/${font}`;
  await copyFile(`${folder}/files/${font}-${part}-400-normal.woff`, `dist/fonts/${font}.woff`);
  await copyFile(`${folder}/LICENSE`, `dist/fonts/licence-${font}.txt`);
}

// The licences ask to travel with what they cover.
await copyFile("node_modules/uplot/LICENSE", "dist/licence-uplot.txt");
await copyFile("node_modules/preact/LICENSE", "dist/licence-preact.txt");
await copyFile("node_modules/@fontsource/atkinson-hyperlegible/LICENSE", "dist/licence-font.txt");
