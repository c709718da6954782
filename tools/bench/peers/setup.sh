#!/bin/sh
# Installs the reference implementations that `npm run bench` compares with.
# It needs Python 3.11, and a nightly or 1.97+ Rust. They go to $BENCH_PEERS, outside the checkout.
set -eu
here=$(cd "$(dirname "$0")" && pwd)
target=${BENCH_PEERS:-${TMPDIR:-/tmp}/vfx-bench-peers}

# Two environments, since this openjd-cli pins an older openjd-model.
python3 -m venv "$target/libraries"
"$target/libraries/bin/pip" install --quiet \
  openjd-model==0.14.0 pathseq==1.0.0.post0 fileseq==3.4.0 clique==2.0.0
python3 -m venv "$target/cli"
"$target/cli/bin/pip" install --quiet openjd-cli==0.8.0

mkdir -p "$target/crate"
cp -R "$here/rust/." "$target/crate"
install="install --quiet --path $target/crate --root $target"
if ! cargo $install 2>/dev/null; then
  # Before Rust 1.97 the crate uses one feature that only a nightly compiler offers.
  RUSTFLAGS='-Zcrate-attr=feature(uint_bit_width) -Awarnings' cargo +nightly $install --ignore-rust-version
fi
echo "Installed in $target"
