def apply_rule(
    blank: bytes,
    daughters: list[bytes],
    necessary: bytes,
    packages: list[tuple[bytes, bytes]],
    kept: list[int],
) -> tuple[bytes, list[int]] | None: ...
