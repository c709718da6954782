"""Reads a schema and named templates as JSON, and prints the names of those that do not fit."""
import json
import sys

from jsonschema import Draft7Validator

schema, templates = json.load(sys.stdin)
Draft7Validator.check_schema(schema)
validator = Draft7Validator(schema)
print(json.dumps([name for name, template in templates if not validator.is_valid(template)]))
