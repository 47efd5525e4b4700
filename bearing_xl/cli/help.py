"""What we add to Typer's help: examples, flags shown without a value, and only the methods that a command takes."""

from collections.abc import Callable
from contextlib import suppress
from typing import Any

from typer.core import TyperCommand, TyperGroup

from bearing_xl.calculation.errors import UserError
from bearing_xl.calculation.method import Method
from bearing_xl.cli.options import say
from bearing_xl.methods import METHOD_IDS, get_method

_TAKES: dict[str | None, Callable[[Method], object]] = {
    "design": lambda method: method.pad,
    "links": lambda method: method.link,
}


def examples(*arguments: str) -> str:
    return "\n\n".join([say("Contoh:", "Examples:"), *(f"bearing-xl {each}" for each in arguments)])


class Group(TyperGroup):
    def get_params(self, ctx: Any) -> list[Any]:
        return _with_bare_flags(super().get_params(ctx))


class Command(TyperCommand):
    def get_params(self, ctx: Any) -> list[Any]:
        return _with_bare_flags(super().get_params(ctx))

    def format_help(self, ctx: Any, formatter: Any) -> None:
        """The methods are loaded only here, so that no other run waits for those it does not use."""
        for param in self.get_params(ctx):
            if param.name == "method":
                param.help = param.help.format(methods=", ".join(_offered(self.name)))
        super().format_help(ctx, formatter)


def _with_bare_flags(params: list[Any]) -> list[Any]:
    for param in params:
        if getattr(param, "is_flag", False):
            param.metavar = " "  # Typer would show "<bool>", as if a value had to follow.
    return params


def _offered(command: str | None) -> list[str]:
    if command not in _TAKES:
        return list(METHOD_IDS)
    offered = []
    for id in METHOD_IDS:
        with suppress(UserError):  # One that is badly declared says so when it is used.
            if _TAKES[command](get_method(id)):
                offered.append(id)
    return offered
