"""Compresses a module for static/js/unpack.js, so that its size does not depend on the host."""

from __future__ import annotations

import lzma
import re
import struct

# The operands of instructions that use a local, and of those that use memory. The patterns need
# not find where instructions really begin: unpacking makes the same mistakes, and undoes them.
NUMBER = rb"[\x80-\xff]*[\0-\x7f]?"
OPERANDS = re.compile(
    rb"([\x20-\x22])(%s)|([\x28-\x3e].?)(%s)" % (NUMBER, NUMBER), re.DOTALL
)


def dealt(contents: bytes, code: range) -> bytes:
    """Moves those operands into two runs at the end, where they compress better."""
    locals_, offsets = bytearray(), bytearray()

    def take(match: re.Match[bytes]) -> bytes:
        locals_.extend(match[2] or b"")
        offsets.extend(match[4] or b"")
        return match[1] or match[3]

    rest = OPERANDS.sub(take, contents[code.start : code.stop])
    rest = contents[: code.start] + rest + contents[code.stop :]
    header = struct.pack("<4I", code.start, code.stop, len(rest), len(locals_))
    return header + rest + locals_ + offsets


def packed(contents: bytes, code: range) -> bytes:
    """As `xz --format=lzma` would, but with the length in the header."""
    plain = dealt(contents, code)
    settings = {"id": lzma.FILTER_LZMA1, "lc": 4, "lp": 0, "pb": 0, "nice_len": 273}
    stream = lzma.compress(plain, lzma.FORMAT_ALONE, filters=[settings])
    return stream[:5] + struct.pack("<Q", len(plain)) + stream[13:]
