# Renders a spinning cube with Blender, which must be on the PATH. The scene is built once for each
# session, so this bundle needs no .blend file.
specificationVersion: jobtemplate-2023-09
name: Spinning cube

parameterDefinitions:
  - name: Frames
    type: STRING
    default: 1-4
    description: The frames to render, such as 1-24 or 2,4.
  - name: Output
    type: PATH
    objectType: DIRECTORY
    dataFlow: OUT
    description: The folder for cube.0001.png and the frames after it.
  - name: SceneScript
    type: PATH
    objectType: FILE
    dataFlow: IN
    default: scene.py
    description: The Python script that builds the scene.

steps:
  - name: Render
    stepEnvironments:
      - name: Scene
        script:
          actions:
            onEnter:
              command: blender
              args:
                - --background
                - --factory-startup
                # Without this, Blender exits with 0 when the script fails.
                - --python-exit-code
                - "1"
                - --python
                - "{{Param.SceneScript}}"
                - --
                - "{{Session.WorkingDirectory}}/cube.blend"
    parameterSpace:
      taskParameterDefinitions:
        - name: Frame
          type: INT
          range: "{{Param.Frames}}"
    script:
      actions:
        onRun:
          command: blender
          args:
            - --background
            - --factory-startup
            - "{{Session.WorkingDirectory}}/cube.blend"
            - --render-output
            - "{{Param.Output}}/cube.####.png"
            - --render-frame
            - "{{Task.Param.Frame}}"
