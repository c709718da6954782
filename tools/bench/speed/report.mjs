export function duration(nanoseconds) {
  const [size, unit] = [
    [1e9, "s"],
    [1e6, "ms"],
    [1e3, "µs"],
  ].find(([size]) => nanoseconds >= size) ?? [1, "ns"];
  return `${Number((nanoseconds / size).toPrecision(3))} ${unit}`;
}

export const times = (ratio) => `${Number(ratio.toPrecision(ratio < 10 ? 2 : 3))}×`;

export const detail = (...cells) =>
  console.log(
    `    ${cells
      .map((cell) => cell.padEnd(24))
      .join("")
      .trimEnd()}`,
  );

function verdict(work, peer, ratio, says, isMet) {
  if (Number.isNaN(ratio))
    console.log(`${work}: ${peer} is absent; tools/bench/peers/setup.sh installs it`);
  else console.log(`${work}: ${says} ${peer} (${isMet ? "met" : "MISSED"})`);
}

/** `ratio` is the peer's time over ours, and NaN if the peer is absent. */
export const fasterThan = (work, peer, ratio, target) =>
  verdict(work, peer, ratio, `${times(ratio)} as fast (target ${target}×) as`, ratio >= target);

/** `ratio` is our time over the peer's. */
export const within = (work, peer, ratio, target) =>
  verdict(
    work,
    peer,
    ratio,
    `${times(ratio)} the time (target ${target}× at most) of`,
    ratio <= target,
  );
