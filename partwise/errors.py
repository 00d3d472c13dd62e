"""The errors that a user can cause. Each message is short and names the cause."""


class PartwiseError(Exception):
    """Base of all errors that the command line prints without a traceback."""


class InputError(PartwiseError, ValueError):
    """A value, name or file is wrong, or lies outside a method's valid range."""

    def __init__(self, message: str, field: str | None = None) -> None:
        super().__init__(f"{field}: {message}" if field else message)
        self.message = message
        self.field = field


class UnknownNameError(InputError):
    """Nothing goes by that name."""


class CatalogError(PartwiseError):
    """The catalogue database cannot be read or written."""
