"""Python's values as the text that the library parses by a property's type."""

import json
from datetime import date, time
from fractions import Fraction
from uuid import UUID

from ._native import Set


def to_text(value: object) -> str:
    match value:
        case str():
            return value
        case bool() | int() | float() | list() | tuple() | dict():
            return json.dumps(value, default=to_text, ensure_ascii=False)
        case bytes():
            return value.hex()
        case Fraction():
            return f"{value.numerator}/{value.denominator}"
        case date() | time():
            return value.isoformat()
        case UUID():
            return value.urn
        case Set():
            return str(value["InstanceID"])
    raise TypeError(f"no property takes a {type(value).__name__}")
