"""`python -m mxf_toolkit survey`"""

import argparse
import sys

from . import Error
from ._choices import ALGORITHMS


def positive(text: str) -> int:
    if int(text) < 1:
        raise ValueError(text)
    return int(text)


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(prog="python -m mxf_toolkit")
    about = "write a row of Parquet for each MXF file that is new or changed"
    commands = parser.add_subparsers(required=True)
    add = commands.add_parser("survey", help=about, description=about).add_argument
    add("sources", nargs="+", metavar="SOURCE", help="a folder, a file, a prefix or a URL")
    add("-o", "--output", required=True, metavar="DIR", help="the folder of the Parquet files")
    add("--scheduler", metavar="ADDRESS", help="a Dask scheduler [default: a local cluster]")
    add("--workers", type=positive, metavar="N", help="local processes [default: one a core]")
    add("--validate", action="store_true", help="validate each file too")
    add(
        "--checksum",
        nargs="?",
        const="md5",
        choices=ALGORITHMS,
        help="make a digest of each track too [default: md5]",
    )
    add("--registers", action="append", default=[], metavar="DIR", help="more registers")
    add("--prune", action="store_true", help="remove the rows of files that are gone")
    add("--quiet", action="store_false", dest="progress", help="show no progress")
    return parser.parse_args()


def complain(message: object) -> None:
    print(f"mxf_toolkit: {message}", file=sys.stderr)


def main() -> int:
    arguments = parse_arguments()
    try:
        from .survey import survey
    except ModuleNotFoundError as error:
        complain(f"{error}; install the package with its extra, as mxf-toolkit[survey]")
        return 2
    try:
        outcome = survey(**vars(arguments))
    except (Error, OSError) as error:
        complain(error)
        return 2
    except KeyboardInterrupt:
        complain("stopped; run it again to go on")
        return 130
    for fault in outcome.unlisted:
        complain(fault)
    print(outcome)
    return 2 if outcome.unlisted else 0


if __name__ == "__main__":
    sys.exit(main())
