/** A face for a rating, from ease at a `share` of 0 to the most at 1. */
export function Face({ kind, share }: { kind: "effort" | "pain"; share: number }) {
  const smile = 13 - (kind === "pain" ? 26 : 20) * share;
  const brow = 5 * share;
  const shut = share > 0.7;
  const drops = kind === "effort" ? Math.floor(share * 3.4) : 0;
  return (
    <svg class="face" viewBox="0 0 64 64" aria-hidden="true">
      <circle cx="32" cy="32" r="29" fill={`hsl(${75 - 62 * share} 90% 74%)`} />
      <path d={`M20 ${44 - smile / 4}q12 ${smile} 24 0`} />
      {share > 0.3 && <path d={`M16 21l10 ${-brow}M48 21l-10 ${-brow}`} />}
      {shut ? (
        <path d="m18 26 7 3-7 3m28-6-7 3 7 3" />
      ) : (
        <path d="M23 27v3m18-3v3" stroke-width="5" />
      )}
      {["M55 14", "M8 18", "M57 33"].slice(0, drops).map((start) => (
        <path key={start} d={`${start}q6 10 0 10t0-10`} fill="#7cc4f2" stroke-width="1.5" />
      ))}
    </svg>
  );
}
