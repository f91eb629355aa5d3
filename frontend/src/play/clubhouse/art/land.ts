/** The tour's land. The day passes over it, from morning on the left to dusk on the right. */
import {
  block,
  type Context,
  disc,
  glow,
  line,
  picture,
  shape,
  star,
  vertical,
} from "../../scene/paint";
import { across, at, faded, scatter, within } from "./brush";
import * as props from "./map-props";
import { type Prop, plant } from "./map-props";

export const LAND = { width: 1250, height: 690 };
// The sky and the sea go on this far, for a sheet of any shape.
const BLEED = 900;
const HORIZON = 232;

export function drawLand(c: Context) {
  sky(c);
  sea(c);
  shore(c);
  alps(c);
  highlands(c);
  park(c);
  canyon(c);
  cliffs(c);
  island(c);
}

/** Plant a wood in an oval, the farthest trees first. */
function wood(
  c: Context,
  kinds: Prop[],
  x: number,
  y: number,
  rx: number,
  ry: number,
  count: number,
  size = 1,
) {
  const next = scatter(x + y);
  const trees = Array.from({ length: count }, (_, n) => {
    const [out, angle] = [Math.sqrt((n + 0.5) / count), n * 2.4];
    return {
      x: x + rx * out * Math.cos(angle),
      y: y + ry * out * Math.sin(angle),
      kind: kinds[n % kinds.length] as Prop,
    };
  }).sort((a, b) => a.y - b.y);
  for (const tree of trees) plant(c, tree.kind, [tree.x, tree.y, size * (0.75 + 0.4 * next())]);
}

function sky(c: Context) {
  const wide = LAND.width + 2 * BLEED;
  block(
    c,
    across(c, 0, LAND.width, "#7dbfe8", "#82b9e4", "#93a6d6", "#8672b2", "#3f3a7e"),
    -BLEED,
    -BLEED,
    wide,
    BLEED + HORIZON,
  );
  // The glow changes along the horizon and fades upward. A small picture of that is stretched.
  const low = picture(100, 60, (own) => {
    block(
      own,
      across(own, 0, 100, "#fff3cf", "#f3f2dd", "#ffdcae", "#ffb182", "#f58f80"),
      0,
      0,
      100,
      60,
    );
    own.globalCompositeOperation = "destination-in";
    block(
      own,
      vertical(own, 0, 60, "#00000000", "#00000077", "#000000dd", "#000000"),
      0,
      0,
      100,
      60,
    );
  });
  c.drawImage(low, -10, 0, LAND.width + 20, HORIZON + 2);
  glow(c, { x: 150, y: 176 }, 150, "#fffbe0dd", "#fff3c044", "#fff3c000");
  disc(c, "#fffdf0", 150, 176, 27);
  const next = scatter(3);
  for (let n = 0; n < 70; n++) {
    const [x, y] = [1270 - 330 * next() ** 1.5, 100 - 420 * next() ** 2];
    star(c, "#fff8e6cc", { x, y }, 1.5 + 2.5 * next(), 4);
  }
  shape(c, "#fff6dc", "M1196 104a19 19 0 1 0 21 26 16 16 0 0 1-21-26");
  plant(
    c,
    props.cloud("#ffffffb0"),
    [60, 135, 0.8],
    [330, 150, -1.1],
    [250, -50, 1.2],
    [560, -90, -1],
  );
  plant(c, props.cloud("#ffe3d099"), [800, 96, 0.9], [820, -30, -1.2]);
  plant(c, props.balloon, [268, 178, 0.95]);
  plant(c, props.bird("#4d4668"), [716, 138], [738, 126, 0.8], [752, 144, 0.7]);
}

