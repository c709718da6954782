#!/bin/sh
# One element of a Slurm array. The arguments are the number of shares, then those of `vfx job run`.
shares=$1
shift
exec vfx job run --shard "$SLURM_ARRAY_TASK_ID/$shares" "$@"
