# A job bundle: renders a Nuke script in chunks, and then makes a movie of the frames.
specificationVersion: jobtemplate-2023-09
extensions: [EXPR, FEATURE_BUNDLE_1, TASK_CHUNKING]
name: Comp {{ Param.Shot }}

parameterDefinitions:
  - name: Shot
    type: STRING
    description: The name of the shot, which the frames and the movie take.
  - name: Script
    type: PATH
    objectType: FILE
    dataFlow: IN
    description: The Nuke script. Its Write node must be called Write1.
  - name: Frames
    type: RANGE_EXPR
  - name: ChunkSize
    type: INT
    default: 10
    minValue: 1
  - name: OutputDir
    type: PATH
    objectType: DIRECTORY
    dataFlow: OUT
    default: renders
  # A default is joined to the bundle's folder, and dataFlow has the farm send what is there.
  - name: Scripts
    type: PATH
    objectType: DIRECTORY
    dataFlow: IN
    default: scripts
    userInterface: { control: HIDDEN }

steps:
  - name: Render
    parameterSpace:
      taskParameterDefinitions:
        - name: Chunk
          type: CHUNK[INT]
          range: "{{ Param.Frames }}"
          chunks:
            defaultTaskCount: "{{ Param.ChunkSize }}"
            rangeConstraint: CONTIGUOUS
    script:
      actions:
        onRun:
          command: nuke
          args: [-t, "{{ Param.Scripts / 'render.py' }}", "{{ Task.File.Settings }}"]
      embeddedFiles:
        - name: Settings
          type: TEXT
          filename: settings.json
          data: |
            {
              "script": {{ repr_json(Param.Script) }},
              "output": {{ repr_json(Param.OutputDir / (Param.Shot + '.####.png')) }},
              "first": {{ min(Task.Param.Chunk) }},
              "last": {{ max(Task.Param.Chunk) }}
            }

  - name: Movie
    dependencies:
      - dependsOn: Render
    bash:
      script: |
        set -euo pipefail
        cd {{ repr_sh(Param.OutputDir) }}
        ffmpeg -y -framerate 24 -pattern_type glob -i {{ repr_sh(Param.Shot + '.*.png') }} \
          -pix_fmt yuv420p {{ repr_sh('./' + Param.Shot + '.mp4') }}
