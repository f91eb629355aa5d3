/** A few numbers, each over its name. */
export function Numbers({ items }: { items: [name: string, value: string | number][] }) {
  return (
    <dl class="numbers">
      {items.map(([name, value]) => (
        <div key={name}>
          <dt>{name}</dt>
          <dd>{value}</dd>
        </div>
      ))}
    </dl>
  );
}
