"""Makes the cube of Blender's factory scene spin, and saves the scene to the last argument."""

import math
import sys

import bpy

scene = bpy.context.scene
scene.render.resolution_x = 160
scene.render.resolution_y = 90
scene.render.image_settings.file_format = "PNG"

# Cycles needs no display. Some builds of Blender have no denoiser.
scene.render.engine = "CYCLES"
scene.cycles.samples = 4
scene.cycles.use_denoising = False

cube = bpy.data.objects["Cube"]
for frame in range(1, 25):
    cube.rotation_euler.z = math.radians(90) * (frame - 1) / 24
    cube.keyframe_insert("rotation_euler", frame=frame)

bpy.ops.wm.save_as_mainfile(filepath=sys.argv[-1])
