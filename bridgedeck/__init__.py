"""Design check for the concrete deck slabs of highway bridges.

The names below and `bridgedeck.formulas` are the public interface; every other module is private.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from bridgedeck._version import __version__

if TYPE_CHECKING:
    from bridgedeck import formulas
    from bridgedeck._api import Case, InputError, Result, Results, check, check_many

__all__ = ["Case", "InputError", "Result", "Results", "__version__", "check", "check_many", "formulas"]


def __getattr__(name: str) -> Any:
    # Loaded on first use, so that `--version` and the formulas start without pydantic.
    if name == "formulas":
        return import_module("bridgedeck.formulas")
    if name in __all__:
        return getattr(import_module("bridgedeck._api"), name)
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")


def __dir__() -> list[str]:
    return __all__
