// Runs in the play page before its own script, and notes what happens to the first slider.
window.probe = { arrived: [], drawn: [] };

window.WebSocket = class extends WebSocket {
  constructor(...given) {
    super(...given);
    this.addEventListener("message", ({ data }) => {
      const now = performance.now();
      const { type, values } = JSON.parse(data);
      if (type === "levels" && values.length) probe.arrived.push([now, values[0]]);
    });
  }
};

// A message posted during a frame arrives once that frame has been laid out and painted.
const { port1, port2 } = new MessageChannel();
port2.onmessage = ({ data }) => probe.drawn.push([performance.now(), data]);

new MutationObserver((changes) => {
  const fill = document.querySelector(".slider .fill");
  if (!changes.some(({ target }) => target === fill)) return;
  port1.postMessage(1 - Number.parseFloat(fill.style.transform.split("(")[1]) / 100);
}).observe(document, { subtree: true, attributeFilter: ["style"] });
