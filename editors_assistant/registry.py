"""The registry, under the name by which the tests of released names import it."""

from .contract.registry import Registry

__all__ = ["Registry"]
