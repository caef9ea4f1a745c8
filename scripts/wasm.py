"""Reads and writes as much of WebAssembly's binary format as cutting a module in two needs."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import TypeVar

T = TypeVar("T")

HEADER = b"\0asm\1\0\0\0"
CUSTOM, TYPES, IMPORTS, FUNCTIONS, TABLES, MEMORIES, GLOBALS, EXPORTS = range(8)
ELEMENTS, CODE, DATA = 9, 10, 11
FUNCTION, TABLE, MEMORY, GLOBAL = range(4)
END, BR_TABLE, CALL, CALL_INDIRECT = 0x0B, 0x0E, 0x10, 0x11
LOCAL_GET, I32_CONST, F32_CONST, F64_CONST, PREFIX = 0x20, 0x41, 0x43, 0x44, 0xFC
FUNCREF = 0x70

# How many numbers follow each instruction. Any other instruction is refused, since it might
# name a function, a segment or a tag.
OPERANDS = {
    **dict.fromkeys([0x00, 0x01, 0x05, END, 0x0F, 0x1A, 0x1B, *range(0x45, 0xC5), 0xD1], 0),
    **dict.fromkeys([0x02, 0x03, 0x04, 0x0C, 0x0D, *range(0x20, 0x27), *range(0x3F, 0x43), 0xD0], 1),
    **dict.fromkeys([CALL_INDIRECT, 0x1C, *range(0x28, 0x3F)], 2),
}  # fmt: skip
PREFIXED_OPERANDS = dict.fromkeys(range(8), 0) | {10: 2, 11: 1, 15: 1, 16: 1, 17: 1}


class Reader:
    def __init__(self, data: bytes) -> None:
        self.data, self.place = data, 0

    def has_more(self) -> bool:
        return self.place < len(self.data)

    def byte(self) -> int:
        self.place += 1
        return self.data[self.place - 1]

    def number(self) -> int:
        value = shift = 0
        while (byte := self.byte()) >= 0x80:
            value, shift = value | (byte & 0x7F) << shift, shift + 7
        return value | byte << shift

    def take(self, length: int) -> bytes:
        self.place += length
        return self.data[self.place - length : self.place]

    def sized(self) -> bytes:
        return self.take(self.number())

    def expect(self, wanted: bytes, what: str) -> None:
        if self.take(len(wanted)) != wanted:
            raise ValueError(f"expected {what}")

    def vector(self, item: Callable[[Reader], T]) -> list[T]:
        return [item(self) for _ in range(self.number())]

    def sections(self) -> Iterable[tuple[int, bytes]]:
        while self.has_more():
            yield self.byte(), self.sized()


def number(value: int, top: int = 0x80) -> bytes:
    if value < top:
        return bytes([value])
    return bytes([value & 0x7F | 0x80]) + number(value >> 7, top)


def constant(value: int) -> bytes:
    """The operand is signed, so its last byte has one bit less."""
    return bytes([I32_CONST]) + number(value, top=0x40)


def sized(data: bytes) -> bytes:
    return number(len(data)) + data


def vector(items: Iterable[bytes]) -> bytes:
    listed = list(items)
    return number(len(listed)) + b"".join(listed)


def segment(slot: int, functions: Iterable[int]) -> bytes:
    """Fills the first table from a slot on."""
    return b"\0" + constant(slot) + bytes([END]) + vector(map(number, functions))


def module(sections: dict[int, bytes]) -> bytes:
    return HEADER + b"".join(
        bytes([kind]) + sized(sections[kind]) for kind in sorted(sections)
    )


def code_of(data: bytes) -> range:
    """Where a module has its functions' bodies."""
    reader = Reader(data)
    reader.expect(HEADER, "a WebAssembly module")
    length = next(len(body) for kind, body in reader.sections() if kind == CODE)
    return range(reader.place - length, reader.place)


@dataclass
class Function:
    name: str
    type: int
    # The code is these pieces, with a call between each two.
    pieces: list[bytes]
    callees: list[int]

    def size(self) -> int:
        return sum(map(len, self.pieces))

    def code(self, call: Callable[[int], bytes]) -> bytes:
        rest = zip(self.callees, self.pieces[1:])
        return self.pieces[0] + b"".join(call(callee) + piece for callee, piece in rest)


