import type { Mark } from "./messages";

interface Props {
  address: string;
  alt: string;
  marks: (Pick<Mark, "x" | "y"> & { text: string | number; look?: string })[];
}

/** A photo of the leg, with a label on each site. */
export const MarkedPhoto = ({ address, alt, marks }: Props) => (
  <span class="marked">
    <img src={address} alt={alt} draggable={false} />
    {marks.map(({ x, y, text, look = "" }) => (
      <b key={text} class={look} style={{ left: `${100 * x}%`, top: `${100 * y}%` }}>
        {text}
      </b>
    ))}
  </span>
);