function sea(c: Context) {
  const wide = LAND.width + 2 * BLEED;
  block(
    c,
    across(c, 0, LAND.width, "#3fa5c0", "#3495b8", "#3a82ae", "#4a68a4", "#4b4c92"),
    -BLEED,
    HORIZON,
    wide,
    2 * BLEED,
  );
  block(
    c,
    vertical(c, HORIZON, 440, "#ffab8caa", "#f58f8033", "#f58f8000"),
    -BLEED,
    HORIZON,
    wide,
    210,
  );
  line(c, "#ffe2c488", 2, "M1214 244h30m-20 10h22m-14 11h12");
  block(c, vertical(c, 540, 900, "#10285400", "#10285488"), -BLEED, 540, wide, 2 * BLEED);
  const next = scatter(5);
  for (let n = 0; n < 170; n++) {
    line(c, "#ffffff2e", 2, `M${LAND.width * next()} ${330 + 640 * next()}q6 4 12 0 6 4 12 0`);
  }
}

const COAST =
  "M-200 520C20 500 60 552 170 530L250 548 420 572 590 540C640 520 690 566 790 562S960 540 972 480 990 410 1050 384 1190 352 1200 300 1120 250 1000 240H-200Z";

function shore(c: Context) {
  line(c, "#8fe3dc26", 74, COAST);
  line(c, "#8fe3dc44", 38, COAST);
  line(c, "#ffffffaa", 9, COAST);
  shape(c, across(c, 0, 1200, "#f6e7bb", "#f3d9a4", "#e0b091"), COAST);
  shape(c, "#a9c7cf", "M-200 260V215Q-60 180 30 208T200 200 380 196 640 190 860 220V260Z");
  shape(c, "#8dbcae", "M-200 280V235Q-20 205 90 228T300 218 520 240V280Z");
}

function alps(c: Context) {
  faded(c, 0.55, () => plant(c, props.peak, [760, 240, 0.95], [915, 225, 1.3], [1085, 245, 1]));
  plant(c, props.peak, [1000, 245, 1.6], [845, 250, 1.3], [1096, 266, 0.78]);
  const valley =
    "M690 262Q790 232 880 254T1060 256Q1184 256 1194 298C1182 345 1100 356 1046 374S985 410 960 430H690Z";
  shape(c, vertical(c, 240, 400, "#4f8a78", "#7fb47a", "#6aa26c"), valley);
  within(c, valley, () =>
    shape(c, "#a5cc8477", "M760 330Q880 270 1000 292T1200 290v22Q1080 336 980 318T760 360Z"),
  );
  const firs = [props.fir(["#35705f", "#24504f"])];
  wood(c, firs, 800, 266, 62, 12, 16, 0.7);
  wood(c, firs, 1125, 290, 48, 15, 14, 0.75);
  wood(c, firs, 945, 262, 40, 6, 8, 0.6);
  shape(c, "#cfe6c4", "M1026 350q-16-12 18-20t62 0q4 14-30 20t-50 0");
  shape(
    c,
    vertical(c, 326, 354, "#f6c4c0", "#5fb4c4"),
    "M1031 348q-12-10 15-16t55 0q2 11-26 16t-44 0",
  );
  line(c, "#3a3550", 1.2, "M928 262Q965 215 1004 168");
  shape(c, "#d6402f", "M958 224h14v11h-14Z");
  line(c, "#3a3550", 1.2, "M965 224v-7");
  block(c, "#ffe9b0", 960, 226, 10, 4);
  plant(c, props.chalet, [912, 284, 0.9], [946, 278, 0.7]);
  plant(c, props.green("#b4dc8c"), [1140, 322, 0.7]);
}

