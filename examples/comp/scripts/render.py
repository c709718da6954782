"""Renders one chunk of frames. Nuke runs this with the path of the task's settings."""
import json
import sys

import nuke

with open(sys.argv[1], encoding="utf-8") as file:
    settings = json.load(file)

nuke.scriptOpen(settings["script"])
write = nuke.toNode("Write1")
# Nuke takes a backslash in a path for an escape.
write["file"].setValue(settings["output"].replace("\\", "/"))
write["file_type"].setValue("png")
nuke.execute(write, settings["first"], settings["last"])
