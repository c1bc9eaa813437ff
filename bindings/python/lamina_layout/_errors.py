"""What lamina raises and warns of, beside ValueError and MemoryError."""

import sys
import warnings
from collections.abc import Iterable
from types import FrameType


class DotError(ValueError):
    """DOT text that cannot be drawn. `line` counts from 1, and is 0 if no one line is at fault."""

    def __init__(self, message: str, line: int = 0) -> None:
        super().__init__(f"line {line}: {message}" if line else message)
        self.line = line


class MissingLibraryError(RuntimeError):
    """Drawing needs a library that is not installed. The message says which."""


class LaminaWarning(UserWarning):
    """Something could not be done as asked."""


def warn(messages: Iterable[str]) -> None:
    """Attributes them to the nearest caller outside this package."""
    level = 1
    frame: FrameType | None = sys._getframe()
    while frame and frame.f_globals.get("__package__") == __package__:
        frame, level = frame.f_back, level + 1
    for message in messages:
        warnings.warn(message, LaminaWarning, stacklevel=level)
