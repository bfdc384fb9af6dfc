"""Prints what bmx reads in a file: its duration, then each track's digest from each position on."""

import hashlib
import sys

from mxfuse import open_mxf

for start in map(int, sys.argv[2:]):
    with open(sys.argv[1], "rb") as file, open_mxf(file) as clip:
        digests = [hashlib.md5() for _ in clip.tracks]
        clip.select(clip.tracks)
        clip.seek(start)
        for package in clip.read(count=clip.duration - start):
            for frame in package.frames:
                digests[frame.track_index].update(frame.data)
        print(clip.duration, *(digest.hexdigest() for digest in digests))
