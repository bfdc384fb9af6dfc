"""Prints the start timecode that bmx reads in each file."""

import sys

from mxfuse import open_mxf

for path in sys.argv[1:]:
    with open(path, "rb") as file, open_mxf(file) as clip:
        start = clip.start_timecode
        separator = ";" if start.drop_frame else ":"
        print(f"{start.hour:02}:{start.minute:02}:{start.second:02}{separator}{start.frame:02}")
