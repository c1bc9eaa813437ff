"""Scheduling under precedence constraints. A layering of width W is a schedule on W machines.

    dag = Dag([("fetch", "build"), ("fetch", "lint")])
    coffman_graham(dag, 2).slots  # {"fetch": 0, "build": 1, "lint": 1}

lamina/scheduling.hpp gives each method's source, guarantee and cost. Every function raises
ValueError for a cycle, fewer than one machine, or a number out of its range.
"""

import ctypes
from collections.abc import Hashable, Iterable
from ctypes import addressof, byref, c_bool, c_double, c_int, c_int64, c_size_t, c_void_p
from functools import partial
from itertools import chain
from typing import Any, Literal, NamedTuple

from ._native import Call, boxes

__all__ = [
    "Batch",
    "Dag",
    "ImplicitSchedule",
    "IntervalCompletion",
    "Schedule",
    "Sequence",
    "coffman_graham",
    "coffman_graham_early",
    "complete_bipartite",
    "completion_time_by_storage",
    "highest_level_first",
    "in_and_out_stars",
    "interval_completion",
    "shallow",
    "sidney",
    "storage_time",
]


class Dag:
    """Jobs with any hashable ids, and pairs of which the first ends before the second starts.

    `effort` and `time_limit`, in seconds, bound the searches. A result is feasible in any case.
    """

    def __init__(
        self,
        precedences: Iterable[tuple[Hashable, Hashable]] = (),
        *,
        effort: Literal["fast", "normal", "best"] | None = None,
        time_limit: float | None = None,
    ) -> None:
        self._work = {"effort": effort, "time_limit": time_limit}
        self._jobs: dict[Hashable, tuple[float, float]] = {}
        self._precedences: list[tuple[Hashable, Hashable, float]] = []
        for before, after in precedences:
            self.add_precedence(before, after)

    def add_job(self, id: Hashable, *, duration: float = 1, priority: float = 1) -> None:
        """Adds or changes a job. `priority` is the cost of each unit of time until it ends."""
        self._jobs[id] = (duration, priority)

    def add_precedence(self, before: Hashable, after: Hashable, *, storage: float = 1) -> None:
        """A new id adds a job. `storage` is held for `after` once `before` has run."""
        for id in (before, after):
            self._jobs.setdefault(id, (1, 1))
        self._precedences.append((before, after, storage))


class Schedule(NamedTuple):
    #: Of each job, from 0.
    slots: dict[Hashable, int]
    makespan: int
    #: True if what the function promises of the makespan holds.
    guaranteed: bool


class Sequence(NamedTuple):
    #: In the order in which they run.
    jobs: list[Hashable]
    cost: float
    #: True if the cost is proven least.
    optimal: bool
    #: True if it is proven within the function's factor of that.
    guaranteed: bool


class IntervalCompletion(NamedTuple):
    #: Each job's first and last point.
    intervals: dict[Hashable, tuple[int, int]]
    #: The pairs that overlap.
    edges: int
    #: True if they are proven within O(log² n) of the fewest.
    guaranteed: bool


class Batch(NamedTuple):
    """Job `first_job + i` of the component runs in slot `(first_cell + i) // machines`."""

    component: int
    first_job: int
    jobs: int
    first_cell: int


class ImplicitSchedule(NamedTuple):
    batches: list[Batch]
    makespan: int


class _Precedence(ctypes.Structure):
    _fields_ = [("before", c_int), ("after", c_int), ("storage", c_double)]


class _NativeDag(ctypes.Structure):
    _fields_ = [
        ("jobs", c_void_p),
        ("job_count", c_size_t),
        ("precedences", c_void_p),
        ("precedence_count", c_size_t),
        ("options", c_void_p),
        ("has_effort", c_bool),
        ("guaranteed", c_bool),
    ]

    def __init__(self, dag: Dag) -> None:
        self.ids = list(dag._jobs)
        number = {id: index for index, id in enumerate(self.ids)}
        arcs = [(number[before], number[after], held) for before, after, held in dag._precedences]
        self._jobs = (c_double * (2 * len(number)))(*chain.from_iterable(dag._jobs.values()))
        self._arcs = (_Precedence * len(arcs))(*(_Precedence(*arc) for arc in arcs))
        super().__init__(addressof(self._jobs), len(number), addressof(self._arcs), len(arcs))
        self._work = dag._work
        self.has_effort = self._work["effort"] is not None

    def pass_to(self, function: Any, *arguments: object) -> int:
        library, call = boxes(), Call()

        def work() -> int:
            with library.options(self._work) as self.options:
                with call.cancelled_by(partial(library.options_cancel, self.options)):
                    return int(function(byref(self), *arguments))

        return call.run(work)


