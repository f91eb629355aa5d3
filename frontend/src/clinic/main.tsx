import { render } from "preact";
import { Assessment } from "./assessment";
import { showGains } from "./gains";
import { Import } from "./import";
import { Live } from "./live";
import { Placement } from "./placement/page";
import { SavedPhoto } from "./placement/photo";
import { drawProgress } from "./progress-charts";
import { drawRecovery } from "./recovery-charts";
import { showRepetition } from "./repetition";
import { Setup } from "./setup";

const each = (selector: string, work: (element: HTMLElement) => void) =>
  document.querySelectorAll<HTMLElement>(selector).forEach(work);

each("[data-chart]", drawProgress);
each("[data-recovery]", drawRecovery);
each("[data-gains]", showGains);
each("[data-signal]", showRepetition);
each("[data-live]", (root) => {
  const { live = "", csrf = "" } = root.dataset;
  render(<Live address={live} csrf={csrf} />, root);
});
each("[data-assess]", (root) => {
  const { assess = "", csrf = "", side = "" } = root.dataset;
  render(<Assessment address={assess} csrf={csrf} weakSide={side} />, root);
});
const settingsOf = (root: HTMLElement) => ({
  address: root.dataset.address,
  csrf: root.dataset.csrf,
  ...JSON.parse(root.dataset.settings ?? "{}"),
});
each("[data-import]", (root) => render(<Import {...settingsOf(root)} />, root));
each("[data-placement]", (root) => render(<Placement {...settingsOf(root)} />, root));
each("[data-photo]", (root) => render(<SavedPhoto {...settingsOf(root)} />, root));
each("[data-setup]", (root) => render(<Setup {...settingsOf(root)} />, root));
each("[data-ask]", (form) =>
  form.addEventListener("submit", (event) => confirm(form.dataset.ask) || event.preventDefault()),
);
each("[data-copy]", (button) =>
  button.addEventListener("click", async () => {
    const input = document.getElementById(button.dataset.copy ?? "") as HTMLInputElement;
    input.select();
    await navigator.clipboard?.writeText(input.value);
    button.textContent = navigator.clipboard ? "Copied" : "Press Ctrl+C to copy";
  }),
);
