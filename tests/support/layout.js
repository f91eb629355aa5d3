// Measures the play page as it stands, and lists all that overlaps, is cut off or overflows.
window.measure = () => {
  const SLACK_PX = 1;
  const HOLDERS = "button, li, td, th, .card, .plaque, .caption, .badge, .sound-blocked, .note";
  const SOLIDS = `${HOLDERS}, svg, img, canvas.coach, .meter, .sit-now, .emergency`;
  const problems = [];
  const nameOf = (element) =>
    `${element.localName}.${element.getAttribute("class") ?? ""} "${element.textContent.slice(0, 24)}"`;
  const holds = (outer, inner) =>
    inner.left >= outer.left - SLACK_PX && inner.right <= outer.right + SLACK_PX &&
    inner.top >= outer.top - SLACK_PX && inner.bottom <= outer.bottom + SLACK_PX;
  const meet = (a, b) =>
    Math.min(a.right, b.right) - Math.max(a.left, b.left) > SLACK_PX &&
    Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > SLACK_PX;
  const main = document.querySelector("main");
  const all = (selector) => [...main.querySelectorAll(selector)];

  for (const animation of document.getAnimations()) animation.finish();
  // These lie over others by design: a label on a photo, a bar's signs, the ring round a number.
  const isOverlay = (element) =>
    element.closest("figure .badge, .marked > b, .sign.over, .sign.gold, .countdown > svg");
  const things = all(SOLIDS)
    .filter((element) => !isOverlay(element))
    .map((element) => ({ element, holder: element.parentElement, box: element.getBoundingClientRect() }))
    .filter(({ box }) => box.width > 0);

  let smallestPx = Infinity;
  const range = new Range();
  const walker = document.createTreeWalker(main, NodeFilter.SHOW_TEXT);
  for (let node = walker.nextNode(); node; node = walker.nextNode()) {
    const element = node.parentElement;
    if (!node.data.trim() || element.closest(".unseen")) continue;
    range.selectNodeContents(node);
    const lines = [...range.getClientRects()].filter(({ width }) => width > 0);
    if (!lines.length) continue;
    const scale = element.getScreenCTM?.().a ?? 1;
    smallestPx = Math.min(smallestPx, scale * Number.parseFloat(getComputedStyle(element).fontSize));
    for (const word of lines.length > 1 ? node.data.matchAll(/[\p{L}\d]+/gu) : []) {
      range.setStart(node, word.index);
      range.setEnd(node, word.index + word[0].length);
      if (range.getClientRects().length > 1) problems.push(`"${word[0]}" is split`);
    }
    // A font's own box has empty room above and below its letters.
    for (const { left, right, top, bottom, height } of isOverlay(element) ? [] : lines) {
      const box = { left, right, top: top + 0.2 * height, bottom: bottom - 0.15 * height };
      things.push({ element, holder: element, box, isText: true });
    }
  }

  const screen = { left: 0, top: 0, right: innerWidth, bottom: innerHeight };
  things.forEach((one, n) => {
    const holder = one.holder.closest(HOLDERS);
    if (!holds(screen, one.box)) problems.push(`${nameOf(one.element)} is off the screen`);
    else if (holder && !holds(holder.getBoundingClientRect(), one.box))
      problems.push(`${nameOf(one.element)} overflows ${nameOf(holder)}`);
    for (const other of things.slice(n + 1)) {
      if (!meet(one.box, other.box)) continue;
      if (!one.isText && one.element.contains(other.element)) continue;
      problems.push(`${nameOf(one.element)} overlaps ${nameOf(other.element)}`);
    }
  });
  for (const element of [document.documentElement, ...all(".sheet")]) {
    if (element.scrollHeight > element.clientHeight || element.scrollWidth > element.clientWidth)
      problems.push(`${nameOf(element)} scrolls`);
  }

  const boxesOf = (selector) => all(selector).map((each) => each.getBoundingClientRect());
  const vital = boxesOf(".hud > :not(.side, .guest, .new-trophy), .hud:not(.with-extra) .coach");
  return {
    problems,
    smallestPx,
    words: main.innerText.split(/\s+/).filter(Boolean),
    barsPx: boxesOf(".track").map(({ height }) => height),
    coachPx: boxesOf(".hud .coach").map(({ height }) => height),
    vitalFromPx: Math.min(innerWidth, ...vital.map(({ left }) => left)),
    vitalToPx: Math.max(0, ...vital.map(({ right }) => right)),
    asksForTouch: all("[data-sound-blocked]").length > 0,
  };
};
