# Renders one large frame with Arnold as a grid of tiles, and then joins them.
specificationVersion: jobtemplate-2023-09
extensions: [EXPR]
name: >-
  {{ path(RawParam.Scene.replace('\\', '/')).stem }} in {{ Param.Columns * Param.Rows }} tiles

parameterDefinitions:
  - { name: Scene, type: PATH, objectType: FILE, dataFlow: IN, default: poster.ass }
  - { name: OutputDir, type: PATH, objectType: DIRECTORY, dataFlow: OUT, default: renders }
  - { name: Width, type: INT, default: 7680, minValue: 64 }
  - { name: Height, type: INT, default: 4320, minValue: 64 }
  - { name: Columns, type: INT, default: 4, minValue: 1, maxValue: 32 }
  - { name: Rows, type: INT, default: 3, minValue: 1, maxValue: 32 }

steps:
  - name: Tiles
    hostRequirements:
      amounts:
        - { name: amount.worker.memory, min: 32768 }
    parameterSpace:
      taskParameterDefinitions:
        - { name: Row, type: INT, range: "0-{{ Param.Rows - 1 }}" }
        - { name: Column, type: INT, range: "0-{{ Param.Columns - 1 }}" }
      combination: Row * Column
    script:
      # Multiplying before dividing leaves no gap, whether or not the tiles divide the frame.
      let:
        - left = Param.Width * Task.Param.Column // Param.Columns
        - right = Param.Width * (Task.Param.Column + 1) // Param.Columns - 1
        - top = Param.Height * Task.Param.Row // Param.Rows
        - bottom = Param.Height * (Task.Param.Row + 1) // Param.Rows - 1
        - tile = Task.Param.Row * Param.Columns + Task.Param.Column
      actions:
        onRun:
          command: kick
          args:
            - -dw
            - -i
            - "{{ Param.Scene }}"
            - -r
            - "{{ [Param.Width, Param.Height] }}"
            - -rg
            - "{{ [left, top, right, bottom] }}"
            - -o
            - "{{ Param.OutputDir / ('tile_' + zfill(tile, 4) + '.exr') }}"

  - name: Join
    dependencies:
      - dependsOn: Tiles
    script:
      let:
        - >-
          tiles = [
            string(Param.OutputDir / ('tile_' + zfill(tile, 4) + '.exr'))
            for tile in range(Param.Rows * Param.Columns)
          ]
      actions:
        onRun:
          command: oiiotool
          args:
            - "{{ tiles[0] }}"
            - "{{ flatten([[tile, '--add'] for tile in tiles[1:]]) }}"
            - -o
            - "{{ Param.OutputDir / (Param.Scene.stem + '.exr') }}"
