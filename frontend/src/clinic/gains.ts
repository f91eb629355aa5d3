/** Fills in each exercise's gain since the start, which a long record takes a moment to give. */
export async function showGains(root: HTMLElement): Promise<void> {
  const response = await fetch(root.dataset.gains ?? "").catch(() => null);
  const gains: Record<string, string> = response?.ok ? await response.json() : {};
  for (const place of document.querySelectorAll<HTMLElement>("[data-gain]")) {
    place.textContent = gains[place.dataset.gain ?? ""] ?? "not loaded; reload the page";
  }
}