def cut_at_calls(code: bytes) -> tuple[list[bytes], list[int]]:
    reader, pieces, callees, start = Reader(code), [], [], 0
    reader.vector(lambda locals_: (locals_.number(), locals_.byte()))
    while reader.has_more():
        instruction = reader.byte()
        operands = OPERANDS.get(instruction)
        if instruction == CALL:
            pieces.append(code[start : reader.place - 1])
            callees.append(reader.number())
            start, operands = reader.place, 0
        elif instruction in (F32_CONST, F64_CONST):
            reader.take(4 if instruction == F32_CONST else 8)
            operands = 0
        elif instruction == BR_TABLE:
            operands = reader.number() + 1
        elif instruction == PREFIX:
            operands = PREFIXED_OPERANDS.get(reader.number())
        if operands is None:
            raise ValueError(f"the instruction {instruction:#x} is not supported")
        for _ in range(operands):
            reader.number()
    return [*pieces, code[start:]], callees


def read_parameter_count(reader: Reader) -> int:
    reader.expect(b"\x60", "a function's type")
    parameters, _results = reader.sized(), reader.sized()
    return len(parameters)


def read_import_type(reader: Reader) -> int:
    _module, _name = reader.sized(), reader.sized()
    reader.expect(bytes([FUNCTION]), "only functions to be imported")
    return reader.number()


def read_table(reader: Reader) -> tuple[int, int]:
    """The type of its elements, and its least size."""
    element, has_limit, size = reader.byte(), reader.byte(), reader.number()
    if has_limit:
        reader.number()
    return element, size


def read_global_type(reader: Reader) -> bytes:
    type_ = reader.take(2)
    reader.expect(bytes([I32_CONST]), "a global to start as an integer")
    reader.number()
    reader.expect(bytes([END]), "the end of a global")
    return type_


def read_names(customs: Iterable[bytes]) -> dict[int, str]:
    for reader in map(Reader, customs):
        if reader.sized() == b"name":
            names = Reader(dict(reader.sections())[1])
            return dict(names.vector(lambda r: (r.number(), r.sized().decode())))
    raise ValueError("the module has been stripped of its functions' names")


class Module:
    """One that rustc and wasm-bindgen have made."""

    def __init__(self, data: bytes) -> None:
        reader = Reader(data)
        reader.expect(HEADER, "a WebAssembly module")
        sections = list(reader.sections())
        names = read_names(body for kind, body in sections if kind == CUSTOM)
        self.sections = {kind: body for kind, body in sections if kind != CUSTOM}
        if other := self.sections.keys() - {*range(EXPORTS + 1), ELEMENTS, CODE, DATA}:
            raise ValueError(f"the sections {other} are not supported")

        self.parameter_counts = self.items(TYPES, read_parameter_count)
        self.import_types = self.items(IMPORTS, read_import_type)
        self.tables = self.items(TABLES, read_table)
        self.global_types = self.items(GLOBALS, read_global_type)
        self.exports = self.items(EXPORTS, lambda r: (r.sized(), r.byte(), r.number()))
        bodies = zip(
            self.items(FUNCTIONS, Reader.number), self.items(CODE, Reader.sized)
        )
        self.functions = {
            index: Function(names.get(index, ""), type_, *cut_at_calls(code))
            for index, (type_, code) in enumerate(bodies, len(self.import_types))
        }
        elements = Reader(self.sections[ELEMENTS])
        elements.expect(b"\1" + segment(1, [])[:-1], "one run of function pointers")
        # The functions whose addresses are taken, from slot 1 of the first table on.
        self.pointed_at = elements.vector(Reader.number)

    def items(self, kind: int, item: Callable[[Reader], T]) -> list[T]:
        return Reader(self.sections[kind]).vector(item)

    def extended(self, kind: int, item: bytes) -> bytes:
        """A section with one more item at its end."""
        reader = Reader(self.sections[kind])
        return number(reader.number() + 1) + reader.data[reader.place :] + item

    def type_of(self, index: int) -> int:
        is_own = index in self.functions
        return self.functions[index].type if is_own else self.import_types[index]
