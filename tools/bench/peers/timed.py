"""Times one piece of work in a Python reference: timed.py NAME, with its input as JSON on stdin.

Prints the best time in nanoseconds, and the result in a form that ours can be compared with.
"""
import json
import sys
import timeit
from pathlib import Path


def group_clique(names):
    import clique

    def work():
        return clique.assemble(names, patterns=[clique.PATTERNS["frames"]])[0]

    return work, lambda groups: sorted(list(group) for group in groups)


def group_fileseq(names):
    import fileseq

    return lambda: fileseq.findSequencesInList(names), lambda found: sorted(map(list, found))


def parse_pathseq(text):
    import pathseq

    return lambda: pathseq.PurePathSequence(text), len


def parse_fileseq(text):
    import fileseq

    return lambda: fileseq.FileSequence(text), len


def expand_pathseq(text):
    sequence = parse_pathseq(text)[0]()
    return lambda: list(sequence), lambda paths: [str(path) for path in paths]


def expand_fileseq(text):
    sequence = parse_fileseq(text)[0]()
    return lambda: list(sequence), list


def resolve_tasks(job):
    import yaml
    from openjd import model

    def work():
        template = model.decode_job_template(
            template=yaml.safe_load(job["template"]), supported_extensions=["EXPR"]
        )
        values = model.preprocess_job_parameters(
            job_template=template,
            job_parameter_values=job["parameters"],
            job_template_dir=Path("/"),
            current_working_dir=Path("/"),
        )
        step = model.create_job(job_template=template, job_parameter_values=values).steps[0]
        symbols = model.SymbolTable()

        def define(prefix, parameters):
            for name, parameter in parameters.items():
                symbols[prefix + name] = parameter.value
                symbols.expr_types[prefix + name] = parameter.type.value

        define("Param.", values)
        action = step.script.actions.onRun
        commands = []
        for task in model.StepParameterSpaceIterator(space=step.parameterSpace):
            define("Task.Param.", task)
            commands.append([word.resolve(symtab=symbols) for word in [action.command, *action.args]])
        return commands

    return work, list


work, comparable = globals()[sys.argv[1]](json.load(sys.stdin))
timer = timeit.Timer(work)
started = timeit.default_timer()
result = work()
once = timeit.default_timer() - started
calls = max(1, int(0.02 / once))
best = once if once > 5 else min(timer.repeat(5, calls)) / calls
json.dump({"nanoseconds": best * 1e9, "result": comparable(result)}, sys.stdout)
