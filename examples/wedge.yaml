# A wedge: runs one Houdini simulation for each pair of settings, to compare them side by side.
specificationVersion: jobtemplate-2023-09
extensions: [EXPR]
name: Wedge {{ path(RawParam.Scene.replace('\\', '/')).stem }}

parameterDefinitions:
  - { name: Scene, type: PATH, objectType: FILE, dataFlow: IN, default: splash.hip }
  - name: Viscosities
    type: LIST[FLOAT]
    default: [0.5, 2.0, 8.0]
    minLength: 1
    item: { minValue: 0 }
  - name: Seeds
    type: INT
    description: How many times to run each setting.
    default: 2
    minValue: 1

jobEnvironments:
  - name: Project
    variables:
      JOB: "{{ Param.Scene.parent }}"

steps:
  - name: Simulate
    parameterSpace:
      taskParameterDefinitions:
        - { name: Viscosity, type: FLOAT, range: "{{ Param.Viscosities }}" }
        - { name: Quality, type: STRING, range: [draft, final] }
        - { name: Substeps, type: INT, range: [1, 4] }
        - { name: Seed, type: INT, range: "1-{{ Param.Seeds }}" }
      # Brackets pair values off: draft has 1 substep, and final has 4.
      combination: Viscosity * (Quality, Substeps) * Seed
    script:
      let:
        - label = [Task.Param.Quality, string(Task.Param.Viscosity), string(Task.Param.Seed)].join('_')
      actions:
        onRun:
          command: hython
          args: ["{{ Task.File.Simulate }}"]
          timeout: 14400
      embeddedFiles:
        - name: Simulate
          type: TEXT
          filename: simulate.py
          data: |
            hou.hipFile.load({{ repr_py(Param.Scene) }})
            hou.node("/obj/splash/CONTROLS").setParms({
                "viscosity": {{ Task.Param.Viscosity }},
                "substeps": {{ Task.Param.Substeps }},
                "seed": {{ Task.Param.Seed }},
                "label": {{ repr_py(label) }},
            })
            hou.node("/out/cache").render()
