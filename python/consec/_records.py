"""What the results have in common: lazy fields, a short repr, a versioned pickle, a picture."""

import reprlib
from collections.abc import Callable
from dataclasses import fields
from itertools import islice
from typing import TYPE_CHECKING, Any, ClassVar, NamedTuple, TypeVar

PICKLE_VERSION = 1

_short = reprlib.Repr()
_short.maxlist = _short.maxtuple = _short.maxdict = 10
_short.maxother = _short.maxstring = 400


def check_version(version: object) -> None:
    if version != PICKLE_VERSION:
        raise ValueError(f"this pickle has format {version!r}, which needs a newer consec")


class Later(NamedTuple):
    """A field that is made when it is first read. It is never None."""

    make: Callable[[], Any]
    start: Callable[[int], Any] | None = None
    """Makes only its first so many items, for a repr."""


R = TypeVar("R", bound="Record")


class Record:
    """The base of frozen dataclasses. The names of their fields are part of the pickle format."""

    __dataclass_fields__: ClassVar[dict[str, Any]]

    @classmethod
    def _lazy(cls: type[R], *values: Any) -> R:
        """As the constructor, but a value may be Later."""
        record, later = cls.__new__(cls), {}
        for name, value in zip(cls.__dataclass_fields__, values, strict=True):
            if isinstance(value, Later):
                later[name] = value
            else:
                vars(record)[name] = value
        vars(record)["_later"] = later
        return record

    if not TYPE_CHECKING:  # which would take every misspelt name for a field

        def __getattr__(self, name: str) -> Any:
            later = vars(self).get("_later", {}).get(name)
            if later is None:
                return object.__getattribute__(self, name)
            return vars(self).setdefault(name, later.make())  # threads that race get the same object

    def __dir__(self) -> list[str]:
        return list({*super().__dir__(), *self.__dataclass_fields__})

    def _is_unread(self, name: str) -> bool:
        return name not in vars(self) and name in vars(self).get("_later", ())

    def _has(self, name: str) -> bool:
        """Whether the field is not None, without making it."""
        return self._is_unread(name) or getattr(self, name) is not None

    def __repr__(self) -> str:
        def brief(name: str) -> str:
            count = _short.maxlist + 1
            start = vars(self)["_later"][name].start if self._is_unread(name) else None
            value = getattr(self, name) if start is None else start(count)
            return _short.repr(dict(islice(value.items(), count)) if isinstance(value, dict) else value)

        shown = (f"{field.name}={brief(field.name)}" for field in fields(self) if self._has(field.name))
        return f"{type(self).__name__}({', '.join(shown)})"

    def __getstate__(self) -> tuple[int, dict[str, Any]]:
        return PICKLE_VERSION, {field.name: getattr(self, field.name) for field in fields(self)}

    def __setstate__(self, state: tuple[int, dict[str, Any]]) -> None:
        check_version(state[0])
        vars(self).update(state[1])


class Drawable:
    def to_svg(self) -> str:
        raise NotImplementedError

    def _repr_svg_(self) -> str | None:
        """The picture for notebooks, which show the repr where there is none."""
        try:
            return self.to_svg()
        except ValueError:
            return None


A = TypeVar("A", bound="Answer")


class Answer(Record, Drawable):
    _draw: Callable[..., str] | None = None

    @property
    def ok(self) -> bool:
        raise NotImplementedError

    def __bool__(self) -> bool:
        return self.ok

    def to_svg(self) -> str:
        """A picture of the answer. Raises ValueError if it is too large, or a copy: those lack the input."""
        return self._picture()

    def _picture(self, *options: object) -> str:
        if self._draw is None:
            raise ValueError("a copied or unpickled answer has no picture")
        return self._draw(*options)

    def _drawn_by(self: A, draw: Callable[..., str]) -> A:
        vars(self)["_draw"] = draw
        return self
