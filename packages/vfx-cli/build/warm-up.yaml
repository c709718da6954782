# Uses the common parts of the schema and of YAML, so that their code is in the cache.
specificationVersion: jobtemplate-2023-09
extensions: [EXPR, FEATURE_BUNDLE_1]
name: Warm {{ path(RawParam.Scene).stem }}
description: >
  Folded text.
parameterDefinitions:
  - name: Scene
    type: PATH
    objectType: FILE
    dataFlow: IN
    default: a.blend
    userInterface: { label: "Scene", groupLabel: Files }
  - { name: Frames, type: RANGE_EXPR, default: 1-10 }
  - { name: Mode, type: STRING, default: a, allowedValues: [a, b] }
  - { name: Size, type: INT, default: 2, minValue: 1 }
  - { name: Draft, type: BOOL, default: false }
jobEnvironments:
  - name: Show
    variables:
      SHOW: "{{ Param.Mode }}"
steps:
  - name: First
    hostRequirements:
      attributes:
        - { name: attr.worker.os.family, anyOf: [linux] }
    parameterSpace:
      taskParameterDefinitions:
        - name: Frame
          type: INT
          range: "{{ Param.Frames }}"
    script:
      let:
        - last = min(Task.Param.Frame + Param.Size * 2, 10)
      embeddedFiles:
        - name: Run
          type: TEXT
          data: |
            echo {{ repr_sh(Param.Scene.parent / 'a') }} {{ last }}
      actions:
        onRun:
          command: bash
          args:
            - "{{ Task.File.Run }}"
            - "{{ ['-q', string(last)] if Param.Draft and last > 1 else null }}"
  - name: Second
    dependencies:
      - dependsOn: First
    bash:
      script: echo {{ [n for n in range(Param.Size)][0] }}
