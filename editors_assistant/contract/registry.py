"""Finds the plugins and collects what they provide. One that fails is named and left out."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, field, replace
from fnmatch import fnmatchcase
from functools import cached_property, partial
from importlib import import_module
from importlib.metadata import entry_points
from pathlib import Path
from typing import Any, Literal

import ea_rulebases
import pluggy

from ..analysis.language_model import LanguageModel
from ..base.errors import EditorsAssistantError
from ..base.errors import describe as describe
from ..base.hints import did_you_mean
from . import hookspecs
from .convention import Comparison, Convention
from .critic import Critic, Stage
from .reader import Reader
from .report import Report
from .rules import Rule

#: The shipped critics, in the order in which they win when several explain the same fault.
BUILT_IN = (
    "relaxation",
    "recovery",
    "usage",
    "fitting",
    "spelling",
    "kinds",
    "house",
    "consistency",
    "citations",
    "style",
    "second_reader",
)
#: The core's own readers and reports, which are registered as a plugin's are.
_CORE = {name: f"editors_assistant.{name}.builtin" for name in ("formats", "reports")}
#: The owner of the rules that conventions name as their consistency checks.
_SHARED = "editors-assistant"
RESERVED_NAMES = (*BUILT_IN, *_CORE)


class _TooNew(Exception):
    """Why a plugin is refused, to follow its name."""


@dataclass
class Plugin:
    """An installed plugin, and what came of loading it."""

    name: str
    #: The distribution that it came from, with its version.
    origin: str
    load: Callable[[], object]
    status: Literal["enabled", "disabled", "failed"] = "enabled"
    critics: list[Critic] = field(default_factory=list)
    conventions: list[Convention[Any] | Comparison] = field(default_factory=list)
    readers: list[Reader] = field(default_factory=list)
    reports: list[Report] = field(default_factory=list)
    rulebases: list[Path] = field(default_factory=list)
    language_models: list[LanguageModel] = field(default_factory=list)

    @property
    def is_built_in(self) -> bool:
        """Such a plugin's kinds are not looked at, and so not imported, until one is wanted."""
        return self.name in BUILT_IN

    def collect(self) -> None:
        """Import the plugin and call its hooks. A misspelt hook is an error."""
        # A manager to each plugin, so that a failure can be put down to the one at fault.
        manager = pluggy.PluginManager(hookspecs.GROUP)
        manager.add_hookspecs(hookspecs)
        manager.register(self._imported(), self.name)
        manager.check_pending()
        self.critics = _provided(manager.hook.ea_critics, Critic)
        self.conventions = _provided(manager.hook.ea_conventions, Convention, Comparison)
        self.readers = _provided(manager.hook.ea_readers, Reader)
        self.reports = _provided(manager.hook.ea_reports, Report)
        self.rulebases = _provided(manager.hook.ea_rulebases, Path)
        self.language_models = _provided(manager.hook.ea_language_models, LanguageModel)
        for critic in self.critics:
            kinds = () if self.is_built_in else critic.kinds
            if not all(isinstance(rule, Rule) for rule in (*critic.rules, *kinds)):
                raise TypeError(f"the critic “{critic.name}” lists something that is not a Rule")
        # Conventions' house rules go to the plugin's first critic.
        if rules := [one.rule for one in self.conventions if isinstance(one, Convention)]:
            first, *rest = self.critics or [Critic(self.name, "Conventions of house style.")]
            self.critics = [replace(first, rules=[*first.rules, *rules]), *rest]

    def _imported(self) -> object:
        """The plugin's module, unless it was written for a newer version of the API."""
        ours = f"this ea has version {hookspecs.API_VERSION}"
        try:
            module = self.load()
        except ImportError as error:
            if error.name != "editors_assistant.plugin":
                raise
            missing = str(error).partition(" from ")[0]
            raise _TooNew(f"may need a newer plugin API ({missing}), and {ours}") from None
        needed = getattr(module, "REQUIRES_API", 1)
        if not isinstance(needed, int):
            raise TypeError(f"REQUIRES_API must be a whole number, not {needed!r}")
        if needed > hookspecs.API_VERSION:
            raise _TooNew(f"needs version {needed} of the plugin API, and {ours}")
        return module


