"""What do we hold, and what is broken? It needs the extra `survey`.

`listing` finds the files, `row` examines one, `cluster` has Dask do that for many, and `store`
keeps the rows. `run` joins them.
"""

from .run import Outcome, survey
from .schema import SCHEMA

__all__ = ["SCHEMA", "Outcome", "survey"]
