from .prices import Floats

def advance(
    recurrent: Floats, projected: Floats, bias: Floats, cells: Floats, states: Floats
) -> None: ...