class Registry:
    """What the enabled plugins provide. `extra` adds plugins that are not installed, by name."""

    def __init__(
        self, disabled: Iterable[str] = (), extra: Mapping[str, object] | None = None
    ) -> None:
        self.disabled = tuple(disabled)
        self.plugins = _installed()
        self.plugins += [Plugin(name, "", _given(item)) for name, item in (extra or {}).items()]
        #: Why each plugin that failed did so.
        self.problems: list[str] = []
        self.critics: list[Critic] = []
        self.rules: dict[str, tuple[Critic, Rule]] = {}
        self.readers: dict[str, Reader] = {}
        self.reports: dict[str, Report] = {}
        self.rulebases = {
            path.stem: path for path in sorted(Path(ea_rulebases.__file__).parent.glob("*.yaml"))
        }
        self._owners: dict[tuple[str, str], str] = {}

        names = [plugin.name for plugin in self.plugins]
        for name in self.disabled:
            if name not in names:
                raise EditorsAssistantError(
                    f"There is no plugin called “{name}”.{did_you_mean(name, names)}"
                )
        for plugin in self.plugins:
            if plugin.name in self.disabled:
                plugin.status = "disabled"
            else:
                self._enable(plugin)
        self.conventions = [one for plugin in self.plugins for one in self._conventions_of(plugin)]
        for plugin in self.plugins:
            if plugin.status == "enabled":
                self._add(plugin)

    @cached_property
    def kinds(self) -> dict[str, tuple[Critic, Rule]]:
        return {kind.id: (critic, kind) for critic in self.critics for kind in critic.kinds}

    @property
    def stages(self) -> list[Stage]:
        return [stage for critic in self.critics for stage in critic.stages]

    def language_model(self) -> LanguageModel:
        """The last plugin's, so that a third party's comes before the built-in one."""
        for plugin in reversed(self.plugins):
            if plugin.status == "enabled" and plugin.language_models:
                return plugin.language_models[0]
        raise EditorsAssistantError(
            "There is no language model without the plugin “second_reader”. See “ea plugins”."
        )

    def may_be_absent(self, name: str) -> bool:
        """Whether an unknown rule or kind may belong to a plugin that is disabled or failed."""
        return self._absent is None or any(fnmatchcase(absent, name) for absent in self._absent)

    @cached_property
    def _absent(self) -> set[str] | None:
        """The rules and kinds of the plugins left out, or None if that cannot be known."""
        names: set[str] = set()
        for plugin in self.plugins:
            if plugin.status == "enabled":
                continue
            # A stranger's plugin may have been disabled because importing it does harm.
            if plugin.status == "failed" or plugin.name not in RESERVED_NAMES:
                return None
            try:
                plugin.collect()
            except Exception:
                return None
            for critic in map(self._completed, plugin.critics):
                names.update(rule.id for rule in (*critic.rules, *critic.kinds))
        return names

    def _enable(self, plugin: Plugin) -> None:
        try:
            plugin.collect()
            self._claim(plugin)
        except (Exception, SystemExit) as error:
            self._fail(plugin, error)

    def _fail(self, plugin: Plugin, error: BaseException) -> None:
        plugin.status = "failed"
        cause = f"could not be loaded ({describe(error)}). Repair it"
        if isinstance(error, _TooNew):
            cause = f"{error}. Upgrade ea"
        self.problems.append(
            f"The plugin “{plugin.name}” {cause}, or run with --disable-plugin {plugin.name}."
        )

    def _conventions_of(self, plugin: Plugin) -> list[Convention[Any] | Comparison]:
        """A shipped plugin's are still counted when it is disabled, though its rules do not run."""
        if plugin.status == "disabled" and plugin.name in BUILT_IN:
            with suppress(Exception):
                plugin.collect()
        return [] if plugin.status == "failed" else plugin.conventions

    def _completed(self, critic: Critic) -> Critic:
        """The critic with the rules that it makes from conventions."""
        if critic.convention_rules is None:
            return critic
        made = critic.convention_rules([c for c in self.conventions if isinstance(c, Convention)])
        return replace(critic, rules=[*critic.rules, *made], convention_rules=None)

    def _add(self, plugin: Plugin) -> None:
        try:
            plugin.critics = list(map(self._completed, plugin.critics))
        except Exception as error:
            self._fail(plugin, error)
            return
        for critic in plugin.critics:
            self.critics.append(critic)
            self.rules.update((rule.id, (critic, rule)) for rule in critic.rules)
        self.readers.update((reader.name, reader) for reader in plugin.readers)
        self.reports.update((report.name, report) for report in plugin.reports)
        self.rulebases.update((path.stem, path) for path in plugin.rulebases)

    def _claim(self, plugin: Plugin) -> None:
        """Reserve the plugin's names, all or none."""
        # Kinds have bare names, so a new one of ours must not put out a plugin that had it.
        with_kinds = [] if plugin.is_built_in else plugin.critics
        claims = [
            *(("rule", rule.id) for critic in plugin.critics for rule in critic.rules),
            *(("kind", kind.id) for critic in with_kinds for kind in critic.kinds),
            *(("reader", reader.name) for reader in plugin.readers),
            *(("report", report.name) for report in plugin.reports),
            *(("rule base", path.stem) for path in plugin.rulebases),
        ]
        owners = {("rule base", name): "editors-assistant" for name in self.rulebases}
        owners.update(self._owners)
        for what, name in claims:
            if owner := owners.get((what, name)):
                raise EditorsAssistantError(
                    f"“{owner}” and “{plugin.name}” both provide the {what} “{name}”"
                )
            owners[what, name] = plugin.name
        # Conventions may share a consistency check, but no rule of another sort may have its id.
        for one in plugin.conventions:
            if isinstance(one, Convention) and one.consistency:
                owner = owners.setdefault(("rule", one.consistency), _SHARED)
                if owner != _SHARED:
                    raise EditorsAssistantError(
                        f"“{owner}” and “{plugin.name}” both provide the rule “{one.consistency}”"
                    )
        self._owners = owners