function highlands(c: Context) {
  const fell = (path: string, shade: string, top: string, foot: string) => {
    shape(c, vertical(c, 160, 300, top, foot), path);
    within(c, path, () => shape(c, "#3c2a5c33", shade));
  };
  fell(
    "M500 290l62-76 22-10 26-34 20-6 18 14 22 4 30 42 24 10 50 62Z",
    "M630 160l-6 34 18 18-8 26 26 52h140V160ZM584 204l4 30-22 56h30l6-50Z",
    "#8f73a8",
    "#b58f86",
  );
  fell(
    "M300 290l66-46 22-4 34-42 20-4 18-14 24 12 18 26 24 8 80 64Z",
    "M460 176l-4 36 20 20-6 22 24 36h140V176ZM422 198l2 34-30 58h26l14-52Z",
    "#8f5f96",
    "#c79560",
  );
  const moor = "M290 300Q400 250 500 268T690 262Q770 270 790 330L720 450H300Z";
  shape(c, vertical(c, 255, 430, "#cf9f52", "#c2a650", "#9db25c"), moor);
  within(c, moor, () => {
    shape(c, "#96588a55", "M330 296q70-34 150-18-70 26-150 18M640 284q70-22 130 14-70 12-130-14");
    shape(c, "#e2bd6a88", "M360 350q120-60 260-10t170 0v30q-90 20-180-4t-250 8Z");
  });
  shape(c, "#f0dcab", "M484 286q30-15 78-10t40 17-58 12-60-19");
  shape(c, vertical(c, 275, 305, "#b7d9e6", "#4f93b8"), "M489 286q28-13 73-8t35 14-53 10-55-16");
  plant(c, props.castle, [556, 278, 1.1]);
  plant(c, props.stag, [424, 338, 0.9]);
  plant(c, props.green("#b9cf6c"), [534, 384, 0.7]);
  const autumn = [
    props.broadleaf(["#f09a36", "#c96a26"]),
    props.broadleaf(["#dc5f34", "#a83f2b"]),
    props.broadleaf(["#f3c545", "#cc9528"]),
    props.fir(["#4a7048", "#33543d"]),
  ];
  wood(c, autumn, 412, 280, 50, 14, 13, 0.8);
  wood(c, autumn, 715, 296, 44, 20, 13, 0.85);
  wood(c, autumn, 640, 268, 22, 5, 4, 0.65);
}

function park(c: Context) {
  const lawn =
    "M-200 262Q0 236 130 256T330 268Q385 300 380 360T330 470Q250 505 165 512C70 530 20 484-200 500Z";
  shape(c, vertical(c, 245, 520, "#9ccf78", "#6fb85c", "#58a853"), lawn);
  within(c, lawn, () => {
    shape(c, "#b7e08a77", "M-200 330Q40 280 180 312t220-6v26Q290 366 170 340T-200 380Z");
    shape(c, "#3f8f4a44", "M-200 460Q40 420 160 458t240-30v120H-200Z");
  });
  const trees = [props.broadleaf(["#5fae55", "#37854a"]), props.broadleaf(["#86c25a", "#4f9a48"])];
  const blossom = props.broadleaf(["#fbd0d8", "#e59ab2"]);
  wood(c, trees, 30, 282, 70, 18, 13, 0.9);
  wood(c, [...trees, blossom], 290, 278, 46, 12, 8, 0.85);
  plant(c, props.pavilion, [160, 296, 1.05]);
  disc(c, "#d8ecb0", 214, 418, 42, 15);
  disc(c, vertical(c, 405, 432, "#b5e3ee", "#56aed0"), 214, 418, 38, 12.5);
  shape(c, "#ffffff", "M203 417h9q-1-7 3-7l3 2h-2q1 10-7 9-5 0-6-4");
  plant(c, props.green("#c3ea90"), [310, 338, 0.85]);
  wood(c, [blossom, ...trees], 8, 440, 30, 34, 6, 1.15);
}

function canyon(c: Context) {
  const top =
    "M610 420Q650 368 740 358T900 356Q985 366 984 410L958 474 918 506 850 512 800 526 724 516 660 500 616 484Z";
  const wall = "M616 470H960l24-60-2 42-20 58-40 30-68 8-52 12-80-10-62-20-42-16Z";
  shape(c, "#b9522f", wall);
  within(c, wall, () => {
    for (const [down, colour] of [
      [12, "#dc8248"],
      [25, "#96402f"],
    ] as const)
      at(c, 0, down, 1, () => line(c, colour, 4, top));
    shape(
      c,
      "#5c203c55",
      "M610 480l50 20 64 16-2 50H610ZM800 526l-18-4 4 44h16ZM850 512l22-2-4 44h-14Z",
    );
  });
  shape(c, vertical(c, 355, 525, "#e39a5c", "#f2b873", "#eda35f"), top);
  within(c, top, () => {
    glow(c, { x: 960, y: 400 }, 190, "#ff7a5466", "#ff7a5400");
    line(c, "#d9854c77", 2, "M650 470q30-8 60 2m50 26q30-8 60-2m60-66q30-8 60 0M660 410q20-8 44-6");
  });
  plant(c, props.mesa, [778, 392, 0.95], [930, 402, 0.62]);
  plant(c, props.arch, [855, 394, 0.7]);
  plant(c, props.green("#8cc063"), [906, 448, 0.7]);
  plant(c, props.cactus, [660, 440, 0.9], [678, 490], [764, 440, 0.75], [952, 440, 0.8]);
}

