# Renders a Blender scene, one frame to a task.
specificationVersion: jobtemplate-2023-09
extensions: [EXPR]
# A job's name is made with POSIX paths on every machine, so a Windows path needs slashes first.
name: Render {{ path(RawParam.Scene.replace('\\', '/')).stem }}

parameterDefinitions:
  - name: Scene
    type: PATH
    objectType: FILE
    dataFlow: IN
    description: The Blender file to render.
    default: sh010.blend
  - name: Frames
    type: RANGE_EXPR
    description: Frames such as 1001-1100 or 1001,1010-1100:10.
    default: 1001-1100
  - name: Draft
    type: BOOL
    description: Render with EEVEE, not with the scene's own engine.
    default: false

steps:
  - name: Render
    parameterSpace:
      taskParameterDefinitions:
        - name: Frame
          type: INT
          range: "{{ Param.Frames }}"
    script:
      actions:
        onRun:
          command: blender
          args:
            - --background
            - "{{ Param.Scene }}"
            # A list gives several arguments, and null gives none.
            - "{{ ['--engine', 'BLENDER_EEVEE'] if Param.Draft else null }}"
            - --render-frame
            - "{{ Task.Param.Frame }}"
