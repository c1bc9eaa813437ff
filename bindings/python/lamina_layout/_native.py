"""lamina's C API (lamina/lamina.h), through ctypes, which releases the GIL during each call."""

import ctypes
import itertools
import threading
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager
from ctypes import c_char_p, c_double, c_int, c_int64, c_size_t, c_void_p
from functools import cache
from pathlib import Path
from typing import Any, NoReturn, TypeVar

from ._errors import DotError, MissingLibraryError

Result = TypeVar("Result")

_TYPES: dict[str, Any] = {
    "p": c_void_p, "s": c_char_p, "i": c_int, "l": c_int64, "z": c_size_t, "d": c_double, "v": None
}
# The result, and then the arguments. A result in capitals shows a failure, as NULL or -1.
_SIGNATURES = {
    "error": "s",
    "error_kind": "s",
    "error_line": "i",
    "strategy_name": "ssz",
    "strategy_summary": "ssz",
    "options_new": "P",
    "options_free": "vp",
    "options_set": "Ipss",
    "options_set_attribute": "Ipsss",
    "options_on_phase": "Ippp",
    "options_custom_layering": "Ippp",
    "options_custom_ordering": "Ippp",
    "options_like": "Ipsz",
    "options_cancel": "Ip",
    "draw": "Pszsp",
    "compare": "Pszssssp",
    "output_free": "vp",
    "output_bytes": "Pp",
    "output_size": "zp",
    "output_warning": "spz",
    "graph_new": "P",
    "graph_free": "vp",
    "graph_add_cluster": "Ipidd",
    "graph_add_node": "Ipidd",
    "graph_add_edge": "Ipiiddd",
    "graph_add_rank_set": "Ipspzi",
    "graph_set": "Ipsispz",
    "graph_set_word": "Ipsiss",
    "lay_out": "Ppp",
    "layout_free": "vp",
    "layout_bounds": "Ipp",
    "layout_node": "Ipip",
    "layout_get": "Ipsisp",
    "layout_curve": "Ipip",
    "layout_figure": "spzp",
    "layout_warning": "spz",
    "python_schedule": "Ipsipp",
    "python_sequence": "Ipspp",
    "python_intervals": "Ippp",
    "python_batches": "Ispzlpp",
}

_TO_BUILD = (
    "this lamina-layout was built without drawing, for want of cgraph, Cairo or Pango. On Debian "
    "or Ubuntu: apt-get install pkg-config libgraphviz-dev libcairo2-dev libpango1.0-dev "
    "libexpat1-dev libjpeg-dev nlohmann-json3-dev fonts-liberation; then install it again, with "
    "pip's --no-cache-dir and --force-reinstall"
)
_TO_RUN = (
    "On Debian or Ubuntu, drawing needs: apt-get install graphviz libcairo2 libpangocairo-1.0-0 "
    "fonts-liberation"
)


def encoded(text: str) -> bytes:
    if not isinstance(text, str):
        raise TypeError(f"expected a str, not {text!r}")
    if "\0" in text:
        raise ValueError(f"{text!r} holds a zero character")
    return text.encode()


def _option_texts(name: str, value: object) -> list[str]:
    """One for each time that the option is to be set."""
    if value is None:
        return []
    if isinstance(value, bool):
        return [str(value).lower()]
    if isinstance(value, str) or not isinstance(value, Iterable):
        return [str(value)]
    parts = [str(part) for part in value]
    joint = {"fit": "x", "aspect": ":", "means": "+"}.get(name)
    return [joint.join(parts) or "none"] if joint else parts


class Library:
    """Has each function of the C API, without its prefix. Those that fail raise."""

    def __init__(self, path: Path) -> None:
        self._library = ctypes.CDLL(str(path))

    def __getattr__(self, name: str) -> Any:
        if name not in _SIGNATURES:
            raise AttributeError(name)
        function = self._library[f"lamina_{name}"]
        function.restype, *arguments = (_TYPES[letter] for letter in _SIGNATURES[name].lower())
        function.argtypes = arguments
        if _SIGNATURES[name][0].isupper():
            function.errcheck = self._checked
        setattr(self, name, function)
        return function

    def _checked(self, result: Any, *_: object) -> Any:
        return self.fail() if result is None or result == -1 else result

    def fail(self) -> NoReturn:
        message, kind = self.error().decode(errors="replace"), self.error_kind()
        if kind == b"input":
            raise DotError(message, self.error_line())
        if kind == b"library":
            raise MissingLibraryError(f"{message}. {_TO_RUN}")
        raise {b"argument": ValueError, b"size": MemoryError}.get(kind, RuntimeError)(message)

    @contextmanager
    def options(self, named: Mapping[str, object]) -> Iterator[int]:
        handle = self.options_new()
        try:
            for name, value in named.items():
                for text in _option_texts(name, value):
                    self.options_set(handle, encoded(name.replace("_", "-")), encoded(text))
            yield handle
        finally:
            self.options_free(handle)


def texts(read: Callable[[int, int], bytes | None], handle: int) -> list[str]:
    """What a function such as lamina_layout_warning lists."""
    found = itertools.takewhile(bool, (read(handle, index) for index in itertools.count()))
    return [text.decode(errors="replace") for text in found if text]


@cache
def boxes() -> Library:
    return Library(Path(__file__).with_name("_boxes.so"))


@cache
def engine() -> Library:
    path = Path(__file__).with_name("_engine.so")
    if not path.exists():
        raise MissingLibraryError(_TO_BUILD)
    try:
        return Library(path)
    except OSError as error:
        raise MissingLibraryError(f"{error}. {_TO_RUN}") from None


class Call:
    """Native work that Ctrl-C can end.

    Python handles signals only between its own steps, and only on the main thread. So that thread
    waits while another works. An interrupt is raised at once, and asks the work to wind down.
    """

    def __init__(self) -> None:
        self.abandoned = False
        self._lock = threading.Lock()
        self._cancel: Callable[[], object] | None = None

    @contextmanager
    def cancelled_by(self, cancel: Callable[[], object]) -> Iterator[None]:
        with self._lock:
            self._cancel = cancel
            if self.abandoned:
                cancel()
        try:
            yield
        finally:
            with self._lock:
                self._cancel = None

    def run(self, work: Callable[[], Result], calls_back: bool = False) -> Result:
        """Python's exit waits only for work that calls back, which would otherwise abort it."""
        if threading.current_thread() is not threading.main_thread():
            return work()
        results: list[Result] = []
        errors: list[BaseException] = []
        done = threading.Event()

        def attempt() -> None:
            try:
                results.append(work())
            except BaseException as error:
                errors.append(error)
            done.set()

        try:
            threading.Thread(target=attempt, name="lamina", daemon=not calls_back).start()
            while not done.wait(0.1):
                pass
        except BaseException:
            with self._lock:
                self.abandoned = True
                if self._cancel:
                    self._cancel()
            raise
        if errors:
            raise errors.pop()
        return results[0]