def shipped_conventions() -> Iterator[Convention[Any] | Comparison]:
    """The built-in plugins' conventions, whichever of them are disabled."""
    for plugin in _installed():
        if plugin.name in BUILT_IN:
            plugin.collect()
            yield from plugin.conventions


def _installed() -> list[Plugin]:
    """The plugins in an order that does not depend on how they were installed."""
    rank = {name: index for index, name in enumerate(BUILT_IN)}
    points = sorted(
        entry_points(group=hookspecs.GROUP),
        key=lambda point: (rank.get(point.name, len(rank)), point.name, point.value),
    )
    plugins = [
        Plugin(name, "built in", partial(import_module, module)) for name, module in _CORE.items()
    ]
    for point in points:
        ours = point.dist is None or point.value.startswith("ea_plugins.")
        origin = (
            f"{point.dist.name} {point.dist.version}" if point.dist and not ours else "built in"
        )
        plugins.append(Plugin(point.name, origin, point.load))
    return plugins


def _given(plugin: object) -> Callable[[], object]:
    return lambda: plugin


def _provided(hook: pluggy.HookCaller, *expected: type) -> list[Any]:
    items = [item for answer in hook() for item in answer]
    for item in items:
        if not isinstance(item, expected):
            wanted = expected[0].__name__
            raise TypeError(f"{hook.name} gave a {type(item).__name__}, not a {wanted}")
    return items
