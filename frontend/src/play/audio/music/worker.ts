/** The worker's entry point. It makes the sound, so that the page's own thread need not. */
import { scatter } from "../../scene/geometry";
import { CHUNK_S, type Delivery, type Order } from "./chunks";
import { RATE_HZ, type Samples } from "./signal";
import { Soundscape } from "./soundscape";
import { windLoop } from "./weather";

/** A browser resamples each chunk by itself, so chunks that only touched would click. */
const OVERLAP = 240;

let soundscape: Soundscape | null = null;
let tail: Samples = new Float32Array(OVERLAP);

function nextChunk(playing: Soundscape): Samples {
  const length = CHUNK_S * RATE_HZ;
  const chunk = new Float32Array(OVERLAP + length);
  chunk.set(tail);
  chunk.set(playing.next(length), OVERLAP);
  tail = chunk.slice(length);
  for (let n = 0; n < OVERLAP; n++) {
    chunk[n] = (chunk[n] as number) * (n / OVERLAP);
    chunk[length + n] = (chunk[length + n] as number) * (1 - n / OVERLAP);
  }
  return chunk;
}

function samplesFor({ sound, seed }: Order): Samples {
  if (sound === "wind") return windLoop(scatter(seed));
  if (soundscape?.course !== sound) {
    soundscape = new Soundscape(sound, seed);
    tail.fill(0);
  }
  return nextChunk(soundscape);
}

addEventListener("message", ({ data }: MessageEvent<Order>) => {
  const delivery: Delivery = { ticket: data.ticket, samples: samplesFor(data) };
  postMessage(delivery, { transfer: [delivery.samples.buffer] });
});
