# Renders frames in chunks, so that the scene is loaded once for several of them,
# and then makes a movie for review.
specificationVersion: jobtemplate-2023-09
extensions: [EXPR, FEATURE_BUNDLE_1, TASK_CHUNKING]
name: Render {{ path(RawParam.Scene.replace('\\', '/')).stem }} in chunks

parameterDefinitions:
  - name: Scene
    type: PATH
    objectType: FILE
    dataFlow: IN
    default: sh010.blend
    userInterface:
      control: CHOOSE_INPUT_FILE
      groupLabel: Files
      fileFilters:
        - { label: Blender scenes, patterns: ["*.blend"] }
  - name: OutputDir
    type: PATH
    objectType: DIRECTORY
    dataFlow: OUT
    default: renders
    userInterface: { label: Output folder, groupLabel: Files }
  - name: Frames
    type: RANGE_EXPR
    description: Frames such as 1001-1100, or only the missing ones, such as 1004,1020-1026.
    default: 1001-1100
  - name: ChunkSize
    type: INT
    description: The most frames that one task renders.
    default: 10
    minValue: 1
    userInterface: { label: Frames to a task }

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
      let:
        - output = Param.OutputDir / (Param.Scene.stem + '.####')
      actions:
        onRun:
          command: blender
          args:
            - --background
            - "{{ Param.Scene }}"
            - --render-output
            - "{{ output }}"
            - --render-format
            - PNG
            - --frame-start
            - "{{ min(Task.Param.Chunk) }}"
            - --frame-end
            - "{{ max(Task.Param.Chunk) }}"
            - --render-anim

  - name: Review
    dependencies:
      - dependsOn: Render
    bash:
      let:
        - stem = Param.Scene.stem
      script: |
        set -euo pipefail
        cd {{ repr_sh(Param.OutputDir) }}
        ffmpeg -y -framerate 24 -pattern_type glob -i {{ repr_sh(stem + '.*.png') }} \
          -pix_fmt yuv420p {{ repr_sh('./' + stem + '.mp4') }}