def _within(value: int, bits: int, name: str) -> int:
    """ctypes would cut a larger number short in silence."""
    if abs(value) >> (bits - 1):
        raise ValueError(f"{name} must fit in {bits} bits, not {value}")
    return value


def _schedule(method: bytes, dag: Dag, machines: int) -> Schedule | None:
    native, makespan = _NativeDag(dag), c_int()
    slots = (c_int * len(native.ids))()
    arguments = method, _within(machines, 32, "machines"), slots, byref(makespan)
    if not native.pass_to(boxes().python_schedule, *arguments):
        return None
    return Schedule(dict(zip(native.ids, slots)), makespan.value, native.guaranteed)


def _always(schedule: Schedule | None) -> Schedule:
    assert schedule is not None
    return schedule


def _sequence(method: bytes, dag: Dag) -> Sequence:
    native, cost = _NativeDag(dag), c_double()
    jobs = (c_int * len(native.ids))()
    optimal = native.pass_to(boxes().python_sequence, method, jobs, byref(cost)) == 1
    return Sequence([native.ids[job] for job in jobs], cost.value, optimal, native.guaranteed)


def _batches(method: bytes, leaves: Iterable[tuple[int, int]], machines: int) -> ImplicitSchedule:
    pairs = [(_within(ins, 64, "leaves"), _within(outs, 64, "leaves")) for ins, outs in leaves]
    array, makespan = (c_int64 * (2 * len(pairs)))(*chain.from_iterable(pairs)), c_int64()
    batches: list[Batch] = []
    take = ctypes.CFUNCTYPE(None, c_int, c_int64, c_int64, c_int64)(
        lambda *numbers: batches.append(Batch(*numbers))
    )
    arguments = method, array, len(pairs), _within(machines, 64, "machines"), byref(makespan), take
    Call().run(partial(boxes().python_batches, *arguments), calls_back=True)
    return ImplicitSchedule(batches, makespan.value)


def coffman_graham(dag: Dag, machines: int) -> Schedule:
    """Jobs of one slot each, as late as possible. The makespan is least on two machines."""
    return _always(_schedule(b"coffman_graham", dag, machines))


def coffman_graham_early(dag: Dag, machines: int) -> Schedule:
    """The same, with jobs as early as possible."""
    return _always(_schedule(b"coffman_graham_early", dag, machines))


def highest_level_first(dag: Dag, machines: int) -> Schedule:
    """Jobs on the longest remaining paths first. The makespan is least on two machines."""
    return _always(_schedule(b"highest_level_first", dag, machines))


def shallow(dag: Dag, machines: int) -> Schedule | None:
    """The least makespan for stars, or for complete bipartite graphs; otherwise None."""
    return _schedule(b"shallow", dag, machines)


def in_and_out_stars(stars: Iterable[tuple[int, int]], machines: int) -> ImplicitSchedule:
    """The least makespan for stars, given by their leaves in and out. One side has at most one."""
    return _batches(b"in_and_out_stars", stars, machines)


def complete_bipartite(graphs: Iterable[tuple[int, int]], machines: int) -> ImplicitSchedule:
    """The least makespan for complete bipartite graphs, given by their sources and sinks."""
    return _batches(b"complete_bipartite", graphs, machines)


def sidney(dag: Dag) -> Sequence:
    """On one machine, minimises the sum of priority times completion time, within a factor of 2."""
    return _sequence(b"sidney", dag)


def storage_time(dag: Dag) -> Sequence:
    """On one machine, minimises the sum of storage times the time for which it is held."""
    return _sequence(b"storage_time", dag)


def completion_time_by_storage(dag: Dag) -> Sequence:
    """The cost of `sidney`, by a reduction to `storage_time`."""
    return _sequence(b"completion_time_by_storage", dag)


def interval_completion(dag: Dag) -> IntervalCompletion:
    """Intervals that overlap wherever there is a precedence, and in few other pairs."""
    native, edges = _NativeDag(dag), c_int64()
    ends = (c_int * 2 * len(native.ids))()
    native.pass_to(boxes().python_intervals, ends, byref(edges))
    intervals = {id: (first, last) for id, (first, last) in zip(native.ids, ends)}
    return IntervalCompletion(intervals, edges.value, native.guaranteed)
