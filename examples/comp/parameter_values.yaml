parameterValues:
  - name: Shot
    value: sh010
  - name: Script
    value: /show/sh010/comp/sh010_v003.nk
  - name: Frames
    value: 1001-1012
  - name: OutputDir
    value: /show/sh010/comp/renders
  - name: deadline:priority
    value: 60
