// Renders the real player and its worker offline, for tests/browser/test_music.py.
import { MusicPlayer } from "../../frontend/src/play/audio/music-player";
import { scatter } from "../../frontend/src/play/scene/geometry";

const RATE_HZ = 44100;

// Rendering outruns the worker, so it stops each second until every order has been met.
let unmet = 0;
window.Worker = class extends Worker {
  constructor(address) {
    super(address);
    this.addEventListener("message", () => unmet--);
  }
  postMessage(order) {
    unmet++;
    super.postMessage(order);
  }
};
async function allMet() {
  do await new Promise((go) => setTimeout(go));
  while (unmet);
}

// Each step is a whole second, a method of the player, and its argument. Return base 64 of floats.
window.renderMusic = async (lengthS, steps) => {
  Math.random = scatter(7);
  const audio = new OfflineAudioContext(1, lengthS * RATE_HZ, RATE_HZ);
  const player = new MusicPlayer(audio);
  for (let second = 0; second < lengthS; second++)
    audio.suspend(second).then(async () => {
      for (const [atS, method, value] of steps) if (atS === second) player[method](value);
      await allMet();
      audio.resume();
    });
  const samples = (await audio.startRendering()).getChannelData(0);
  const reader = new FileReader();
  reader.readAsDataURL(new Blob([samples]));
  await new Promise((go) => (reader.onload = go));
  return reader.result.split(",")[1];
};
