"""Cuts the page's module in two: a first part that starts the page, and the rest.

The rest has only code. It imports the memory, tables and globals of the first part, which calls
it through the table of function pointers. Until the rest fills its slots there, each holds a
stub that has the rest loaded and calls the slot again. So any cut gives the same program, and a
poor one only makes the user wait.
"""

import re

import wasm
from wasm import Module, constant, number, sized, vector

# The compiler merges equal functions under any one of their names, and most of those are small.
TRUSTED_NAME_BYTES = 200


def first_functions(whole: Module, later: list[str]) -> set[int]:
    """Those that can be reached without entering a path in `later`."""
    paths = re.compile("|".join(later))

    def waits(index: int, is_pointed_at: bool) -> bool:
        function = whole.functions[index]
        name = re.sub(r"\[[0-9a-f]+\]|^[<&]+|>(?=::)", "", function.name)
        # A library's generic function goes with its caller, or else with the type that it is for.
        if not is_pointed_at:
            return paths.match(name) is not None
        return paths.search(name) is not None and function.size() > TRUSTED_NAME_BYTES

    own = whole.functions.keys()
    first = {i for i in own & set(whole.pointed_at) if not waits(i, True)}
    first |= own & {i for _, kind, i in whole.exports if kind == wasm.FUNCTION}
    unvisited = list(first)
    while unvisited:
        for callee in whole.functions[unvisited.pop()].callees:
            if callee in own and callee not in first and not waits(callee, False):
                first.add(callee)
                unvisited.append(callee)
    return first


def direct_call(index: int) -> bytes:
    return bytes([wasm.CALL]) + number(index)


def shared_name(rank: int) -> bytes:
    return sized(str(rank).encode())


class Cut:
    def __init__(self, whole: Module, later: list[str]) -> None:
        self.whole = whole
        functions, kept = whole.functions, first_functions(whole, later)
        # In this order like functions are neighbors, and compress better.
        ordered = sorted(functions, key=lambda index: functions[index].name)
        self.first = [index for index in ordered if index in kept]
        self.rest = [index for index in ordered if index not in kept]
        called_by_first = {c for index in kept for c in functions[index].callees}
        called_by_rest = {c for index in self.rest for c in functions[index].callees}
        unslotted = called_by_first - set(whole.pointed_at)
        self.table = whole.pointed_at + [i for i in self.rest if i in unslotted]
        self.slots = {index: slot for slot, index in enumerate(self.table, 1)}
        self.stubs = [index for index in self.rest if index in self.slots]
        self.imports = list(range(len(whole.import_types)))
        self.lent = [i for i in self.imports + self.first if i in called_by_rest]

    def call_by_slot(self, index: int) -> bytes:
        call = bytes([wasm.CALL_INDIRECT]) + number(self.whole.type_of(index)) + b"\0"
        return constant(self.slots[index]) + call

    def shared(self) -> list[tuple[int, int, bytes]]:
        """The kind, index and type of all that the rest imports."""
        whole = self.whole
        tables = [bytes([element, 0, 0]) for element, _ in whole.tables]
        return [
            *((wasm.FUNCTION, i, number(whole.type_of(i))) for i in self.lent),
            *((wasm.TABLE, i, type_) for i, type_ in enumerate(tables)),
            (wasm.MEMORY, 0, b"\0\0"),
            *((wasm.GLOBAL, i, type_) for i, type_ in enumerate(whole.global_types)),
        ]

    def first_part(self) -> bytes:
        """It has one more import than the whole, `rest.join`."""
        whole, join = self.whole, len(self.imports)
        places = dict(zip(self.imports, self.imports))
        places |= {i: n for n, i in enumerate(self.first + self.stubs, join + 1)}
        stubbed = set(self.stubs)

        def call(index: int) -> bytes:
            is_late = index in stubbed
            return self.call_by_slot(index) if is_late else direct_call(places[index])

        def stub(index: int) -> bytes:
            count = whole.parameter_counts[whole.type_of(index)]
            passed = b"".join(bytes([wasm.LOCAL_GET]) + number(n) for n in range(count))
            return b"\0" + direct_call(join) + passed + call(index) + bytes([wasm.END])

        def export(name: bytes, kind: int, index: int) -> bytes:
            place = places[index] if kind == wasm.FUNCTION else index
            return name + bytes([kind]) + number(place)

        exports = [export(sized(name), kind, i) for name, kind, i in whole.exports]
        exports += [
            export(shared_name(rank), kind, i)
            for rank, (kind, i, _) in enumerate(self.shared())
        ]
        tables = [(wasm.FUNCREF, len(self.table) + 1), *whole.tables[1:]]
        codes = [whole.functions[index].code(call) for index in self.first]
        join_type = number(len(whole.parameter_counts))
        join_import = sized(b"rest") + sized(b"join") + b"\0" + join_type
        pointers = wasm.segment(1, (places[index] for index in self.table))
        return wasm.module(
            whole.sections
            | {
                wasm.TYPES: whole.extended(wasm.TYPES, b"\x60\0\0"),
                wasm.IMPORTS: whole.extended(wasm.IMPORTS, join_import),
                wasm.FUNCTIONS: self.types(self.first + self.stubs),
                wasm.TABLES: vector(bytes([e, 0]) + number(n) for e, n in tables),
                wasm.EXPORTS: vector(exports),
                wasm.ELEMENTS: vector([pointers]),
                wasm.CODE: vector(map(sized, [*codes, *map(stub, self.stubs)])),
            }
        )

    def rest_part(self) -> bytes:
        places = {index: n for n, index in enumerate(self.lent + self.rest)}
        imports = (
            sized(b"first") + shared_name(rank) + bytes([kind]) + type_
            for rank, (kind, _, type_) in enumerate(self.shared())
        )
        segments = (wasm.segment(self.slots[i], [places[i]]) for i in self.stubs)
        codes = (
            self.whole.functions[index].code(lambda i: direct_call(places[i]))
            for index in self.rest
        )
        return wasm.module(
            {
                wasm.TYPES: self.whole.sections[wasm.TYPES],
                wasm.IMPORTS: vector(imports),
                wasm.FUNCTIONS: self.types(self.rest),
                wasm.ELEMENTS: vector(segments),
                wasm.CODE: vector(map(sized, codes)),
            }
        )

    def types(self, functions: list[int]) -> bytes:
        return vector(number(self.whole.type_of(index)) for index in functions)
