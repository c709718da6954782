# What the Nuke script reads, which no parameter names.
assetReferences:
  inputs:
    directories:
      - /show/sh010/plates
    filenames:
      - /show/luts/show.cube
