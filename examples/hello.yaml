# A job that needs only Node. Try it with: vfx job run examples/hello.yaml
specificationVersion: jobtemplate-2023-09
extensions: [FEATURE_BUNDLE_1]
name: Hello

parameterDefinitions:
  - name: Frames
    type: STRING
    default: 1-2

steps:
  - name: Greet
    parameterSpace:
      taskParameterDefinitions:
        - name: Frame
          type: INT
          range: "{{Param.Frames}}"
    node:
      args: ["{{Task.Param.Frame}}"]
      script: |
        console.log(`Hello from frame ${process.argv[2]}`);
