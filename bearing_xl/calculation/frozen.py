"""A mapping that a result can hold without anyone changing it."""

from __future__ import annotations

from typing import Any, NoReturn, TypeVar

_V = TypeVar("_V")


class Frozen(dict[str, _V]):
    """A dict that cannot be changed but, unlike a mapping proxy, can go to JSON and to another process."""

    def _refuse(self, *args: object, **kwargs: object) -> NoReturn:
        raise TypeError("A result cannot be changed.")

    __setitem__ = __delitem__ = __ior__ = clear = pop = popitem = setdefault = update = _refuse

    def __reduce__(self) -> tuple[Any, ...]:
        return Frozen, (dict(self),)
