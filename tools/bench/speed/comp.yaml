specificationVersion: jobtemplate-2023-09
extensions: [EXPR]
name: Comp {{ Param.Shot }}
parameterDefinitions:
  - { name: Shot, type: STRING, default: s120 }
  - { name: Script, type: PATH }
  - { name: OutputDir, type: PATH }
  - { name: Frames, type: STRING }
  - { name: Threads, type: INT, default: 8, minValue: 1 }
steps:
  - name: Comp
    parameterSpace:
      taskParameterDefinitions:
        - { name: Frame, type: INT, range: "{{ Param.Frames }}" }
    script:
      actions:
        onRun:
          command: nuke
          args:
            - -m
            - "{{ Param.Threads }}"
            - -F
            - "{{ Task.Param.Frame }}"
            - -x
            - "{{ Param.Script }}"
            - "{{ Param.OutputDir / (Param.Shot + '.' + zfill(Task.Param.Frame, 6) + '.exr') }}"