function cliffs(c: Context) {
  const top =
    "M226 484Q270 440 350 410T520 400Q590 402 606 440L596 484 566 502 520 504 470 524 410 526 370 512 316 516 262 502Z";
  const face = "M226 484H596l10-44 2 52-10 40-30 18-46 2-50 20-62 2-40-16-54 2-54-16-30-26Z";
  shape(c, vertical(c, 490, 575, "#fffaf0", "#dcd6c8"), face);
  within(c, face, () => {
    shape(
      c,
      "#5c719155",
      "M470 524l50-20 2 70h-48ZM566 502l44-62v110h-42ZM316 516l54-4-12 18 4 40h-24l-4-36ZM424 526h12l-4 50h-5ZM276 505h10l-2 50h-5Z",
    );
    shape(c, "#34506b", "M384 576v-18q11-22 22 0v18Z");
  });
  const river = "M566 302C604 336 570 372 600 400S604 470 612 500V552";
  line(c, "#5aa8ca", 9, river);
  line(c, "#ffffff55", 1.5, "M584 340v14m16 46 5 12m0 40v18");
  at(c, 0, 4, 1, () => shape(c, "#5d8f4e", top));
  shape(c, vertical(c, 400, 525, "#9dbc62", "#aecd74", "#8fbf66"), top);
  within(c, top, () =>
    shape(c, "#d5df9588", "M260 480q80-56 180-48t170 0v16q-90 20-170 2t-180 30"),
  );
  plant(c, props.lighthouse, [552, 484, 1.05]);
  plant(c, props.sheep, [372, 440], [392, 430, -0.9], [496, 492], [470, 436, -1]);
  line(c, "#ffffffbb", 3, "M262 548l52 16 54-2 40 16 64-2 50-20 46-2 32-18");
  shape(c, "#f1ebdc", "M560 612l5-22-2-14 9-10 10 4 3 20 6 22ZM596 612l3-16 8-3 5 19Z");
  shape(c, "#5c719155", "M574 567l8 3 3 20 6 22h-14ZM604 594l3-1 5 19h-8Z");
  line(c, "#ffffffbb", 3, "M552 613h68");
  plant(c, props.bird("#ffffff"), [225, 548], [204, 560, 0.8], [632, 580, 0.9]);
  plant(c, props.sailingBoat, [96, 576, 0.85], [700, 660, -1.1], [330, 760, 1.2]);
}

function island(c: Context) {
  const beach =
    "M1022 500C1020 462 1080 440 1140 442S1240 470 1232 504 1160 548 1110 544 1024 532 1022 500Z";
  line(c, "#5fe0d033", 58, beach);
  line(c, "#5fe0d066", 28, beach);
  line(c, "#ffffffaa", 6, beach);
  shape(c, "#f0cfa8", beach);
  shape(
    c,
    vertical(c, 440, 530, "#2f7f6b", "#57ab78"),
    "M1040 494C1046 462 1090 446 1140 447S1222 470 1216 496 1160 528 1114 526 1036 518 1040 494",
  );
  shape(c, "#3f6f73", "M1078 462q36-22 50-70l10 4 10-5q16 48 54 72-60 16-124-1");
  shape(c, "#1f2f5c55", "M1078 462q36-22 50-70l10 4q-8 40 4 74-34 0-64-8");
  glow(c, { x: 1138, y: 392 }, 30, "#ffb06a99", "#ffb06a00");
  line(c, "#ffd9d077", 6, "M1138 386q-6-12 10-16t22-10");
  plant(c, props.palm, [1052, 474, -0.9], [1072, 460, 0.8], [1212, 480, 0.95], [1196, 466, -0.75]);
  plant(c, props.hut, [1222, 528, 0.8]);
}
