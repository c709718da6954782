# An environment that runs the rest of a job inside a container. Attach it with --env.
specificationVersion: environment-2023-09
extensions: [EXPR, WRAP_ACTIONS]

parameterDefinitions:
  - { name: Image, type: STRING, default: /images/render.sif }

environment:
  name: Container
  script:
    actions:
      # The three hooks come together, and here they do the same. Apptainer passes variables on.
      onWrapEnvEnter: &inside
        command: apptainer
        args:
          - exec
          - "{{ Param.Image }}"
          - "{{ WrappedAction.Command }}"
          - "{{ WrappedAction.Args }}"
      onWrapTaskRun: *inside
      onWrapEnvExit: *inside
