"""The former home of `decisions.store`."""

from ..decisions.store import finding_keys, without_dismissed

__all__ = ["finding_keys", "without_dismissed"]
